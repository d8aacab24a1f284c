import type { JsonFormat } from '../format.js';
import { at, firstValue, has, objectEntries } from '../input/json-values.js';
import { jsonTotals } from './json-totals.js';
import { totalsOf } from './source-file-builder.js';

export const istanbulSummary: JsonFormat = {
  name: 'istanbul-summary',
  topic: 'coverage',
  syntax: 'json',
  key: 'covered',
  recognises: (beginning) => {
    const lines = at(at(beginning, 'total') ?? firstValue(beginning), 'lines');
    return has(lines, 'covered') && has(lines, 'total');
  },
  read(document) {
    const sources = objectEntries(document)
      .filter(([path]) => path !== 'total')
      .map(([path, summary]) => ({ path, totals: jsonTotals(summary, 'total'), points: {} }));
    const totals = has(document, 'total') ? jsonTotals(at(document, 'total'), 'total') : totalsOf(sources);
    return { kind: 'coverage', totals, sources };
  },
};
