import { withRoom } from '../input/id-table.js';
import type { Points, Ratio } from '../report.js';
import { asCountsOnly } from './points.js';

const LAST_LINE = 2 ** 30 - 1;
/** More branches or statements than this on one line is a fault in the report, and must not fill the memory. */
const MOST_ON_A_LINE = 10_000;

/** Keeps one copy of each list of lines, so that a shard costs one byte for each of its lines. */
export class LinePool {
  private readonly linePool = new Map<number, Uint32Array>();

  /** The lines of the first `length` entries, each of which is `line * 2 + hit`. */
  linesOf(entries: Uint32Array, length: number): Uint32Array {
    let hash = length;
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 0x01000193) + ((entries[i] ?? 0) >>> 1)) | 0;
    const known = this.linePool.get(hash);
    let same = 0;
    if (known?.length === length) while (same < length && known[same] === (entries[same] ?? 0) >>> 1) same++;
    if (known?.length === length && same === length) return known;
    const lines = new Uint32Array(length);
    for (let i = 0; i < length; i++) lines[i] = (entries[i] ?? 0) >>> 1;
    this.linePool.set(hash, lines);
    return lines;
  }
}

const NO_ENTRIES = new Uint32Array(0);
/** The arrays of finished lists, for the next ones: a large report would otherwise grow and drop millions. */
const spares: Uint32Array[] = [];
const MOST_SPARES = 8;

/** Gathers one metric's points of one source file, in any order. */
export class PointList {
  length = 0;
  /** `line * 2 + hit` */
  private entries: Uint32Array = NO_ENTRIES;
  private countsOnly = false;

  add(line: number, isHit: boolean): void {
    if (this.length === this.entries.length) this.grow();
    this.entries[this.length++] = (line > 0 && line <= LAST_LINE ? line << 1 : 0) | (isHit ? 1 : 0);
  }

  addMany(line: number, count: number, isHit: boolean): void {
    for (let i = Math.min(count, MOST_ON_A_LINE); i > 0; i--) this.add(line, isHit);
  }

  /** For a report that only says how many of a line's points ran. */
  addCountsOnly(line: number, { covered, total }: Ratio): void {
    this.countsOnly = true;
    this.addMany(line, covered, true);
    this.addMany(line, total - covered, false);
  }

  markHit(place: number): void {
    this.entries[place] = (this.entries[place] ?? 0) | 1;
  }

  /** Empties the list. With `oncePerLine`, a line that was added several times is one point, hit if any of them was. */
  finish(pool: LinePool, oncePerLine: boolean): Points {
    const { entries } = this;
    const length = ordered(entries, this.length, oncePerLine);
    const hits = Buffer.allocUnsafe(length);
    for (let i = 0; i < length; i++) hits[i] = (entries[i] ?? 0) & 1;
    const points = { lines: pool.linesOf(entries, length), hits };
    if (spares.length < MOST_SPARES) spares.push(entries);
    this.entries = NO_ENTRIES;
    this.length = 0;
    return this.countsOnly ? asCountsOnly(points) : points;
  }

  private grow(): void {
    this.entries = withRoom(this.length === 0 ? (spares.pop() ?? new Uint32Array(16)) : this.entries, this.length);
  }
}

/** Puts the entries in the order of their lines, and returns how many are left. */
function ordered(entries: Uint32Array, length: number, oncePerLine: boolean): number {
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
