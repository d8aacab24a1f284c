import type { LogRunner } from '../runner.js';

export const bun: LogRunner = {
  name: 'Bun',
  rules: (tally) => [
    [/^ +(\d+) pass$/, (count) => tally.close({ passed: Number(count) })],
    [/^ +(\d+) (?:skip|todo)$/, (count) => tally.add({ skipped: Number(count) })],
    [/^ +(\d+) fail$/, (count) => tally.add({ failed: Number(count) })],
    [/^# Unhandled error between tests$/, () => tally.markBroken()],
  ],
};
