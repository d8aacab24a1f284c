import { isRecord } from '../support/json.js';
import type { Log } from '../support/log.js';
import { type Badge, isFresh } from './badge.js';
import { HISTORY_PATH, type HistoryEntry, type Revision } from './publication.js';

const NEWLINE = 0x0a;
const LINES_NAMED = 5;

/** The entries of a history file. Damaged lines are reported and skipped. */
export function parseHistory(bytes: Buffer, log: Log): HistoryEntry[] {
  const entries: HistoryEntry[] = [];
  const damagedLines: number[] = [];
  for (const [index, line] of bytes.toString().split('\n').entries()) {
    const entry = parseEntry(line);
    if (entry) entries.push(entry);
    else if (line.trim()) damagedLines.push(index + 1);
  }
  if (damagedLines.length > 0) {
    const subject = nameLines(damagedLines);
    log.warn(`${HISTORY_PATH}: ${subject} damaged and skipped, but still in the file. Fix or delete by hand.`);
  }
  return entries;
}

function nameLines(numbers: number[]): string {
  if (numbers.length === 1) return `line ${numbers[0]} is`;
  const more = numbers.length > LINES_NAMED ? ` and ${numbers.length - LINES_NAMED} more` : '';
  return `lines ${numbers.slice(0, LINES_NAMED).join(', ')}${more} are`;
}

/** Adds a line for `revision`, or updates the last line if it is about the same one. No other byte changes. */
export function extendHistory(history: Buffer, revision: Revision, badges: Badge[]): Buffer {
  const entry = entryFor(revision, badges);
  const endsWithLine = history.length === 0 || history.at(-1) === NEWLINE;
  const lines = endsWithLine ? history : Buffer.concat([history, Buffer.of(NEWLINE)]);
  const lastLineStart = lines.lastIndexOf(NEWLINE, -2) + 1;
  const last = parseEntry(lines.subarray(lastLineStart).toString());
  if (!last || revisionKey(last) !== revisionKey(entry)) return Buffer.concat([lines, lineOf(entry)]);
  // A value that was measured before its artifact expired still belongs to these runs.
  const updated = { ...entry, values: { ...last.values, ...entry.values } };
  return Buffer.concat([lines.subarray(0, lastLineStart), lineOf(updated)]);
}

function entryFor({ time, commit, runs }: Revision, badges: Badge[]): HistoryEntry {
  const values = badges
    .filter(isFresh)
    .map(({ name, message, quantity, measurement }) => [name, { message, value: quantity?.value, measurement }]);
  return { time, commit, runs: runs.map((run) => run.id).sort((a, b) => a - b), values: Object.fromEntries(values) };
}

/** Runs tell revisions apart. A local build has none, so its commit does; outside git, only its messages can. */
function revisionKey({ runs, commit, values }: HistoryEntry): string {
  if (runs.length > 0) return runs.join();
  return commit ?? JSON.stringify(Object.entries(values).map(([name, { message }]) => [name, message]));
}

function lineOf(entry: HistoryEntry): Buffer {
  return Buffer.from(`${JSON.stringify(entry)}\n`);
}

function parseEntry(line: string): HistoryEntry | undefined {
  try {
    const entry: unknown = JSON.parse(line.trim());
    return isEntry(entry) ? entry : undefined;
  } catch {
    return undefined;
  }
}

function isEntry(entry: unknown): entry is HistoryEntry {
  if (!isRecord(entry)) return false;
  const { time, commit, runs, values } = entry;
  const isTime = time === null || (typeof time === 'string' && !Number.isNaN(Date.parse(time)));
  const isCommit = commit === null || typeof commit === 'string';
  const areRuns = Array.isArray(runs) && runs.every(Number.isInteger);
  return isTime && isCommit && areRuns && isRecord(values) && Object.values(values).every(isValue);
}

/** A measurement is checked where it is used, so that one of a later release's kinds does not damage its line. */
function isValue(stored: unknown): boolean {
  if (!isRecord(stored) || typeof stored.message !== 'string') return false;
  return stored.value === undefined || Number.isFinite(stored.value);
}
