// Nearly all of an lcov report is runs of short lines with plain numbers. These functions read them in a single pass, and
// stop at any other line, which lcov-record.ts reads. A line feed stands before `end`. They call little else, because
// in a run this short the time that V8 takes to compile each further function counts.
import { startsWith } from '../input/bytes.js';
import type { Ratio } from '../report.js';
import type { RecordCounts } from './lcov-counts.js';
import { FN, FNDA, LONGEST_KEY } from './lcov-keys.js';
import type { PointList } from './point-list.js';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const COMMA = 0x2c;
const DASH = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const A = 0x41;
const B = 0x42;
const D = 0x44;
const R = 0x52;

export const END = 'end_of_record';

/** `DA:<line>,<hits>` */
export function readLines(bytes: Buffer, from: number, end: number, lines: Ratio, list: PointList | undefined): number {
  let start = from;
  let covered = 0;
  let total = 0;
  while (start < end && hasDaKey(bytes, start)) {
    let at = start + 3;
    let line = 0;
    let byte = bytes[at] ?? 0;
    for (; isDigit(byte); byte = bytes[++at] ?? 0) line = (line * 10 + byte - ZERO) | 0;
    if (byte !== COMMA || at === start + 3) break;
    const comma = at;
    let digits = 0;
    for (byte = bytes[++at] ?? 0; isDigit(byte); byte = bytes[++at] ?? 0) digits |= byte - ZERO;
    if (at === comma + 1) break;
    if (byte === CR) byte = bytes[++at] ?? 0;
    if (byte !== LF) break;
    total++;
    covered += Math.min(digits, 1);
    list?.add(line, digits > 0);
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
    const next = nextLine(bytes, hasName ? endOfText(bytes, at) : at, end);
    if (at === colon + 1 || next === end || !counts.take(key, count)) break;
    start = next;
  }
  return start;
}

interface RecordOpening {
  pathStart: number;
  pathEnd: number;
  linesStart: number;
}

/** Where the next record's parts are, if `end_of_record`, perhaps `TN:<name>`, and `SF:<path>` stand here. */
export function nextRecordAt(bytes: Buffer, start: number, end: number): RecordOpening | undefined {
  if (start >= end || !startsWith(bytes, start, END)) return undefined;
  let at = nextLine(bytes, start + END.length, end);
  if (at < end && startsWith(bytes, at, 'TN:')) at = nextLine(bytes, endOfText(bytes, at), end);
  if (at >= end || !startsWith(bytes, at, 'SF:')) return undefined;
  const pathEnd = endOfText(bytes, at);
  const linesStart = nextLine(bytes, pathEnd, end);
  if (linesStart >= end || bytes[pathEnd - 1] === SPACE) return undefined;
  return { pathStart: at + 'SF:'.length, pathEnd, linesStart };
}

/** The position of the first control character. */
function endOfText(bytes: Buffer, start: number): number {
  let at = start;
  while ((bytes[at] ?? 0) > CR) at++;
  return at;
}

/** The position after the line break that stands here, or `end` if none does. */
function nextLine(bytes: Buffer, start: number, end: number): number {
  const at = bytes[start] === CR ? start + 1 : start;
  return bytes[at] === LF ? at + 1 : end;
}

function hasDaKey(bytes: Buffer, at: number): boolean {
  return bytes[at] === D && bytes[at + 1] === A && bytes[at + 2] === COLON;
}

/** Not the one of bytes.ts: in the bundle, each use of an import is one more call until the loop has been compiled. */
function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}
