import type { Runner } from '../runner.js';

export const bun: Runner = {
  name: 'Bun',
  rules: (tally) => [
    [/^ +(\d+) pass$/, (count) => tally.close({ passed: Number(count) })],
    [/^ +(\d+) (?:skip|todo)$/, (count) => tally.add({ skipped: Number(count) })],
    [/^ +(\d+) fail$/, (count) => tally.add({ failed: Number(count) })],
    [/^# Unhandled error between tests$/, () => tally.markBroken()],
  ],
};
