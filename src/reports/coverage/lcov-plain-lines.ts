// Nearly all of an lcov report is runs of short lines with plain numbers. The exported functions each read a run of the lines
// that their comment names, and return where it ends. Lines of any other form are left to lcov-record.ts.
import type { Ratio } from '../report.js';
import type { RecordCounts } from './lcov-counts.js';
import { FN, FNDA, LONGEST_KEY } from './lcov-keys.js';
import type { PointList } from './point-list.js';

const LF = 0x0a;
const CR = 0x0d;
const COMMA = 0x2c;
const DASH = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const A = 0x41;

/** Keys as the numbers that their bytes make. */
const DA_AND_COLON = Buffer.from('DA:').readUIntBE(0, 3);
const BRDA = Buffer.from('BRDA').readInt32BE();

/** `DA:<line>,<hits>` */
export function readLines(view: DataView, from: number, end: number, lines: Ratio, list?: PointList): number {
  let start = from;
  let covered = 0;
  let total = 0;
  while (start < end && view.getUint32(start) >>> 8 === DA_AND_COLON) {
    const comma = skipDigits(view, start + 3);
    if (comma === start + 3 || view.getUint8(comma) !== COMMA) break;
    const isHit = view.getUint8(comma + 1) !== ZERO;
    let at = isHit ? skipDigits(view, comma + 1) : comma + 2;
    if (at === comma + 1) break;
    if (view.getUint8(at) === CR) at++;
    if (view.getUint8(at) !== LF) break;
    total++;
    if (isHit) covered++;
    list?.add(valueOfDigits(view, start + 3, comma), isHit);
    start = at + 1;
  }
  lines.covered += covered;
  lines.total += total;
  return start;
}

/** `BRDA:<line>,<block>,<branch>,<hits or ->` */
export function countBranches(view: DataView, from: number, end: number, branches: Ratio): number {
  let start = from;
  while (start < end && view.getInt32(start) === BRDA && view.getUint8(start + 4) === COLON) {
    let at = start + 5;
    let digits = 0;
    let byte = view.getUint8(at);
    for (; byte === COMMA || isDigit(byte); byte = view.getUint8(++at)) {
      digits = byte === COMMA ? 0 : digits | (byte - ZERO);
    }
    if (byte === DASH && digits === 0) byte = view.getUint8(++at);
    if (byte === CR) byte = view.getUint8(++at);
    if (byte !== LF) break;
    branches.total++;
    branches.covered += Math.min(digits, 1);
    start = at + 1;
  }
  return start;
}

/** `FN:<line>,<name>`, `FNDA:<hits>,<name>`, and the summary lines, such as `LF:<count>` */
export function countOtherLines(view: DataView, from: number, end: number, counts: RecordCounts): number {
  let start = from;
  while (start < end) {
    let at = start;
    let key = 0;
    let byte = view.getUint8(at);
    for (; byte >= A; byte = view.getUint8(++at)) key = (key << 7) | byte;
    const colon = at;
    if (byte !== COLON || colon - start > LONGEST_KEY) break;
    let count = 0;
    for (byte = view.getUint8(++at); isDigit(byte); byte = view.getUint8(++at)) count = count * 10 + (byte - ZERO);
    const hasName = byte === COMMA && (key === FN || key === FNDA);
    const lineFeed = endOfLine(view, at, hasName);
    if (at === colon + 1 || view.getUint8(lineFeed) !== LF || !counts.take(key, count)) break;
    start = lineFeed + 1;
  }
  return start;
}

/** Where the line feed should be. A name reaches up to the first control character. */
function endOfLine(view: DataView, start: number, hasName: boolean): number {
  let at = start;
  while (hasName && view.getUint8(at) > CR) at++;
  return view.getUint8(at) === CR ? at + 1 : at;
}

/** Tests four bytes at once. */
function skipDigits(view: DataView, start: number): number {
  for (let at = start; ; at += 4) {
    // A digit's byte becomes its value. Adding 0x76 to any greater value sets its top bit, unless that is set already.
    const values = view.getInt32(at, true) ^ 0x30303030;
    const nonDigits = ((values + 0x76767676) | values) & 0x80808080;
    if (nonDigits & 0x80) return at;
    if (nonDigits & 0x8000) return at + 1;
    if (nonDigits & 0x800000) return at + 2;
    if (nonDigits) return at + 3;
  }
}

function valueOfDigits(view: DataView, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + (view.getUint8(at) - ZERO);
  return value;
}

/** Not the one of bytes.ts: in the bundle, each use of an import is one more call until the loop has been compiled. */
function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}
