// Nearly all of an lcov report is runs of short lines with plain numbers. Each function here reads one kind in a single
// pass, and returns where it stopped: at any other line, which lcov-record.ts reads. A line feed stands before `end`.
import type { Ratio } from '../report.js';
import type { PointList } from './point-list.js';

const LF = 0x0a;
const CR = 0x0d;
const COMMA = 0x2c;
const DASH = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const A = 0x41;
const B = 0x42;
const D = 0x44;
const F = 0x46;
const N = 0x4e;
const R = 0x52;

/** `DA:<line>,<hits>` */
export function readLines(bytes: Buffer, from: number, end: number, lines: Ratio, list: PointList | undefined): number {
  let start = from;
  let covered = 0;
  let total = 0;
  while (start < end && bytes[start] === D && bytes[start + 1] === A && bytes[start + 2] === COLON) {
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

/** `FN:<line>,<name>` */
export function countFunctions(bytes: Buffer, from: number, end: number, functions: Ratio): number {
  let start = from;
  while (start < end && bytes[start] === F && bytes[start + 1] === N && bytes[start + 2] === COLON) {
    const at = endOfName(bytes, start + 3);
    if (bytes[at] !== LF) break;
    functions.total++;
    start = at + 1;
  }
  return start;
}

/** `FNDA:<hits>,<name>` */
export function countFunctionHits(bytes: Buffer, from: number, end: number, functions: Ratio): number {
  let start = from;
  while (start < end && bytes[start] === F && bytes[start + 1] === N && hasDaKey(bytes, start + 2)) {
    let at = start + 5;
    let digits = 0;
    let byte = bytes[at] ?? 0;
    for (; isDigit(byte); byte = bytes[++at] ?? 0) digits |= byte - ZERO;
    at = endOfName(bytes, at);
    if (byte !== COMMA || bytes[at] !== LF) break;
    if (digits > 0) functions.covered = Math.min(functions.covered + 1, functions.total);
    start = at + 1;
  }
  return start;
}

/** The position of the line feed, unless another control character comes before it. */
function endOfName(bytes: Buffer, start: number): number {
  let at = start;
  while ((bytes[at] ?? 0) > CR) at++;
  return bytes[at] === CR ? at + 1 : at;
}

function hasDaKey(bytes: Buffer, at: number): boolean {
  return bytes[at] === D && bytes[at + 1] === A && bytes[at + 2] === COLON;
}

/** Not the one of bytes.ts: in the bundle, each use of an import is one more call until the loop has been compiled. */
function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}
