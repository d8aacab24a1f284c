import { groupBy } from '../../support/group-by.js';
import { compareText } from '../../support/words.js';
import type { JsonFormat } from '../format.js';
import {
  at,
  entriesOf,
  firstValue,
  has,
  isObject,
  requiredEntries,
  requiredList,
  wasHit,
} from '../input/json-values.js';
import { addSimplecovLines } from './simplecov-json.js';
import { measuresOf, SourceDraft } from './source-file-builder.js';

export const simplecovResultset: JsonFormat = {
  name: 'simplecov-resultset',
  topic: 'coverage',
  syntax: 'json',
  key: 'coverage',
  recognises(beginning) {
    const suite = firstValue(beginning);
    const coverage = at(suite, 'coverage');
    const [path = '', file] = entriesOf(coverage)[0] ?? [];
    const listsLines = /[./\\]/.test(path) && Array.isArray(at(file, 'lines') ?? file);
    return listsLines || (isObject(coverage) && !path && has(suite, 'timestamp'));
  },
  read(document, context) {
    const files = entriesOf(document).flatMap(([, suite]) => requiredEntries(suite, 'coverage'));
    return measuresOf([...groupBy(files, ([path]) => path)].map(draftOf), context);
  },
};

/** `results` has one entry for each suite that loaded the file. */
function draftOf([path, results]: [string, [string, unknown][]]): SourceDraft {
  const draft = new SourceDraft(path);
  const branches = new Map<string, { line: number; isHit: boolean }>();
  for (const [, result] of results) {
    addSimplecovLines(draft, Array.isArray(result) ? result : requiredList(result, 'lines'));
    for (const [condition, arms] of entriesOf(at(result, 'branches'))) {
      for (const [arm, hits] of entriesOf(arms)) {
        // An arm is named like "[:then, 1, 12, 6, 12, 20]": its kind, its id, then where it starts and ends.
        const isHit = wasHit(hits) || (branches.get(condition + arm)?.isHit ?? false);
        branches.set(condition + arm, { line: Number(arm.split(',')[2]), isHit });
      }
    }
  }
  for (const [, { line, isHit }] of [...branches].sort(([a], [b]) => compareText(a, b)))
    draft.branches.add(line, isHit);
  return draft;
}
