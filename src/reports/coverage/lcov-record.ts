import { malformed } from '../errors.js';
import { excerpt, find, findLast, isDigit, numberOf, textOf } from '../input/bytes.js';
import { NameHash } from '../input/id-table.js';
import type { Metric, Totals } from '../report.js';
import { RecordCounts } from './lcov-counts.js';
import { countBranches, countFunctionHits, countFunctions, readLines } from './lcov-plain-lines.js';
import type { SourceFileBuilder } from './source-file-builder.js';

const [COMMA, DASH, COLON] = [0x2c, 0x2d, 0x3a];

/** A line's key of up to four letters as one number, which is quicker to compare. */
function keyOf(bytes: Buffer, start = 0, end = bytes.length): number {
  let key = 0;
  if (end - start <= 4) for (let at = start; at < end; at++) key = (key << 7) | (bytes[at] ?? 0);
  return key;
}

const keyFor = (letters: string): number => keyOf(Buffer.from(letters));
const [DA, BRDA, FN, FNDA, FNL, FNA] = ['DA', 'BRDA', 'FN', 'FNDA', 'FNL', 'FNA'].map(keyFor);

const [LF, LH, BRF, BRH, FNF, FNH] = ['LF', 'LH', 'BRF', 'BRH', 'FNF', 'FNH'].map(keyFor);

/** What JavaScript tools write for a line that a source map has lost, or for its hits. */
const LOST_LINE = /^DA:(?:\d+|null|undefined),(?:\d+|null|undefined|NaN)$/;

/** The lines between `SF:` and `end_of_record`. It counts them, and lists them too if it has a builder. */
export class LcovRecord {
  private readonly counts = new RecordCounts();
  /** Where each function is in the builder's list, by a hash of its name or, from lcov 2.2 on, by lcov's own index. */
  private functionIndexes: Map<number, number> | undefined;
  private lastHitIndex = -1;

  constructor(readonly builder: SourceFileBuilder | undefined) {}

  readFast(bytes: Buffer, start: number, end: number): number {
    const { builder, counts } = this;
    if (builder) return readLines(bytes, start, end, counts.lines, builder.lines);
    let at = countFunctions(bytes, start, end, counts.functions);
    at = countFunctionHits(bytes, at, end, counts.functions);
    at = readLines(bytes, at, end, counts.lines, undefined);
    return countBranches(bytes, at, end, counts.branches);
  }

  /** False if the line is not one of a record's counts. */
  read(bytes: Buffer, start: number, end: number): boolean {
    const colon = find(bytes, COLON, start, end);
    const key = colon < end ? keyOf(bytes, start, colon) : 0;
    if (key === BRDA) this.readBranch(bytes, colon + 1, end);
    else if (key === FN) this.readFunction(bytes, colon + 1, end);
    else if (key === FNDA) this.readFunctionHits(bytes, colon + 1, end);
    else if (key === FNL) this.readIndexedFunction(bytes, colon + 1, end);
    else if (key === FNA) this.readIndexedHits(bytes, colon + 1, end);
    else if (key === DA) this.readLine(bytes, start, end);
    else return this.readSummary(key, bytes, colon + 1, end);
    return true;
  }

  finish(): Totals {
    const totals = this.counts.totals();
    if (this.builder) Object.assign(this.builder.stated, totals);
    return totals;
  }

