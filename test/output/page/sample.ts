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

/** A project's page after `length` days, with something behind each figure. Its latest tests have failed. */
export function projectPage(length) {
  const steps = Array.from({ length }, (_, step) => step);
  const listed = (items, more = 0) => ({ items, more });
  const path = (name, covered, total) => ({ path: name, covered, total, isTracked: true });
  const failedAt = (step) => (step === length - 1 ? 3 : Number(step % 47 === 30));
  const valuesAt = (step) => {
    const [failed, passed] = [failedAt(step), 900 + step + (step % 7) - failedAt(step)];
    const covered = 7000 + step * 4 + Math.round(60 * Math.sin(step / 15));
    const [high, medium] = [Number(step % 100 > 60), 1 + (Math.floor(step / 40) % 3)];
    const verdict = failed ? 'failing' : 'passing';
    return {
      ci: { message: verdict, measurement: { kind: 'verdict', verdict } },
      release: { message: `v1.${Math.floor(step / 60)}.0` },
      sbom: { message: `${212 + Math.floor(step / 30)} components`, value: 212 + Math.floor(step / 30) },
      tests: {
        message: `${passed} passed${failed ? `, ${failed} failed` : ''}`,
        value: passed,
        measurement: { kind: 'tests', passed, failed, skipped: 0 },
      },
      coverage: {
        message: `${Math.floor(covered / 10) / 10}%`,
        value: Math.floor(covered / 10) / 10,
        measurement: { kind: 'coverage', metric: 'lines', covered, total: 10_000 },
      },
      security: {
        message: `${high ? '1 high, ' : ''}${medium} medium`,
        value: high + medium,
        measurement: { kind: 'findings', critical: 0, high, medium, low: 0, unknown: 0 },
      },
    };
  };
  const history = steps.map((step) => ({
    time: timeAt(step),
    commit: commitAt(step),
    runs: [100 + step],
    values: valuesAt(step),
  }));
  const { high, medium } = history.at(-1).values.security.measurement;
  const rule = (name, severity, count) => ({ tool: 'CodeQL', rule: name, severity, count });
  const badge = (name, source, color, reports, more = {}) => {
    const { message, value, measurement } = history.at(-1).values[name];
    const quantity = value && { value, ...more.quantity };
    const origin = { runs: [runAt(length - 1)], reports };
    return badgeOf(0, { name, source, color, message, measurement, origin, details: more.details, quantity });
  };
  const badges = [
    badge('ci', 'status', 'red', []),
    badge('tests', 'tests', 'red', ['reports/junit.xml'], {
      quantity: { unit: ' passed', better: 'higher' },
      details: {
        failed: listed([
          'harmonics › sums the constituents of a spring tide',
          'stations › rejects an unknown datum',
          'tables › crosses the date line',
        ]),
        retried: listed(['client › gives up after a time-out']),
      },
    }),
    badge('coverage', 'coverage', 'green', ['reports/coverage/lcov.info'], {
      quantity: { unit: '%', better: 'higher' },
      details: {
        folders: listed([
          path('src/stations', 2110, 2900),
          path('src/harmonics', 3650, 4100),
          path('src/tables', 1720, 2000),
          path('src/cli', 964, 1000),
        ]),
        files: listed(
          [
            path('src/stations/importers/admiralty-reference-ports.ts', 112, 420),
            path('src/harmonics/nodal.ts', 301, 512),
            path('src/stations/datum.ts', 95, 230),
            path('src/tables/print.ts', 240, 330),
          ],
          41,
        ),
      },
    }),
    badge('security', 'findings', high ? 'red' : 'orange', ['scans/codeql.sarif'], {
      quantity: { better: 'lower' },
      details: {
        rules: listed(
          [rule('js/path-injection', 'high', high), rule('js/polynomial-redos', 'medium', medium)].filter(
            ({ count }) => count,
          ),
        ),
      },
    }),
    badge('sbom', 'sbom', 'blue', ['scans/bom.json']),
    badge('release', 'release', 'blue', []),
  ];
  return pageOf(badges, history, { repository: { host: 'github', server: 'https://github.com', slug: 'acme/widget' } });
}
