import type { JsonFormat } from '../format.js';
import {
  at,
  entriesOf,
  firstValue,
  has,
  itemsOf,
  requiredCount,
  requiredEntries,
  wasHit,
} from '../input/json-values.js';
import { METRICS } from '../report.js';
import { measuresOf, SourceDraft } from './source-file-builder.js';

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
  read: (document, context) => measuresOf(entriesOf(document).map(draftOf), context, METRICS),
};

/** Some versions wrap each file's coverage. */
function dataOf(file: unknown): unknown {
  return at(file, 'data') ?? file;
}

function draftOf([path, file]: [string, unknown]): SourceDraft {
  const data = dataOf(file);
  const draft = new SourceDraft(path);
  for (const [id, hits] of requiredEntries(data, 's')) {
    draft.lines.add(requiredCount(data, 'statementMap', id, 'start', 'line'), wasHit(hits));
  }
  for (const [id, counts] of entriesOf(at(data, 'b'))) {
    const line = lineOf(at(data, 'branchMap', id), 'loc');
    for (const hits of itemsOf(counts)) draft.branches.add(line, wasHit(hits));
  }
  for (const [id, hits] of entriesOf(at(data, 'f'))) {
    draft.functions.add(lineOf(at(data, 'fnMap', id), 'decl'), wasHit(hits));
  }
  return draft;
}

function lineOf(entry: unknown, location: string): number {
  return Number(at(entry, location, 'start', 'line') ?? at(entry, 'line'));
}
