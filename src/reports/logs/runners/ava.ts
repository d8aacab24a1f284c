import { blockRules } from '../block.js';
import type { LogRunner } from '../runner.js';

export const ava: LogRunner = {
  name: 'AVA',
  rules: (tally) => [
    ...blockRules(tally, /^ {2}─$/, [
      [/^ {2}(\d+) tests? failed$/, 'failed'],
      [/^ {2}(\d+) tests? passed$/, 'passed'],
      [/^ {2}(\d+) known failures?$/, 'skipped'],
      [/^ {2}(\d+) tests? skipped$/, 'skipped'],
      [/^ {2}(\d+) tests? todo$/, 'skipped'],
    ]),
    [
      /^ {2}\d+ (?:hooks? failed|uncaught exception|unhandled rejection|tests? remained pending)/,
      () => tally.markBroken(),
    ],
  ],
};
