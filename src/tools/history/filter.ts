import type { HistoryEntry } from '../../badges/publication.js';
import { instantOf } from '../../output/trend/text.js';
import { UsageError } from '../../support/errors.js';
import { oneLine } from '../../support/escape.js';
import { nearest } from '../../support/nearest.js';

export interface HistoryFilter {
  badge?: string[];
  since?: string;
  until?: string;
}

/** The entries within the dates, holding only the named badges. An entry without a time is within no dates. */
export function filterHistory(history: HistoryEntry[], { badge: names, since, until }: HistoryFilter): HistoryEntry[] {
  const dated = since === undefined && until === undefined ? history : withinDates(history, since, until);
  if (!names) return dated;
  requireKnown(names, badgeNames(history));
  return dated.map((entry) => ({
    ...entry,
    values: Object.fromEntries(Object.entries(entry.values).filter(([name]) => names.includes(name))),
  }));
}

/** In order of first appearance. */
export function badgeNames(history: readonly HistoryEntry[]): string[] {
  return [...new Set(history.flatMap(({ values }) => Object.keys(values)))];
}

function withinDates(history: HistoryEntry[], since?: string, until?: string): HistoryEntry[] {
  const from = since === undefined ? Number.NEGATIVE_INFINITY : parseDate('--since', since, '00:00');
  const to = until === undefined ? Number.POSITIVE_INFINITY : parseDate('--until', until, '23:59:59.999');
  if (from > to) throw new UsageError('usage', `--since ${since} is after --until ${until}.`, 'Swap the two dates.');
  return history.filter(({ time }) => {
    const instant = instantOf(time);
    return instant !== undefined && instant >= from && instant <= to;
  });
}

function parseDate(flag: string, text: string, timeOfBareDay: string): number {
  const instant = instantOf(text.includes(':') ? text : `${text}T${timeOfBareDay}`);
  if (instant !== undefined) return instant;
  throw new UsageError(
    'usage',
    `${flag} takes a date, and "${text}" is not one.`,
    'Write it as 2026-03-01 or 2026-03-01T14:30. It is in UTC unless it names an offset.',
  );
}

function requireKnown(names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const meant = nearest(unknown, known);
  const offer = meant ? `Did you mean "${meant}"?` : `It has ${known.join(', ') || 'no badges yet'}.`;
  throw new UsageError('unknown-badge', `The history has no badge named "${unknown}".`, oneLine(offer));
}
