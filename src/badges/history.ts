import { isRecord } from '../support/json.js';
import type { Log } from '../support/log.js';
import type { Badge } from './badge.js';
import { HISTORY_PATH, type HistoryEntry, type Revision } from './publication.js';

const NEWLINE = 0x0a;
const LINES_NAMED = 5;

/** The entries of a history file. Damaged lines are reported and passed over. */
export function parseHistory(bytes: Buffer, log: Log): HistoryEntry[] {
  const entries: HistoryEntry[] = [];
  const damaged: number[] = [];
  for (const [index, line] of bytes.toString().split('\n').entries()) {
    const entry = parseEntry(line);
    if (entry) entries.push(entry);
    else if (line.trim()) damaged.push(index + 1);
  }
  if (damaged.length > 0) {
    const more = damaged.length > LINES_NAMED ? ` and ${damaged.length - LINES_NAMED} more` : '';
    const lines =
      damaged.length === 1 ? `line ${damaged[0]} is` : `lines ${damaged.slice(0, LINES_NAMED).join(', ')}${more} are`;
    log.warn(`${HISTORY_PATH}: ${lines} damaged and passed over, but still in the file. Mend or delete by hand.`);
  }
  return entries;
}

/** Adds a line for `moment`, or updates the last one if it is about the same moment. No other byte changes. */
export function extendHistory(history: Buffer, moment: Revision, badges: Badge[]): Buffer {
  const entry = entryFor(moment, badges);
  const ended =
    history.length === 0 || history.at(-1) === NEWLINE ? history : Buffer.concat([history, Buffer.of(NEWLINE)]);
  const lastLineStart = ended.lastIndexOf(NEWLINE, -2) + 1;
  const last = parseEntry(ended.subarray(lastLineStart).toString());
  if (!last || !isSameMoment(last, entry)) return Buffer.concat([ended, lineOf(entry)]);
  // What was measured before an artifact expired still belongs to these runs.
  const updated = { ...entry, values: { ...last.values, ...entry.values } };
  return Buffer.concat([ended.subarray(0, lastLineStart), lineOf(updated)]);
}

function entryFor({ time, commit, runs }: Revision, badges: Badge[]): HistoryEntry {
  const measured = badges.filter((badge) => !badge.kept && !badge.unknown);
  return {
    time,
    commit,
    runs: runs.map((run) => run.id).sort((a, b) => a - b),
    values: Object.fromEntries(
      measured.map(({ name, message, quantity }) => [name, { message, value: quantity?.value }]),
    ),
  };
}

/** Runs tell moments apart; without runs the commit does, and without that only the values can. */
function isSameMoment(a: HistoryEntry, b: HistoryEntry): boolean {
  const key = ({ runs, commit, values }: HistoryEntry): string => runs.join() || commit || JSON.stringify(values);
  return key(a) === key(b);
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
  return (
    (time === null || (typeof time === 'string' && !Number.isNaN(Date.parse(time)))) &&
    (commit === null || typeof commit === 'string') &&
    Array.isArray(runs) &&
    runs.every(Number.isInteger) &&
    isRecord(values) &&
    Object.values(values).every(isValue)
  );
}

function isValue(value: unknown): boolean {
  return (
    isRecord(value) && typeof value.message === 'string' && Number.isFinite(value.value === undefined ? 0 : value.value)
  );
}
