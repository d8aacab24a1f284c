import { addTo } from '../../support/group-by.js';
import { malformed } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { excerpt, find, findLast, numberOf, startsWith, textOf } from '../input/bytes.js';
import { IdTable, NameHash, withRoom } from '../input/id-table.js';
import { isCount } from '../input/json-values.js';
import type { SourceCoverage } from '../report.js';
import { type LinePool, PointList } from './point-list.js';
import { ratioOf } from './points.js';

export const goCover: LineFormat = {
  name: 'go-cover',
  topic: 'coverage',
  syntax: 'lines',
  // The mode, then a block, a cut one, or nothing.
  opening:
    /^mode: (?:set|count|atomic)\s+(?:mode: |\S[^:\r\n]*(?::\\[^:\r\n]*)?:\d+\.\d|[^\s:]*(?::[\d.]*)?(?![\s\S]))/m,
  reader: ({ linePool }) => new GoCoverReader(linePool),
};

const [SPACE, COMMA, DOT, COLON] = [0x20, 0x2c, 0x2e, 0x3a];

interface Block {
  id: number;
  line: number;
  column: number;
  lastLine: number;
}

/** A profile lists a block once for each test binary that has it, so even counting needs the blocks' identities. */
class GoCoverReader implements LineReader {
  private readonly hash = new NameHash();
  private readonly ids = new IdTable();
  /** By id: `statements * 2 + hit` */
  private states: Uint32Array = new Uint32Array(256);
  private readonly lines = { covered: 0, total: 0 };
  private readonly blocksByPath = new Map<string, Block[]>();

  constructor(private readonly linePool: LinePool | undefined) {}

  /** `<path>:<line>.<column>,<line>.<column> <statements> <hits>` */
  line(bytes: Buffer, start: number, end: number): void {
    const lastSpace = findLast(bytes, SPACE, start, end);
    const positionEnd = findLast(bytes, SPACE, start, lastSpace);
    const colon = findLast(bytes, COLON, start, positionEnd);
    const statements = numberOf(bytes, positionEnd + 1, lastSpace);
    const hits = numberOf(bytes, lastSpace + 1, end);
    const isBlock = colon > start && isCount(statements) && !Number.isNaN(hits);
    if (!isBlock) {
      // Profiles joined by `cat` each have their mode line.
      if (startsWith(bytes, start, 'mode: ')) return;
      throw malformed(`${excerpt(bytes, start, end)} is not a block and its counts`);
    }

    const nextId = this.ids.size;
    const id = this.ids.idOf(this.hash.reset().add(bytes, start, positionEnd));
    if (id === nextId) {
      this.states = withRoom(this.states, id);
      this.states[id] = statements * 2;
      this.lines.total += statements;
      if (this.linePool) addTo(this.blocksByPath, textOf(bytes, start, colon), blockAt(bytes, colon + 1, end, id));
    }
    const state = this.states[id] ?? 0;
    if (hits > 0 && state % 2 === 0) {
      this.states[id] = state + 1;
      this.lines.covered += state / 2;
    }
  }

  finish(): ReportContent {
    const { linePool } = this;
    const sources = linePool && [...this.blocksByPath].map(([path, blocks]) => this.sourceOf(path, blocks, linePool));
    return { kind: 'coverage', totals: { lines: this.lines }, sources };
  }

  private sourceOf(path: string, blocks: Block[], linePool: LinePool): SourceCoverage {
    const list = new PointList();
    const spans: number[] = [];
    for (const { id, line, lastLine } of blocks.sort((a, b) => a.line - b.line || a.column - b.column)) {
      const state = this.states[id] ?? 0;
      list.addMany(line, state >>> 1, state % 2 === 1);
      if (state > 1) spans.push(line, lastLine, state % 2);
    }
    const lines = list.finish(linePool, false);
    const totals = { lines: ratioOf(lines) };
    return { path, totals, points: { lines }, countsStatements: true, blocks: Uint32Array.from(spans) };
  }
}

function blockAt(bytes: Buffer, start: number, end: number, id: number): Block {
  const dot = find(bytes, DOT, start, end);
  const comma = find(bytes, COMMA, dot, end);
  const lastLine = numberOf(bytes, comma + 1, find(bytes, DOT, comma, end));
  return { id, line: numberOf(bytes, start, dot), column: numberOf(bytes, dot + 1, comma), lastLine };
}
