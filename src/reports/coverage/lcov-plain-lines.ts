// Nearly all of an lcov report is runs of short lines with plain numbers. Each function here reads some kinds in a single
// pass, and returns where it stopped: at any other line, which lcov-record.ts reads. A line feed stands before `end`.
import { numberOf } from '../input/bytes.js';
import type { Ratio } from '../report.js';
import type { RecordCounts } from './lcov-counts.js';
import { FN, FNDA, LONGEST_KEY } from './lcov-keys.js';
import type { PointList } from './point-list.js';

const LF = 0x0a;
const CR = 0x0d;
const COMMA = 0x2c;
const DASH = 0x2d;
const ZERO = 0x30;
const COLON = 0x3a;
const A = 0x41;
const B = 0x42;
const D = 0x44;
const R = 0x52;

/** `DA:<line>,<hits>` */
export function readLines(bytes: Buffer, from: number, end: number, lines: Ratio, list?: PointList): number {
  let start = from;
  let covered = 0;
  let total = 0;
  while (start < end && hasDaKey(bytes, start)) {
    const comma = skipDigits(bytes, start + 3);
    if (comma === start + 3 || bytes[comma] !== COMMA) break;
    const isHit = bytes[comma + 1] !== ZERO;
    let at = isHit ? skipDigits(bytes, comma + 1) : comma + 2;
    if (at === comma + 1) break;
    if (bytes[at] === CR) at++;
    if (bytes[at] !== LF) break;
    total++;
    if (isHit) covered++;
    list?.add(numberOf(bytes, start + 3, comma), isHit);
    start = at + 1;
  }
  lines.covered += covered;
  lines.total += total;
  return start;
}

/** `BRDA:<line>,<block>,<branch>,<hits or ->` */
export function countBranches(bytes: Buffer, from: number, end: number, branches: Ratio): number {
  let start = from;
  while (start < end && bytes[start] === B && bytes[start + 1] === R && hasDaKey(bytes, start + 2)) {
    let at = start + 5;
    let digits = 0;
    let byte = bytes[at] ?? 0;
    for (; byte === COMMA || isDigit(byte); byte = bytes[++at] ?? 0) {
      digits = byte === COMMA ? 0 : digits | (byte - ZERO);
    }
    if (byte === DASH && digits === 0) byte = bytes[++at] ?? 0;
    if (byte === CR) byte = bytes[++at] ?? 0;
    if (byte !== LF) break;
    branches.total++;
    branches.covered += Math.min(digits, 1);
    start = at + 1;
  }
  return start;
}

/** `FN:<line>,<name>`, `FNDA:<hits>,<name>`, and the summary lines, such as `LF:<count>` */
export function countOtherLines(bytes: Buffer, from: number, end: number, counts: RecordCounts): number {
  let start = from;
  while (start < end) {
    let at = start;
    let key = 0;
    let byte = bytes[at] ?? 0;
    for (; byte >= A; byte = bytes[++at] ?? 0) key = (key << 7) | byte;
    const colon = at;
    if (byte !== COLON || colon - start > LONGEST_KEY) break;
    let count = 0;
    for (byte = bytes[++at] ?? 0; isDigit(byte); byte = bytes[++at] ?? 0) count = count * 10 + (byte - ZERO);
    const hasName = byte === COMMA && (key === FN || key === FNDA);
    const lineFeed = endOfLine(bytes, at, hasName);
    if (at === colon + 1 || bytes[lineFeed] !== LF || !counts.take(key, count)) break;
    start = lineFeed + 1;
  }
  return start;
}

/** Where the line feed should be. A name reaches up to the first control character. */
function endOfLine(bytes: Buffer, start: number, hasName: boolean): number {
  let at = start;
  while (hasName && (bytes[at] ?? 0) > CR) at++;
  return bytes[at] === CR ? at + 1 : at;
}

function hasDaKey(bytes: Buffer, at: number): boolean {
  return bytes[at] === D && bytes[at + 1] === A && bytes[at + 2] === COLON;
}

/** Most numbers are short, and for those a loop costs more than its tests. */
function skipDigits(bytes: Buffer, start: number): number {
  if (!isDigit(bytes[start] ?? 0)) return start;
  if (!isDigit(bytes[start + 1] ?? 0)) return start + 1;
  if (!isDigit(bytes[start + 2] ?? 0)) return start + 2;
  if (!isDigit(bytes[start + 3] ?? 0)) return start + 3;
  let at = start + 4;
  while (isDigit(bytes[at] ?? 0)) at++;
  return at;
}

/** Not the one of bytes.ts: in the bundle, each use of an import is one more call until the loop has been compiled. */
function isDigit(byte: number): boolean {
  return (byte ^ ZERO) <= 9;
}
