import type { Points, Ratio } from '../report.js';

/** Both ascending. A line without code is in neither. */
export interface LineNumbers {
  covered: number[];
  uncovered: number[];
}

/** A block without a branch in it is never this long, and a forged one must not fill the memory. */
const LONGEST_BLOCK = 10_000;

/** Each line of a Go profile's blocks, as `go tool cover` paints them. One that two blocks share is covered by either. */
export function lineNumbersOfBlocks(lists: Uint32Array[]): LineNumbers {
  const hasRun = new Map<number, boolean>();
  for (const blocks of lists) {
    for (let at = 0; at < blocks.length; at += 3) {
      const [first = 0, last = 0, hit] = blocks.subarray(at, at + 3);
      const end = Math.min(Math.max(first, last), first + LONGEST_BLOCK);
      for (let line = first; line <= end; line++) hasRun.set(line, hit === 1 || hasRun.get(line) === true);
    }
  }
  const all = [...hasRun.keys()].sort((a, b) => a - b);
  return { covered: all.filter((line) => hasRun.get(line)), uncovered: all.filter((line) => !hasRun.get(line)) };
}

/** A line is covered if any of its points ran. */
export function lineNumbersOf({ lines, hits }: Points): LineNumbers {
  const { covered, uncovered }: LineNumbers = { covered: [], uncovered: [] };
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? 0;
    let hasRun = false;
    for (; lines[at] === line; at++) hasRun ||= hits[at] === 1;
    // Line 0 holds the points whose line the report does not give.
    if (line > 0) (hasRun ? covered : uncovered).push(line);
  }
  return { covered, uncovered };
}

export function sameLines(a: Uint32Array, b: Uint32Array): boolean {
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

export function sumRatios(ratios: Ratio[]): Ratio {
  const sum = { covered: 0, total: 0 };
  for (const { covered, total } of ratios) {
    sum.covered += covered;
    sum.total += total;
  }
  return sum;
}

/** The one that covers most. There must be at least one. */
export function bestOf(ratios: Ratio[]): Ratio {
  return ratios.reduce((a, b) => ((b.covered - a.covered || b.total - a.total) > 0 ? b : a));
}

/** Whether the points are a file's lines from the first on, with or without code, as c8 lists them. */
export function isEveryLine({ lines }: Points): boolean {
  return lines[0] === 1 && lines.at(-1) === lines.length;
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
  if (a.lines === b.lines) return Buffer.compare(a.hits, b.hits) === 0;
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
  const exact = all.filter((points) => !points.countsOnly);
  const counted = all.filter((points) => points.countsOnly);
  if (counted.length === 0) return uniteAll(exact);
  // Counts do not tell whether two reports hit different points of a line, so each line gets the higher count.
  if (exact.length > 0) counted.push(asCountsOnly(uniteAll(exact)));
  return { ...uniteAll(counted), countsOnly: true };
}

/** Shards mostly list the same points, and then one array takes the hits of all. */
function uniteAll(all: Points[]): Points {
  const lines = all[0]?.lines;
  if (!lines || all.length === 1 || all.some((points) => points.lines !== lines)) return all.reduce(unite);
  const united = Buffer.allocUnsafe(lines.length).fill(0);
  for (const { hits } of all) for (let i = 0; i < hits.length; i++) united[i] = (united[i] ?? 0) | (hits[i] ?? 0);
  return { lines, hits: united };
}

function unite(a: Points, b: Points): Points {
  const length = a.lines.length + b.lines.length - overlapOf(a, b);
  const hits = Buffer.allocUnsafe(length);
  const lines = new Uint32Array(length);
  for (let i = 0, j = 0, at = 0; at < length; at++) {
    const left = a.lines[i] ?? Number.POSITIVE_INFINITY;
    const right = b.lines[j] ?? Number.POSITIVE_INFINITY;
    lines[at] = Math.min(left, right);
    let hit = 0;
    if (left <= right) hit |= a.hits[i++] ?? 0;
    if (right <= left) hit |= b.hits[j++] ?? 0;
    hits[at] = hit;
  }
  return { lines, hits };
}

/** Forgets which of a line's points ran, by moving its hits to its first points. Uniting then keeps the higher count. */
export function asCountsOnly({ lines, hits }: Points): Points {
  const packed = Buffer.allocUnsafe(hits.length).fill(0);
  for (let i = 0, free = 0; i < lines.length; i++) {
    if (i > 0 && lines[i] !== lines[i - 1]) free = i;
    if (hits[i]) packed[free++] = 1;
  }
  return { lines, hits: packed, countsOnly: true };
}
