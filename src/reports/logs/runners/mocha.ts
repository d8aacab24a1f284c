import type { LogRunner } from '../runner.js';

export const mocha: LogRunner = {
  name: 'Mocha',
  rules: (tally) => [
    [/^ *(\d+) passing \(\d[\w. ]*\)$/, (count) => tally.close({ passed: Number(count) })],
    [/^ {2}(\d+) pending$/, (count) => tally.add({ skipped: Number(count) })],
    [/^ {2}(\d+) failing$/, (count) => tally.add({ failed: Number(count) })],
  ],
};
