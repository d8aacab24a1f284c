import type { JsonFormat } from '../format.js';
import { at, has, itemsOf, optionalCount, requiredCount, textAt } from '../input/json-values.js';
import { workspacePath } from '../workspace-path.js';
import { type Outcome, Tally } from './test-counter.js';

const LISTS: [key: string, Outcome][] = [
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
    const tally = new Tally(context);
    for (const [key, outcome] of LISTS) {
      for (const test of itemsOf(at(document, key))) {
        const name = textAt(test, 'fullTitle') || textAt(test, 'title');
        tally.addNamed('', workspacePath(textAt(test, 'file')).path, name, outcome);
      }
    }
    return tally.finish({
      passed: requiredCount(document, 'stats', 'passes'),
      failed: requiredCount(document, 'stats', 'failures'),
      skipped: optionalCount(document, 'stats', 'pending'),
    });
  },
};
