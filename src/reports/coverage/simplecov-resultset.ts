import { groupBy } from '../../support/group-by.js';
import { isRecord } from '../../support/json.js';
import { compareText } from '../../support/words.js';
import type { JsonFormat } from '../format.js';
import { at, firstValue, has, objectEntries, requiredEntries, requiredList, wasHit } from '../input/json-values.js';
import { addSimplecovLines } from './simplecov-json.js';
import { contentOfBuilders, SourceFileBuilder } from './source-file-builder.js';

export const simplecovResultset: JsonFormat = {
  name: 'simplecov-resultset',
  topic: 'coverage',
  syntax: 'json',
  key: 'coverage',
  recognises(beginning) {
    const suite = firstValue(beginning);
    const coverage = at(suite, 'coverage');
    const [path = '', file] = objectEntries(coverage)[0] ?? [];
    const listsLines = /[./\\]/.test(path) && Array.isArray(at(file, 'lines') ?? file);
    return listsLines || (isRecord(coverage) && !path && has(suite, 'timestamp'));
  },
  read(document, context) {
    const files = objectEntries(document).flatMap(([, suite]) => requiredEntries(suite, 'coverage'));
    return contentOfBuilders([...groupBy(files, ([path]) => path)].map(builderOf), context);
  },
};

/** `results` has one entry for each suite that lists the file. */
function builderOf([path, results]: [string, [string, unknown][]]): SourceFileBuilder {
  const builder = new SourceFileBuilder(path);
  const branches = new Map<string, { line: number; isHit: boolean }>();
  const suites = results.map(([, result]) => (Array.isArray(result) ? result : requiredList(result, 'lines')));
  // A suite that never loaded the file only guesses which of its lines are code.
  const loaded = suites.filter((lines) => lines.some((hits) => typeof hits === 'number' && hits > 0));
  for (const lines of loaded.length > 0 ? loaded : suites) addSimplecovLines(builder, lines);
  for (const [, result] of results) {
    for (const [condition, arms] of objectEntries(at(result, 'branches'))) {
      for (const [arm, hits] of objectEntries(arms)) {
        // An arm is named like "[:then, 1, 12, 6, 12, 20]": its kind, its id, then where it starts and ends.
        const isHit = wasHit(hits) || (branches.get(condition + arm)?.isHit ?? false);
        branches.set(condition + arm, { line: Number(arm.split(',')[2]), isHit });
      }
    }
  }
  for (const [, { line, isHit }] of [...branches].sort(([a], [b]) => compareText(a, b)))
    builder.branches.add(line, isHit);
  return builder;
}
