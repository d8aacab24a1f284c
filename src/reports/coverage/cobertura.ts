import type { ReportContent, XmlFormat, XmlReader } from '../format.js';
import { find, numberOf } from '../input/bytes.js';
import type { TextCursor } from '../input/text-cursor.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Ratio, Totals } from '../report.js';
import { isAbsolute } from '../workspace-path.js';
import type { LinePool } from './point-list.js';
import { type SourceFileBuilder, SourceFileBuilders } from './source-file-builder.js';

export const cobertura: XmlFormat = {
  name: 'cobertura',
  topic: 'coverage',
  syntax: 'xml',
  roots: ['coverage'],
  marker: /<packages|<sources|\s(?:line-rate|branch-rate|lines-valid)\s*=|cobertura\.\w+\.net/,
  reader: ({ linePool }) => new CoberturaReader(linePool),
};

const [OPENING, SLASH, CLOSING] = [0x28, 0x2f, 0x29];

/** Lines as most tools write them. */
const HIT_LINE = /\s*<line number="\d+" hits="[1-9]\d*"(?: branch="\w+")? ?\/>/y;
const MISSED_LINE = /\s*<line number="\d+" hits="0"(?: branch="\w+")? ?\/>/y;
/** For a report whose root states the totals of its lines, which then need no counting. */
const RUN_OF_LINES = /(?:\s*<line number="\d+" hits="\d+"(?: branch="\w+")? ?\/>)+/y;
const BRANCHING_LINE =
  /\s*<line number="\d+" hits="(\d+)" branch="\w+" condition-coverage="[\d.]+% \((\d+)\/(\d+)\)"(?: missing-branches="[^"]*")? ?\/>/y;
/** From one class's last line to the next one's first, in a report that lists no methods, such as coverage.py's. */
const NEXT_CLASS = /\s*<\/lines>\s*<\/class>\s*<class(?: [\w-]+="[^"]*")*>\s*<methods ?\/>\s*<lines>/y;

class CoberturaReader implements XmlReader {
  readonly textElements = ['source'];
  readonly keepsDetail: boolean;
  private readonly roots = new Set<string>();
  private readonly builders: SourceFileBuilders | undefined;
  private builder: SourceFileBuilder | undefined;
  private readonly stated: Totals = {};
  private readonly lines = { covered: 0, total: 0 };
  private readonly branches = { covered: 0, total: 0 };
  private readonly functions = { covered: 0, total: 0 };
  private needsLines = true;
  private method: { line: number; isHit: boolean } | undefined;

  constructor(linePool: LinePool | undefined) {
    this.builders = linePool && new SourceFileBuilders(linePool);
    this.keepsDetail = linePool !== undefined;
  }

  open(tag: XmlTag): void {
    const { name } = tag;
    if (name === 'line') {
      if (this.method) this.readMethodLine(tag, this.method);
      else if (this.needsLines) this.readLine(tag);
    } else if (name === 'method') this.method = { line: 0, isHit: tag.number('hits', 0) > 0 };
    else if (name === 'class') this.builder = this.builders?.of(this.pathOf(tag));
    else if (tag.depth === 0) this.readRoot(tag);
  }

  close(name: string): void {
    if (!this.method || name !== 'method') return;
    this.functions.total++;
    if (this.method.isHit) this.functions.covered++;
    this.builder?.functions.add(this.method.line, this.method.isHit);
    this.method = undefined;
  }

  readFast(cursor: TextCursor): void {
    if (this.method) return;
    for (let start = -1; cursor.position > start; ) {
      start = cursor.position;
      if (this.stated.lines) cursor.skip(RUN_OF_LINES);
      else this.countPlainLines(cursor);
      const branching = cursor.take(BRANCHING_LINE);
      if (branching) {
        this.countLine(Number(branching[1]) > 0, possibleRatio(Number(branching[2]), Number(branching[3])));
      } else if (cursor.isIn('class', 'lines')) cursor.skip(NEXT_CLASS);
    }
  }

  text(root: string): void {
    if (root) this.roots.add(root);
  }

  finish(): ReportContent {
    const { lines, branches, functions } = this;
    const totals: Totals = { lines };
    if (branches.total > 0) totals.branches = branches;
    if (functions.total > 0) totals.functions = functions;
    const roots = this.roots.size > 1 ? [...this.roots] : undefined;
    return { kind: 'coverage', totals: { ...totals, ...this.stated }, sources: this.builders?.finish(), roots };
  }

  private readRoot(tag: XmlTag): void {
    for (const metric of ['lines', 'branches'] as const) {
      if (!tag.has(`${metric}-valid`) || !tag.has(`${metric}-covered`)) continue;
      this.stated[metric] = { covered: tag.number(`${metric}-covered`), total: tag.number(`${metric}-valid`) };
    }
    const statesAllTotals = this.stated.lines !== undefined && this.stated.branches !== undefined;
    this.needsLines = this.keepsDetail || !statesAllTotals;
  }

  /** With several roots, only the repository's files can tell which one a file is under. */
  private pathOf(tag: XmlTag): string {
    const path = tag.text('filename') ?? tag.text('name') ?? '';
    if (this.roots.size !== 1 || isAbsolute(path)) return path;
    const [root] = this.roots;
    return `${root}/${path}`;
  }

  /** A method's lines are listed again under its class, so here they only show whether the method ran. */
  private readMethodLine(tag: XmlTag, method: { line: number; isHit: boolean }): void {
    if (this.builder) method.line ||= tag.number('number');
    method.isHit ||= tag.number('hits') > 0;
  }

  private readLine(tag: XmlTag): void {
    const isHit = tag.number('hits') > 0;
    const conditions = tag.has('condition-coverage') ? conditionsOf(tag) : undefined;
    this.countLine(isHit, conditions);
    this.builder?.lines.add(tag.number('number'), isHit);
    if (conditions) this.builder?.branches.addCountsOnly(tag.number('number'), conditions);
  }

  private countPlainLines(cursor: TextCursor): void {
    for (let missed = 1; missed > 0; ) {
      const hit = cursor.count(HIT_LINE);
      missed = cursor.count(MISSED_LINE);
      this.lines.covered += hit;
      this.lines.total += hit + missed;
    }
  }

  private countLine(isHit: boolean, conditions: Ratio | undefined): void {
    this.lines.total++;
    if (isHit) this.lines.covered++;
    if (!conditions) return;
    this.branches.covered += conditions.covered;
    this.branches.total += conditions.total;
  }
}

/** `condition-coverage="50% (1/2)"` */
function conditionsOf(tag: XmlTag): Ratio | undefined {
  const { bytes, start, end } = tag.valueBytes('condition-coverage');
  const opening = find(bytes, OPENING, start, end);
  if (opening === end) return undefined;
  const slash = find(bytes, SLASH, opening, end);
  const covered = numberOf(bytes, opening + 1, slash);
  const total = numberOf(bytes, slash + 1, find(bytes, CLOSING, slash, end));
  return possibleRatio(covered, total);
}

function possibleRatio(covered: number, total: number): Ratio | undefined {
  return covered <= total ? { covered, total } : undefined;
}
