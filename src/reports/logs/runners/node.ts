import type { LogRunner } from '../runner.js';

/** `node --test`, with the TAP reporter or the spec reporter. */
export const node: LogRunner = {
  name: 'node --test',
  rules: (tally) => [
    [/^[#ℹ] pass +(\d+)$/, (count) => tally.close({ passed: Number(count) })],
    [/^[#ℹ] (?:fail|cancelled) +(\d+)$/, (count) => tally.add({ failed: Number(count) })],
    [/^[#ℹ] (?:skipped|todo) +(\d+)$/, (count) => tally.add({ skipped: Number(count) })],
  ],
};
