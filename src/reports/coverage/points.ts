import type { Points, Ratio } from '../report.js';

const LAST_LINE = 2 ** 30 - 1;
/** More branches or statements than this on one line is a fault in the report, and must not fill the memory. */
const MOST_ON_A_LINE = 10_000;

/** Keeps one copy of each list of lines, so that a shard costs one byte for each of its lines. */
export class LayoutPool {
  private readonly layouts = new Map<number, Uint32Array>();

  share(lines: Uint32Array): Uint32Array {
    let hash = lines.length;
    for (let i = 0; i < lines.length; i++) hash = (Math.imul(hash, 0x01000193) + (lines[i] ?? 0)) | 0;
    const known = this.layouts.get(hash);
    if (known && sameItems(known, lines)) return known;
    const copy = lines.slice();
    this.layouts.set(hash, copy);
    return copy;
  }
}

let scratch = new Uint32Array(1024);

/** Gathers one metric's points of one source file, in any order. */
export class PointList {
  /** `line * 2 + hit` */
  private readonly entries: number[] = [];
  private anonymous = false;

  get length(): number {
    return this.entries.length;
  }

  add(line: number, isHit: boolean): void {
    this.entries.push((line > 0 && line <= LAST_LINE ? line << 1 : 0) | (isHit ? 1 : 0));
  }

  addMany(line: number, count: number, isHit: boolean): void {
    for (let i = Math.min(count, MOST_ON_A_LINE); i > 0; i--) this.add(line, isHit);
  }

  /** For a report that only says how many of a line's points ran. */
  addCounted(line: number, { covered, total }: Ratio): void {
    this.anonymous = true;
    this.addMany(line, covered, true);
    this.addMany(line, total - covered, false);
  }

  /** With `oncePerLine`, a line that was added several times is one point, hit if any of them was. */
  toPoints(pool: LayoutPool, oncePerLine: boolean): Points {
    const { entries } = this;
    if (!isAscending(entries)) entries.sort((a, b) => (a >> 1) - (b >> 1));
    if (scratch.length < entries.length) scratch = new Uint32Array(entries.length * 2);
    const lines = scratch;
    const hits = Buffer.allocUnsafe(entries.length);
    let count = 0;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i] ?? 0;
      if (oncePerLine && count > 0 && lines[count - 1] === entry >> 1) {
        if (entry & 1) hits[count - 1] = 1;
      } else {
        lines[count] = entry >> 1;
        hits[count++] = entry & 1;
      }
    }
    const points = {
      lines: pool.share(lines.subarray(0, count)),
      hits: count < hits.length ? hits.subarray(0, count) : hits,
    };
    return this.anonymous ? withoutIdentity(points) : points;
  }
}

function isAscending(entries: number[]): boolean {
  for (let i = 1; i < entries.length; i++) if ((entries[i] ?? 0) >> 1 < (entries[i - 1] ?? 0) >> 1) return false;
  return true;
}

export function sameItems(a: Uint32Array, b: Uint32Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function ratioOf({ hits }: Points): Ratio {
  let covered = 0;
  for (let i = 0; i < hits.length; i++) covered += hits[i] ?? 0;
  return { covered, total: hits.length };
}

export function sumOf(ratios: Ratio[]): Ratio {
  const sum = { covered: 0, total: 0 };
  for (const { covered, total } of ratios) {
    sum.covered += covered;
    sum.total += total;
  }
  return sum;
}

/** How many points the two have in common. */
export function overlapOf({ lines: a }: Points, { lines: b }: Points): number {
  if (a === b) return a.length;
  let common = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const order = (a[i] ?? 0) - (b[j] ?? 0);
    if (order === 0) common++;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return common;
}

/** Whether the two say the same of every point that they have in common. */
export function agree(a: Points, b: Points): boolean {
  for (let i = 0, j = 0; i < a.lines.length && j < b.lines.length; ) {
    const order = (a.lines[i] ?? 0) - (b.lines[j] ?? 0);
    if (order === 0 && a.hits[i] !== b.hits[j]) return false;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return true;
}

/** Every point that any of them lists, hit if any of them hit it. There must be at least one. */
export function unionOf(all: Points[]): Points {
  const named = all.filter((points) => !points.anonymous);
  const anonymous = all.filter((points) => points.anonymous);
  if (anonymous.length === 0) return named.reduce(unite);
  // Nobody can tell whether two reports' anonymous hits are different ones, so each line gets the higher count.
  if (named.length > 0) anonymous.push(withoutIdentity(named.reduce(unite)));
  return { ...anonymous.reduce(unite), anonymous: true };
}

function unite(a: Points, b: Points): Points {
  const length = a.lines.length + b.lines.length - overlapOf(a, b);
  const hits = Buffer.allocUnsafe(length);
  if (a.lines === b.lines) {
    for (let i = 0; i < length; i++) hits[i] = (a.hits[i] ?? 0) | (b.hits[i] ?? 0);
    return { lines: a.lines, hits };
  }
  const lines = new Uint32Array(length);
  for (let i = 0, j = 0, at = 0; at < length; at++) {
    const left = a.lines[i] ?? LAST_LINE + 1;
    const right = b.lines[j] ?? LAST_LINE + 1;
    lines[at] = Math.min(left, right);
    hits[at] = (left <= right ? (a.hits[i++] ?? 0) : 0) | (right <= left ? (b.hits[j++] ?? 0) : 0);
  }
  return { lines, hits };
}

/** Moves each line's hits to its first points. */
function withoutIdentity({ lines, hits }: Points): Points {
  const packed = new Uint8Array(hits.length);
  for (let i = 0, free = 0; i < lines.length; i++) {
    if (i > 0 && lines[i] !== lines[i - 1]) free = i;
    if (hits[i]) packed[free++] = 1;
  }
  return { lines, hits: packed, anonymous: true };
}
