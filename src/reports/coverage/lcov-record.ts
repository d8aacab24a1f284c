import { malformed } from '../errors.js';
import { excerpt, find, findLast, isDigit, numberOf, textOf } from '../input/bytes.js';
import { NameHash } from '../input/id-table.js';
import type { RecordCounts } from './lcov-counts.js';
import { BRDA, DA, FN, FNA, FNDA, FNL, keyOf } from './lcov-keys.js';
import type { SourceFileBuilder } from './source-file-builder.js';

const [COMMA, DASH, COLON] = [0x2c, 0x2d, 0x3a];

/** What JavaScript tools write for a line that a source map has lost, or for its hits. */
const LOST_LINE = /^DA:(?:\d+|null|undefined),(?:\d+|null|undefined|NaN)$/;

/** The lines between `SF:` and `end_of_record`. It counts them, and lists them too if it has a builder. */
export class LcovRecord {
  /** Where each function is in the builder's list, by a hash of its name or, from lcov 2.2 on, by lcov's own index. */
  private functionIndexes: Map<number, number> | undefined;
  private lastHitIndex = -1;

  constructor(
    readonly counts: RecordCounts,
    readonly builder?: SourceFileBuilder,
  ) {}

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

  /** `DA:<line>,<hits>[,<checksum>]` */
  private readLine(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start + 3, end);
    const line = numberOf(bytes, start + 3, comma);
    const hits = numberOf(bytes, comma + 1, find(bytes, COMMA, comma + 1, end));
    if (Number.isNaN(line + hits) && !LOST_LINE.test(textOf(bytes, start, end))) {
      throw malformed(`${excerpt(bytes, start, end)} is not a line number and its hits`);
    }
    this.counts.lines.add(hits > 0);
    this.builder?.lines.add(line, hits > 0);
  }

  /** `<line>,<block>,<branch>,<hits or ->` */
  private readBranch(bytes: Buffer, start: number, end: number): void {
    const hitsStart = findLast(bytes, COMMA, start, end) + 1;
    const isHit = bytes[hitsStart] !== DASH && numberOf(bytes, hitsStart, end) > 0;
    this.counts.branches.add(isHit);
    this.builder?.branches.add(numberOf(bytes, start, find(bytes, COMMA, start, end)), isHit);
  }

  /** `<line>[,<last line>],<name>` */
  private readFunction(bytes: Buffer, start: number, end: number): void {
    this.counts.functions.add(false);
    if (!this.builder) return;
    const comma = find(bytes, COMMA, start, end);
    const nameStart = isDigit(bytes[comma + 1] ?? 0) ? find(bytes, COMMA, comma + 1, end) + 1 : end;
    this.addFunction(hashOf(bytes, nameStart < end ? nameStart : comma + 1, end), numberOf(bytes, start, comma));
  }

  /** `<hits>,<name>` */
  private readFunctionHits(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start, end);
    const hits = numberOf(bytes, start, comma);
    this.counts.functions.addHits(hits);
    if (this.builder && hits > 0) this.markHit(hashOf(bytes, comma + 1, end));
  }

  /** `<index>,<line>[,<last line>]` */
  private readIndexedFunction(bytes: Buffer, start: number, end: number): void {
    this.counts.functions.add(false);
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
    const tally = this.counts.tallyOfSummary(key);
    if (!tally) return false;
    const count = numberOf(bytes, start, end);
    if (Number.isNaN(count)) throw malformed(`a record's count of ${tally.metric} is ${excerpt(bytes, start, end)}`);
    tally.state(key, count);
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
