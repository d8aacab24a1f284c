import { blockRules } from '../block.js';
import type { LogRunner } from '../runner.js';

export const playwright: LogRunner = {
  name: 'Playwright',
  rules: (tally) => [
    ...blockRules(tally, /^Running \d+ tests? using \d+ workers?/, [
      [/^ {2}(\d+) failed$/, 'failed'],
      [/^ {2}(\d+) interrupted$/, 'skipped'],
      [/^ {2}(\d+) flaky$/, 'passed'],
      [/^ {2}(\d+) skipped$/, 'skipped'],
      [/^ {2}(\d+) did not run$/, 'skipped'],
      [/^ {2}(\d+) passed \([\d.]+\w+\)$/, 'passed'],
    ]),
    [/^ {2}\d+ (?:interrupted$|errors? (?:was|were) not a part of any test)/, () => tally.markBroken()],
  ],
};
