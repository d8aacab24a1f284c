// Finds the paths that more than one lcov record has, without a string for each record.
import { startsWith, textOf } from '../input/bytes.js';
import { NameHash } from '../input/id-table.js';
import { workspacePath } from '../workspace-path.js';

const [DASH, DOT, SLASH] = [0x2d, 0x2e, 0x2f];

/** Digits, letters and `_` */
const IN_WORD = new Uint8Array(256).fill(1, 0x30, 0x3a).fill(1, 0x41, 0x5b).fill(1, 0x5f, 0x60).fill(1, 0x61, 0x7b);

const hash = new NameHash();

/** A number that stands for a path, and is the same for all spellings of it. */
export function hashOfPath(bytes: Buffer, start: number, end: number): number {
  if (endOfPlainPath(bytes, start, end) === end) return hashOfPlainPath(bytes, start, end);
  return hash
    .reset()
    .addText(workspacePath(textOf(bytes, start, end)).path)
    .toNumber();
}

export function hashOfPlainPath(bytes: Buffer, start: number, end: number): number {
  return hash.reset().add(bytes, start, end).toNumber();
}

/** How far the bytes are a relative path in ASCII that `workspacePath` would leave as it is. */
export function endOfPlainPath(bytes: Buffer, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (IN_WORD[byte]) continue;
    const startsName = at === start || bytes[at - 1] === SLASH;
    if (startsName) return at;
    if (byte !== DASH && byte !== DOT && byte !== SLASH) return at;
    if (byte === DASH && startsWith(bytes, at, '-packages/')) return at;
  }
  return end;
}

/** The hashes that stand more than once in the list. Sorting finds them in less memory than a set of all would. */
export function repeatsIn(hashes: number[]): Set<number> {
  const sorted = new Float64Array(hashes).sort();
  const repeats = new Set<number>();
  for (let at = 1; at < sorted.length; at++) if (sorted[at] === sorted[at - 1]) repeats.add(sorted[at] ?? 0);
  return repeats;
}
