import type { JsonFormat } from '../format.js';
import {
  arrayItems,
  at,
  firstValue,
  has,
  objectEntries,
  requiredCount,
  requiredEntries,
  wasHit,
} from '../input/json-values.js';
import { METRICS, type SourceCoverage } from '../report.js';
import { finishOrCount, SourceFileBuilder, totalsOf } from './source-file-builder.js';

export const istanbulFinal: JsonFormat = {
  name: 'istanbul-final',
  topic: 'coverage',
  syntax: 'json',
  key: 'statementMap',
  recognises: (beginning) => {
    const file = dataOf(firstValue(beginning));
    return (
      has(file, 'statementMap') || (has(file, 'path') && has(file, 's')) || (has(file, 'b') && has(file, 'branchMap'))
    );
  },
  reducers: ({ linePool }) => [{ path: ['*'], reduce: (file, path) => finishOrCount(builderOf(path, file), linePool) }],
  read(document) {
    const sources = objectEntries(document).map(([, source]) => source as SourceCoverage);
    return { kind: 'coverage', totals: totalsOf(sources, METRICS), sources };
  },
};

/** Some versions wrap each file's coverage. */
function dataOf(file: unknown): unknown {
  return at(file, 'data') ?? file;
}

function builderOf(path: string, file: unknown): SourceFileBuilder {
  const data = dataOf(file);
  const builder = new SourceFileBuilder(path);
  for (const [id, hits] of requiredEntries(data, 's')) {
    const line = requiredCount(data, 'statementMap', id, 'start', 'line');
    builder.lines.add(line, wasHit(hits));
    builder.statements.add(line, wasHit(hits));
  }
  for (const [id, counts] of objectEntries(at(data, 'b'))) {
    const line = lineOf(at(data, 'branchMap', id), 'loc');
    for (const hits of arrayItems(counts)) builder.branches.add(line, wasHit(hits));
  }
  for (const [id, hits] of objectEntries(at(data, 'f'))) {
    builder.functions.add(lineOf(at(data, 'fnMap', id), 'decl'), wasHit(hits));
  }
  return builder;
}

function lineOf(entry: unknown, location: string): number {
  return Number(at(entry, location, 'start', 'line') ?? at(entry, 'line'));
}
