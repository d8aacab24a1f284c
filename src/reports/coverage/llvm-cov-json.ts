import { groupBy } from '../../support/group-by.js';
import { malformed } from '../errors.js';
import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, requiredList, textAt, wasHit } from '../input/json-values.js';
import type { SourceCoverage } from '../report.js';
import { jsonTotals } from './json-totals.js';
import type { LinePool } from './point-list.js';
import { SourceFileBuilder, totalsOf } from './source-file-builder.js';

export const llvmCovJson: JsonFormat = {
  name: 'llvm-cov-json',
  topic: 'coverage',
  syntax: 'json',
  key: 'totals',
  recognises(beginning) {
    const file = at(beginning, 'data', 0, 'files', 0);
    return (
      at(beginning, 'type') === 'llvm.coverage.json.export' ||
      has(file, 'summary', 'lines', 'count') ||
      ['segments', 'expansions'].some((key) => has(file, key)) ||
      Array.isArray(at(file, 'branches', 0))
    );
  },
  reducers: ({ linePool }) => [
    { path: ['data', '*', 'files', '*'], reduce: (file) => linePool && sourceOf(file, linePool) },
    { path: ['data', '*', 'functions', '*'], reduce: () => undefined },
  ],
  read(document, { linePool }) {
    const exports = requiredList(document, 'data');
    if (exports.length === 0) throw malformed('"data" is empty');
    const files = exports.flatMap((data) => arrayItems(at(data, 'files')));
    return {
      kind: 'coverage',
      totals: totalsOf(exports.map((data) => ({ totals: jsonTotals(at(data, 'totals'), 'count') }))),
      sources: linePool && (files as SourceCoverage[]),
    };
  },
};

/** A point in a file from which on one count holds. */
interface Segment {
  line: number;
  isHit: boolean;
  hasCount: boolean;
  startsRegion: boolean;
  isGap: boolean;
}

/** No source file has a region this long, and a report that claims one must not fill the memory. */
const LONGEST_REGION = 100_000;

function sourceOf(file: unknown, linePool: LinePool): SourceCoverage {
  const builder = new SourceFileBuilder(textAt(file, 'filename'));
  Object.assign(builder.stated, jsonTotals(at(file, 'summary'), 'count'));
  addLines(builder, arrayItems(at(file, 'segments')).map(segmentOf));
  for (const [line, , , , whenTrue, whenFalse] of arrayItems(at(file, 'branches')).map(arrayItems)) {
    for (const hits of [whenTrue, whenFalse]) builder.branches.add(Number(line), wasHit(hits));
  }
  return builder.finish(linePool);
}

function segmentOf(fields: unknown): Segment {
  const [line, , hits, hasCount, startsRegion, isGap] = arrayItems(fields);
  return {
    line: Number(line),
    isHit: wasHit(hits),
    hasCount: !!hasCount,
    startsRegion: !!startsRegion,
    isGap: !!isGap,
  };
}

/** As llvm-cov has it: a line counts if a region starts on it or runs into it, and ran if any of those did. */
function addLines(builder: SourceFileBuilder, segments: Segment[]): void {
  let running: Segment | undefined;
  for (const [line, onLine] of groupBy(segments, (segment) => segment.line)) {
    if (running?.hasCount && line - running.line < LONGEST_REGION) {
      for (let inside = running.line + 1; inside < line; inside++) builder.lines.add(inside, running.isHit);
    }
    const starting = onLine.filter(({ hasCount, startsRegion, isGap }) => hasCount && startsRegion && !isGap);
    const isSkipped = onLine[0]?.startsRegion && !onLine[0].hasCount;
    if (starting.length > 0 || (running?.hasCount && !isSkipped)) {
      builder.lines.add(line, starting.some(({ isHit }) => isHit) || (running?.isHit ?? false));
    }
    running = onLine.at(-1);
  }
}
