import type { Badge } from '../badges/badge.js';
import { describeChange } from '../badges/compare.js';
import { isHidden } from '../badges/hidden-names.js';
import { describePart } from '../badges/parts/part.js';
import type { Skipped } from '../badges/run.js';
import { escapeHtml, oneLine } from '../support/escape.js';
import { manualUrl } from '../support/manual.js';
import { plural } from '../support/words.js';
import { exactCounts } from './details/facts.js';
import { linked, markdownTable, markdownVerdict, paragraphs, tableRow, text } from './details/markdown.js';
import { type SourcePlace, tablesOf } from './details/tables.js';
import { inertUrl } from './markup.js';

// GitHub drops a summary of over 1 MiB, so lists are cut short.
const REPORTS_NAMED = 3;
const ITEMS_LISTED = 100;

const GUIDE = 'getting-started.md';

export interface Absent {
  names: string[];
  /** Where their reports were looked for. */
  searched: string[];
}

export interface DetailsPlace extends SourcePlace {
  /** Of `details.md` or the status page, if either can be opened. */
  url?: string;
}

interface Summary {
  badges: Badge[];
  previous: Badge[];
  skipped: Skipped[];
  /** What was delivered, or would have been. */
  notes: string[];
  problems: string[];
  absent?: Absent;
  details?: DetailsPlace;
}

export function renderSummary(summary: Summary): string {
  const { badges, previous, skipped, notes, problems, absent, details } = summary;
  const rows = badges.map((badge) =>
    row(
      badge,
      previous.find(({ name }) => name === badge.name),
    ),
  );
  const table = [['Badge', 'Value', 'Previous', 'Change', 'Run', 'File'], Array(6).fill('---'), ...rows];
  const sections = [
    '## Badges',
    rows.length > 0 && markdownVerdict(badges, () => undefined),
    rows.length > 0 && table.map(tableRow).join('\n'),
    details?.url && linked('Counts, trends and what lies behind each badge', details.url),
    list([...badges.flatMap(explanationsOf), ...badges.flatMap(logNotesOf), ...notes]),
    ...badges.map((badge) => foldedDetails(badge, details)),
    absent && describeAbsent(absent),
    skipped.length > 0 && `### Skipped\n\n${list(skipped.map(({ what, why }) => `${what}: ${why}.`))}`,
    problems.length > 0 && `### Problems\n\n${list(problems)}`,
  ];
  return `${paragraphs(sections)}\n`;
}

function foldedDetails(badge: Badge, place: SourcePlace = { commit: null }): string | undefined {
  const tables = tablesOf(badge, place).map(markdownTable);
  if (tables.length === 0) return undefined;
  const heading = escapeHtml(`${badge.name}: ${oneLine(exactCounts(badge) ?? badge.message)}`);
  const opening = badge.details?.failed ? '<details open>' : '<details>';
  return paragraphs([`${opening}<summary>${heading}</summary>`, ...tables, '</details>']);
}

function describeAbsent({ names, searched }: Absent): string {
  const reports = names.map((name) => (name === 'tests' ? 'test' : name)).join(' or ');
  const guide = linked(`docs/${GUIDE}`, manualUrl(GUIDE));
  return paragraphs([
    `### No figure for ${names.join(' or ')}`,
    searched.length > 0 ? `No ${reports} report was found in:\n\n${list(searched)}` : `No ${reports} report was found.`,
    `**Next step:** have the test command write one, and end the test job with a step of this action that has \`mode: collect\`. The command \`badge-publisher init --edit-ci\` adds that step, and ${guide} has the test command for each language.`,
    `To do without, set ${names.map((name) => `\`${name}: false\``).join(' and ')} under \`badges\` in the configuration.`,
  ]);
}

function row(badge: Badge, before: Badge | undefined): string[] {
  const { runs } = badge.origin;
  const reports = badge.origin.reports.filter((path) => !isHidden(path));
  const more = reports.length > REPORTS_NAMED ? [`and ${reports.length - REPORTS_NAMED} more`] : [];
  return [
    text(badge.name),
    text(describeValue(badge)),
    text(before?.message ?? ''),
    before ? text(describeChange(before, badge)?.text ?? '') : 'new',
    runs
      .slice(0, REPORTS_NAMED)
      .map(({ id, url }) => `[${id}](${inertUrl(url)})`)
      .join(', '),
    [...reports.slice(0, REPORTS_NAMED), ...more].map((path) => text(path.slice(0, 200))).join(', '),
  ];
}

/** What a badge's row alone does not tell. */
function explanationsOf({ name, parts = [], measurement, logs }: Badge): string[] {
  const carried = parts
    .filter(({ state }) => state === 'carried')
    .map((part) => `The badge "${name}" carries ${describePart(part)} from run ${part.run.id}.`);
  if (measurement?.kind !== 'incomplete') return carried;
  const jobs = measurement.failedJobs.map((job) => `"${job}"`).join(', ');
  return [
    `The badge "${name}" is incomplete: ${jobs} did not pass, yet no ${logs ? 'log' : 'report'} counts a failed test.`,
    ...carried,
  ];
}

function logNotesOf({ name, origin, measurement, logs = [] }: Badge): string[] {
  if (!origin.logs || measurement?.kind === 'incomplete') return [];
  const jobs = origin.logs.map((job) => `"${job}"`).join(', ');
  const source = origin.logs.length === 1 ? `the log of the job ${jobs}` : `the logs of the jobs ${jobs}`;
  const carried = logs.find((part) => part.state === 'carried' && part.jobs.join() === origin.logs?.join());
  const age = carried ? `, carried from run ${carried.run.id}` : '';
  return [`The badge "${name}" was read from ${source}${age}. It may be too low; an uploaded report makes it exact.`];
}

function describeValue({ message, kept, headline }: Badge): string {
  if (kept) return `${message} (kept, ${plural(kept.days, 'day')} old)`;
  return headline ? `${message} (${headline})` : message;
}

function list(items: string[]): string {
  const more = items.length > ITEMS_LISTED ? [`and ${items.length - ITEMS_LISTED} more`] : [];
  return [...items.slice(0, ITEMS_LISTED), ...more].map((item) => `- ${text(item.slice(0, 1000))}`).join('\n');
}
