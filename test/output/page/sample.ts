import { makeBadge } from 'badge-maker';

const DAY = 24 * 60 * 60 * 1000;

export const commitAt = (step) => (Math.imul(step + 1, 2654435761) >>> 0).toString(16).padStart(8, '0').repeat(5);
export const timeAt = (step) => new Date(Date.UTC(2026, 0, 1, 12) + step * DAY).toISOString();

export function runAt(step) {
  const id = 100 + step;
  const url = `https://github.com/acme/widget/actions/runs/${id}`;
  return { id, attempt: 1, workflow: 'ci.yml', commit: commitAt(step), time: timeAt(step), url };
}

/** A coverage badge at `value`, unless `more` says otherwise. */
export function badgeOf(value = 80, more = {}) {
  return {
    name: 'coverage',
    source: 'coverage',
    label: more.name ?? 'coverage',
    message: `${value}%`,
    color: 'green',
    quantity: { value, unit: '%', better: 'higher' },
    origin: { runs: [runAt(0)], reports: ['coverage/lcov.info'] },
    ...more,
  };
}

/** One line a day from 1 January 2026. A number is a percentage, a string a message, and undefined a gap. */
export function historyOf(columns) {
  const length = Math.max(0, ...Object.values(columns).map((column) => column.length));
  const stored = (cell) => (typeof cell === 'number' ? { message: `${cell}%`, value: cell } : { message: cell });
  return Array.from({ length }, (_, step) => ({
    time: timeAt(step),
    commit: commitAt(step),
    runs: [100 + step],
    values: Object.fromEntries(
      Object.entries(columns)
        .filter(([, column]) => column[step] !== undefined)
        .map(([name, column]) => [name, stored(column[step])]),
    ),
  }));
}

/** The argument of `renderPage`. */
export function pageOf(badges, history = [], more = {}) {
  const { time = null, commit = null } = history.at(-1) ?? {};
  return {
    title: 'acme/widget',
    manifest: { formatVersion: 1, time, commit, runs: [], files: [], badges },
    history,
    svgs: new Map(badges.map(({ name, label, message, color }) => [name, makeBadge({ label, message, color })])),
    imageUrl: ({ name }) => `https://example.com/badges/${name}.svg`,
    commitUrl: (hash) => `https://github.com/acme/widget/commit/${hash}`,
    ...more,
  };
}

/** A page with a card of every kind and a chart of every shape. */
export function variedPage() {
  const steps = Array.from({ length: 30 }, (_, step) => step);
  const rising = steps.map((step) => Math.floor(700 + step * 5 + 20 * Math.sin(step)) / 10);
  const words = (name, message, color) => badgeOf(0, { name, message, color, quantity: undefined });
  const badges = [
    words('ci', 'passing', 'brightgreen'),
    badgeOf(rising.at(-1), { link: 'https://github.com/acme/widget/actions' }),
    words('release', 'v1.2.0', 'blue'),
    badgeOf(62, { name: 'gaps', color: 'yellow' }),
    badgeOf(100, { name: 'flat', kept: { days: 3, since: timeAt(26) } }),
    badgeOf(42, { name: 'single', color: 'red' }),
    badgeOf(7, { name: 'new', color: 'red' }),
  ];
  return pageOf(
    badges,
    historyOf({
      ci: steps.map((step) => (step % 11 === 5 ? 'failing' : 'passing')),
      coverage: rising,
      release: steps.map((step) => `v1.${Math.floor(step / 10)}.0`),
      gaps: steps.map((step) => ([8, 9, 10, 11, 18, 20].includes(step) ? undefined : 65 - (step % 13))),
      flat: steps.slice(0, 27).map(() => 100),
      single: steps.map((step) => (step === 29 ? 42 : undefined)),
    }),
  );
}