  /** `DA:<line>,<hits>[,<checksum>]` */
  private readLine(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start + 3, end);
    const line = numberOf(bytes, start + 3, comma);
    const hits = numberOf(bytes, comma + 1, find(bytes, COMMA, comma + 1, end));
    if (Number.isNaN(line + hits) && !LOST_LINE.test(textOf(bytes, start, end))) {
      throw malformed(`${excerpt(bytes, start, end)} is not a line number and its hits`);
    }
    this.counts.lines.total++;
    if (hits > 0) this.counts.lines.covered++;
    this.builder?.lines.add(line, hits > 0);
  }

  /** `<line>,<block>,<branch>,<hits or ->` */
  private readBranch(bytes: Buffer, start: number, end: number): void {
    const hitsStart = findLast(bytes, COMMA, start, end) + 1;
    const isHit = bytes[hitsStart] !== DASH && numberOf(bytes, hitsStart, end) > 0;
    this.counts.branches.total++;
    if (isHit) this.counts.branches.covered++;
    this.builder?.branches.add(numberOf(bytes, start, find(bytes, COMMA, start, end)), isHit);
  }

  /** `<line>[,<last line>],<name>` */
  private readFunction(bytes: Buffer, start: number, end: number): void {
    this.counts.functions.total++;
    if (!this.builder) return;
    const comma = find(bytes, COMMA, start, end);
    const nameStart = isDigit(bytes[comma + 1] ?? 0) ? find(bytes, COMMA, comma + 1, end) + 1 : end;
    this.addFunction(hashOf(bytes, nameStart < end ? nameStart : comma + 1, end), numberOf(bytes, start, comma));
  }

  /** `<hits>,<name>` */
  private readFunctionHits(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start, end);
    const isHit = numberOf(bytes, start, comma) > 0;
    if (!isHit) return;
    this.counts.functions.covered = Math.min(this.counts.functions.covered + 1, this.counts.functions.total);
    if (this.builder) this.markHit(hashOf(bytes, comma + 1, end));
  }

  /** `<index>,<line>[,<last line>]` */
  private readIndexedFunction(bytes: Buffer, start: number, end: number): void {
    this.counts.functions.total++;
    if (!this.builder) return;
    const comma = find(bytes, COMMA, start, end);
    this.addFunction(numberOf(bytes, start, comma), numberOf(bytes, comma + 1, find(bytes, COMMA, comma + 1, end)));
  }

  /** `<index>,<hits>,<name>`, once for each of the function's aliases */
  private readIndexedHits(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start, end);
    const index = numberOf(bytes, start, comma);
    const isAliasOfCounted = index === this.lastHitIndex;
    if (isAliasOfCounted) return;
    const isHit = numberOf(bytes, comma + 1, find(bytes, COMMA, comma + 1, end)) > 0;
    if (!isHit) return;
    this.lastHitIndex = index;
    this.counts.functions.covered++;
    this.markHit(index);
  }

  private readSummary(key: number, bytes: Buffer, start: number, end: number): boolean {
    const { lines, branches, functions } = this.counts;
    if (key === LF) lines.state('total', countOf('lines', bytes, start, end));
    else if (key === LH) lines.state('covered', countOf('lines', bytes, start, end));
    else if (key === BRF) branches.state('total', countOf('branches', bytes, start, end));
    else if (key === BRH) branches.state('covered', countOf('branches', bytes, start, end));
    else if (key === FNF) functions.state('total', countOf('functions', bytes, start, end));
    else if (key === FNH) functions.state('covered', countOf('functions', bytes, start, end));
    else return false;
    return true;
  }

  private addFunction(key: number, line: number): void {
    if (!this.builder) return;
    this.functionIndexes ??= new Map();
    this.functionIndexes.set(key, this.builder.functions.length);
    this.builder.functions.add(line, false);
  }

  private markHit(key: number): void {
    const index = this.functionIndexes?.get(key);
    if (index !== undefined) this.builder?.functions.markHit(index);
  }
}

function countOf(metric: Metric, bytes: Buffer, start: number, end: number): number {
  const count = numberOf(bytes, start, end);
  if (Number.isNaN(count)) throw malformed(`a record's count of ${metric} is ${excerpt(bytes, start, end)}`);
  return count;
}

const nameHash = new NameHash();

function hashOf(bytes: Buffer, start: number, end: number): number {
  return nameHash.reset().add(bytes, start, end).high;
}
