import { withRoom } from '../input/id-table.js';
import type { Points, Ratio } from '../report.js';
import { asCountsOnly } from './points.js';

const LAST_LINE = 2 ** 30 - 1;
/** More branches or statements than this on one line is a damaged report, which must not fill the memory. */
const MAX_POINTS_ON_A_LINE = 10_000;

/** Keeps one copy of each list of line numbers. Shards list the same lines, so each further one costs only its hits. */
export class LinePool {
  private readonly byHash = new Map<number, Uint32Array>();

  /** The lines of the first `length` entries, each of which is `line * 2 + hit`. */
  linesOf(entries: Uint32Array, length: number): Uint32Array {
    let hash = length;
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 0x01000193) + ((entries[i] ?? 0) >>> 1)) | 0;
    const known = this.byHash.get(hash);
    if (known?.length === length && hasLinesOf(known, entries)) return known;
    const lines = new Uint32Array(length);
    for (let i = 0; i < length; i++) lines[i] = (entries[i] ?? 0) >>> 1;
    this.byHash.set(hash, lines);
    return lines;
  }
}

function hasLinesOf(lines: Uint32Array, entries: Uint32Array): boolean {
  for (let i = 0; i < lines.length; i++) if (lines[i] !== (entries[i] ?? 0) >>> 1) return false;
  return true;
}

const NO_ENTRIES = new Uint32Array(0);
/** The arrays of finished lists, for the next ones: a large report would otherwise grow and drop millions. */
const spareArrays: Uint32Array[] = [];
/** An XML report keeps all its lists open until its end, and the next shard needs as many again. */
const MAX_SPARE_ARRAYS = 10_000;

/** Gathers one metric's points of one source file, in any order. */
export class PointList {
  length = 0;
  /** `line * 2 + hit` */
  private entries: Uint32Array = NO_ENTRIES;
  private countsOnly = false;

  add(line: number, isHit: boolean): void {
    if (this.length === this.entries.length) this.grow();
    // A point without a valid line still counts, on line 0.
    const validLine = line > 0 && line <= LAST_LINE ? line : 0;
    this.entries[this.length++] = (validLine << 1) | (isHit ? 1 : 0);
  }

  addMany(line: number, count: number, isHit: boolean): void {
    for (let i = Math.min(count, MAX_POINTS_ON_A_LINE); i > 0; i--) this.add(line, isHit);
  }

  /** For a report that only says how many of a line's points ran. */
  addCountsOnly(line: number, { covered, total }: Ratio): void {
    this.countsOnly = true;
    this.addMany(line, covered, true);
    this.addMany(line, total - covered, false);
  }

  /** `index` is what `length` was before the point was added. */
  markHit(index: number): void {
    this.entries[index] = (this.entries[index] ?? 0) | 1;
  }

  /** Empties the list. With `oncePerLine`, a line that was added several times is one point, hit if any of them was. */
  finish(pool: LinePool, oncePerLine: boolean): Points {
    const { entries } = this;
    const length = sortByLine(entries, this.length, oncePerLine);
    const hits = Buffer.allocUnsafe(length);
    for (let i = 0; i < length; i++) hits[i] = (entries[i] ?? 0) & 1;
    const points = { lines: pool.linesOf(entries, length), hits };
    if (spareArrays.length < MAX_SPARE_ARRAYS) spareArrays.push(entries);
    this.entries = NO_ENTRIES;
    this.length = 0;
    return this.countsOnly ? asCountsOnly(points) : points;
  }

  private grow(): void {
    if (this.length === 0) this.entries = spareArrays.pop() ?? new Uint32Array(16);
    this.entries = withRoom(this.entries, this.length);
  }
}

/** Puts the entries in the order of their lines, and returns how many are left. */
function sortByLine(entries: Uint32Array, length: number, oncePerLine: boolean): number {
  // Nearly every report lists its lines in order, and then there is nothing to do.
  const leastStep = oncePerLine ? 1 : 0;
  let i = 1;
  while (i < length && ((entries[i] ?? 0) >>> 1) - ((entries[i - 1] ?? 0) >>> 1) >= leastStep) i++;
  if (i >= length) return length;

  entries.subarray(0, length).sort((a, b) => (a >>> 1) - (b >>> 1));
  if (!oncePerLine) return length;
  let last = 0;
  for (const entry of entries.subarray(1, length)) {
    const kept = entries[last] ?? 0;
    if (entry >>> 1 === kept >>> 1) entries[last] = kept | entry;
    else entries[++last] = entry;
  }
  return last + 1;
}
