import { malformed } from '../fault.js';
import { excerpt, find, findLast, numberOf, startsWith, textOf } from '../input/bytes.js';
import type { Metric, Ratio, Totals } from '../report.js';
import type { SourceDraft } from './source-draft.js';

const COMMA = 0x2c;
const COLON = 0x3a;

const SUMMARIES: [key: string, Metric, keyof Ratio][] = [
  ['LF:', 'lines', 'total'],
  ['LH:', 'lines', 'covered'],
  ['BRF:', 'branches', 'total'],
  ['BRH:', 'branches', 'covered'],
  ['FNF:', 'functions', 'total'],
  ['FNH:', 'functions', 'covered'],
];

/** The lines between `SF:` and `end_of_record`. It counts them, and lists them too if it has a draft. */
export class LcovRecord {
  private readonly lines = { covered: 0, total: 0 };
  private readonly branches = { covered: 0, total: 0 };
  private readonly functions = { covered: 0, total: 0 };
  private readonly stated: Totals = {};
  /** By name, or from lcov 2.2 on by index. */
  private functionsByKey: Map<string, { line: number; isHit: boolean }> | undefined;
  private lastHitIndex = -1;

  constructor(readonly draft: SourceDraft | undefined) {}

  /** `DA:<line>,<hits>[,<checksum>]` */
  readLine(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start + 3, end);
    const line = numberOf(bytes, start + 3, comma);
    const hits = numberOf(bytes, comma + 1, find(bytes, COMMA, comma + 1, end));
    if (bytes[start + 2] !== COLON || Number.isNaN(line + hits)) {
      throw malformed(`${excerpt(bytes, start, end)} is not a line number and its hits`);
    }
    this.lines.total++;
    if (hits > 0) this.lines.covered++;
    this.draft?.lines.add(line, hits > 0);
  }

  readOther(bytes: Buffer, start: number, end: number): void {
    if (startsWith(bytes, start, 'BRDA:')) this.readBranch(bytes, start + 5, end);
    else if (startsWith(bytes, start, 'FN:')) this.readFunction(bytes, start + 3, end);
    else if (startsWith(bytes, start, 'FNDA:')) this.readFunctionHits(bytes, start + 5, end);
    else if (startsWith(bytes, start, 'FNL:')) this.readIndexedFunction(bytes, start + 4, end);
    else if (startsWith(bytes, start, 'FNA:')) this.readIndexedHits(bytes, start + 4, end);
    else this.readSummary(bytes, start, end);
  }

  finish(): Totals {
    const { lines, branches, functions, stated, draft } = this;
    const totals: Totals = { lines: lines.total > 0 ? lines : (stated.lines ?? lines) };
    if (stated.branches || branches.total > 0) totals.branches = stated.branches ?? branches;
    if (stated.functions || functions.total > 0) totals.functions = stated.functions ?? functions;
    if (draft) Object.assign(draft.stated, totals);
    for (const { line, isHit } of this.functionsByKey?.values() ?? []) draft?.functions.add(line, isHit);
    return totals;
  }

  /** `<line>,<block>,<branch>,<hits or ->` */
  private readBranch(bytes: Buffer, start: number, end: number): void {
    const hitsStart = findLast(bytes, COMMA, start, end) + 1;
    const isHit = !startsWith(bytes, hitsStart, '-') && numberOf(bytes, hitsStart, end) > 0;
    this.branches.total++;
    if (isHit) this.branches.covered++;
    this.draft?.branches.add(numberOf(bytes, start, find(bytes, COMMA, start, end)), isHit);
  }

  /** `<line>[,<last line>],<name>` */
  private readFunction(bytes: Buffer, start: number, end: number): void {
    this.functions.total++;
    if (!this.draft) return;
    const comma = find(bytes, COMMA, start, end);
    this.declare(textOf(bytes, comma + 1, end).replace(/^\d+,/, ''), numberOf(bytes, start, comma));
  }

  /** `<hits>,<name>` */
  private readFunctionHits(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start, end);
    if (!(numberOf(bytes, start, comma) > 0)) return;
    this.functions.covered = Math.min(this.functions.covered + 1, this.functions.total);
    if (this.draft) this.markHit(textOf(bytes, comma + 1, end));
  }

  /** `<index>,<line>[,<last line>]` */
  private readIndexedFunction(bytes: Buffer, start: number, end: number): void {
    this.functions.total++;
    if (!this.draft) return;
    const [index = '', line] = textOf(bytes, start, end).split(',');
    this.declare(index, Number(line));
  }

  /** `<index>,<hits>,<name>`, once for each of the function's aliases */
  private readIndexedHits(bytes: Buffer, start: number, end: number): void {
    const comma = find(bytes, COMMA, start, end);
    const index = numberOf(bytes, start, comma);
    if (index === this.lastHitIndex || !(numberOf(bytes, comma + 1, find(bytes, COMMA, comma + 1, end)) > 0)) return;
    this.lastHitIndex = index;
    this.functions.covered++;
    this.markHit(String(index));
  }

  private readSummary(bytes: Buffer, start: number, end: number): void {
    for (const [key, metric, part] of SUMMARIES) {
      if (!startsWith(bytes, start, key)) continue;
      const ratio = this.stated[metric] ?? { ...this[metric] };
      ratio[part] = numberOf(bytes, start + key.length, end);
      if (Number.isNaN(ratio[part])) throw malformed(`${excerpt(bytes, start, end)} is not a count`);
      this.stated[metric] = ratio;
      return;
    }
  }

  private declare(key: string, line: number): void {
    this.functionsByKey ??= new Map();
    this.functionsByKey.set(key, { line, isHit: false });
  }

  private markHit(key: string): void {
    const declared = this.functionsByKey?.get(key);
    if (declared) declared.isHit = true;
  }
}
