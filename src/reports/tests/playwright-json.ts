import type { JsonFormat } from '../format.js';
import { at, has, optionalList, requiredList, textAt } from '../input/json-values.js';
import { outcomeOfStatus, type StatusWords } from './statuses.js';
import { TestCounter } from './test-counter.js';

const STATUSES: StatusWords = { passed: ['expected', 'flaky'], failed: ['unexpected'], skipped: ['skipped'] };

export const playwrightJson: JsonFormat = {
  name: 'playwright-json',
  topic: 'tests',
  syntax: 'json',
  key: 'suites',
  // `errors` comes after the suites, so a long report is known by its settings or its first file.
  recognises(beginning) {
    if (!has(beginning, 'config') || !Array.isArray(at(beginning, 'suites'))) return false;
    const isEmpty = !has(beginning, 'suites', 0) && has(beginning, 'errors') && has(beginning, 'config', 'rootDir');
    return isEmpty || has(beginning, 'config', 'forbidOnly') || has(beginning, 'suites', 0, 'specs');
  },
  read(document, context) {
    const counter = new TestCounter(context);
    for (const file of requiredList(document, 'suites')) countSuite(counter, file, []);
    // These are outside any test, as when a file does not load or the web server does not start.
    for (const _error of optionalList(document, 'errors')) counter.addUnlisted('failed');
    return counter.finish();
  },
};

/** A spec has one test for each project, such as a browser. Its name is the one in Playwright's JUnit. */
function countSuite(counter: TestCounter, suite: unknown, groups: string[]): void {
  for (const spec of optionalList(suite, 'specs')) {
    const name = [...groups, textAt(spec, 'title')].join(' › ');
    const file = textAt(spec, 'file') || textAt(suite, 'file');
    for (const test of requiredList(spec, 'tests')) {
      const outcome = outcomeOfStatus(textAt(test, 'status'), STATUSES);
      counter.addNamed(textAt(test, 'projectName'), file, name, outcome);
      if (at(test, 'status') === 'flaky') counter.noteRetry();
    }
  }
  for (const inner of optionalList(suite, 'suites')) countSuite(counter, inner, [...groups, textAt(inner, 'title')]);
}
