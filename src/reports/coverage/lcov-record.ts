import { malformed } from '../errors.js';
import { excerpt, find, findLast, isDigit, numberOf, textOf } from '../input/bytes.js';
import { NameHash } from '../input/id-table.js';
import type { Metric, Ratio, Totals } from '../report.js';
import type { SourceFileBuilder } from './source-file-builder.js';

const [LF, CR, COMMA, DASH, ZERO, COLON, A, D] = [0x0a, 0x0d, 0x2c, 0x2d, 0x30, 0x3a, 0x41, 0x44];
const LONG_LINE = 32;

/** A line's key of up to four letters as one number, which is quicker to compare. */
function keyOf(bytes: Buffer, start = 0, end = bytes.length): number {
  let key = 0;
  if (end - start <= 4) for (let at = start; at < end; at++) key = (key << 7) | (bytes[at] ?? 0);
  return key;
}

const keyFor = (letters: string): number => keyOf(Buffer.from(letters));
const [DA, BRDA, FN, FNDA, FNL, FNA] = ['DA', 'BRDA', 'FN', 'FNDA', 'FNL', 'FNA'].map(keyFor);

interface Summary {
  metric: Exclude<Metric, 'statements'>;
  part: keyof Ratio;
}

const SUMMARIES = new Map<number, Summary>([
  [keyFor('LF'), { metric: 'lines', part: 'total' }],
  [keyFor('LH'), { metric: 'lines', part: 'covered' }],
  [keyFor('BRF'), { metric: 'branches', part: 'total' }],
  [keyFor('BRH'), { metric: 'branches', part: 'covered' }],
  [keyFor('FNF'), { metric: 'functions', part: 'total' }],
  [keyFor('FNH'), { metric: 'functions', part: 'covered' }],
]);

/** For these, a record's summary beats its list. */
const SUMMARISED = ['branches', 'functions'] as const;

/** What JavaScript tools write for a line that a source map has lost, or for its hits. */
const LOST_LINE = /^DA:(?:\d+|null|undefined),(?:\d+|null|undefined|NaN)$/;

/** The lines between `SF:` and `end_of_record`. It counts them, and lists them too if it has a builder. */
export class LcovRecord {
  private readonly lines = { covered: 0, total: 0 };
  private readonly branches = { covered: 0, total: 0 };
  private readonly functions = { covered: 0, total: 0 };
  private readonly stated: Totals = {};
  /** Where each function is in the builder's list, by a hash of its name or, from lcov 2.2 on, by lcov's own index. */
  private functionIndexes: Map<number, number> | undefined;
  private lastHitIndex = -1;

  constructor(readonly builder: SourceFileBuilder | undefined) {}

  /** Nearly all of a report is `DA:<digits>,<digits>`, which this reads in one pass over the bytes. */
  readFast(bytes: Buffer, from: number): number {
    const list = this.builder?.lines;
    // Reading past the end would be harmless, but makes the engine recompile the loop.
    const limit = bytes.length - LONG_LINE;
    let start = from;
    let covered = 0;
    let total = 0;
    while (start < limit && bytes[start] === D && bytes[start + 1] === A && bytes[start + 2] === COLON) {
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
    this.lines.covered += covered;
    this.lines.total += total;
    return start;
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
    else return this.readSummary(SUMMARIES.get(key), bytes, colon + 1, end);
    return true;
  }

  finish(): Totals {
    const { lines, stated, builder } = this;
    const totals: Totals = { lines };
    if (lines.total === 0 && stated.lines) totals.lines = stated.lines;
    for (const metric of SUMMARISED) {
      const [summary, listed] = [stated[metric], this[metric]];
      // Some versions of grcov claim more branches hit than found.
      if (summary && summary.covered <= summary.total) totals[metric] = summary;
      else if (summary || listed.total > 0) totals[metric] = listed;
    }
    if (builder) Object.assign(builder.stated, totals);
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
    this.lines.total++;
    if (hits > 0) this.lines.covered++;
    this.builder?.lines.add(line, hits > 0);
  }

  /** `<line>,<block>,<branch>,<hits or ->` */
  private readBranch(bytes: Buffer, start: number, end: number): void {
    const hitsStart = findLast(bytes, COMMA, start, end) + 1;
    const isHit = bytes[hitsStart] !== DASH && numberOf(bytes, hitsStart, end) > 0;
    this.branches.total++;
    if (isHit) this.branches.covered++;
    this.builder?.branches.add(numberOf(bytes, start, find(bytes, COMMA, start, end)), isHit);
  }

  /** `<line>[,<last line>],<name>` */
  private readFunction(bytes: Buffer, start: number, end: number): void {
    this.functions.total++;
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
    this.functions.covered = Math.min(this.functions.covered + 1, this.functions.total);
    if (this.builder) this.markHit(hashOf(bytes, comma + 1, end));
  }

  /** `<index>,<line>[,<last line>]` */
  private readIndexedFunction(bytes: Buffer, start: number, end: number): void {
    this.functions.total++;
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
    this.functions.covered++;
    this.markHit(index);
  }

  private readSummary(summary: Summary | undefined, bytes: Buffer, start: number, end: number): boolean {
    if (!summary) return false;
    const { metric, part } = summary;
    const count = numberOf(bytes, start, end);
    if (Number.isNaN(count)) throw malformed(`a record's count of ${metric} is ${excerpt(bytes, start, end)}`);
    const { covered, total } = this.stated[metric] ?? this[metric];
    this.stated[metric] = part === 'total' ? { covered, total: count } : { covered: count, total };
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

const nameHash = new NameHash();

function hashOf(bytes: Buffer, start: number, end: number): number {
  return nameHash.reset().add(bytes, start, end).high;
}
