import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, optionalCount, requiredCount, textAt } from '../input/json-values.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

const LISTS: [key: string, TestOutcome][] = [
  ['passes', 'passed'],
  ['failures', 'failed'],
  ['pending', 'skipped'],
];

export const mochaJson: JsonFormat = {
  name: 'mocha-json',
  topic: 'tests',
  syntax: 'json',
  key: 'passes',
  recognises: (beginning) =>
    (has(beginning, 'stats', 'passes') && ['suites', 'failures'].some((key) => has(beginning, 'stats', key))) ||
    ['tests', 'passes', 'failures'].some((key) => has(beginning, key, 0, 'fullTitle')),
  read(document, context) {
    const counter = new TestCounter(context);
    for (const [key, outcome] of LISTS) {
      for (const test of arrayItems(at(document, key))) {
        const name = textAt(test, 'fullTitle') || textAt(test, 'title');
        counter.addNamed('', '', name, outcome, textAt(test, 'file'));
      }
    }
    return counter.finish({
      passed: requiredCount(document, 'stats', 'passes'),
      failed: requiredCount(document, 'stats', 'failures'),
      skipped: optionalCount(document, 'stats', 'pending'),
    });
  },
};
