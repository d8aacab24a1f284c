import type { Badge } from '../badges/badge.js';
import { describeChange } from '../badges/compare.js';
import { describePart } from '../badges/parts/part.js';
import type { Skipped } from '../badges/run.js';
import { escapeMarkdown, oneLine } from '../support/escape.js';
import { plural } from '../support/words.js';
import { inertUrl } from './markup.js';

// GitHub drops a summary of over 1 MiB, so lists are cut short.
const REPORTS_NAMED = 3;
const ITEMS_LISTED = 100;

export interface Summary {
  badges: Badge[];
  previous: Badge[];
  skipped: Skipped[];
  /** What was delivered, or would have been. */
  notes: string[];
  problems: string[];
}

export function renderSummary({ badges, previous, skipped, notes, problems }: Summary): string {
  const rows = badges.map((badge) =>
    row(
      badge,
      previous.find(({ name }) => name === badge.name),
    ),
  );
  const table = [['Badge', 'Value', 'Previous', 'Change', 'Run', 'File'], Array(6).fill('---'), ...rows];
  const sections = [
    '## Badges',
    rows.length > 0 && table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    list([...badges.flatMap(explanationsOf), ...notes]),
    skipped.length > 0 && `### Skipped\n\n${list(skipped.map(({ what, why }) => `${what}: ${why}.`))}`,
    problems.length > 0 && `### Problems\n\n${list(problems)}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function row(badge: Badge, before: Badge | undefined): string[] {
  const { runs, reports } = badge.origin;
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
function explanationsOf({ name, parts = [], measurement }: Badge): string[] {
  const carried = parts
    .filter(({ state }) => state === 'carried')
    .map((part) => `The badge "${name}" carries ${describePart(part)} from run ${part.run.id}.`);
  if (measurement?.kind !== 'incomplete') return carried;
  const jobs = measurement.failedJobs.map((job) => `"${job}"`).join(', ');
  return [`The badge "${name}" is incomplete: ${jobs} did not pass, yet no report counts a failed test.`, ...carried];
}

function describeValue({ message, kept, headline }: Badge): string {
  if (kept) return `${message} (kept, ${plural(kept.days, 'day')} old)`;
  return headline ? `${message} (${headline})` : message;
}

function list(items: string[]): string {
  const more = items.length > ITEMS_LISTED ? [`and ${items.length - ITEMS_LISTED} more`] : [];
  return [...items.slice(0, ITEMS_LISTED), ...more].map((item) => `- ${text(item.slice(0, 1000))}`).join('\n');
}

function text(raw: string): string {
  return escapeMarkdown(oneLine(raw));
}
