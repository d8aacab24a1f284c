import type { LogRunner } from '../runner.js';

export const ctest: LogRunner = {
  name: 'CTest',
  rules: (tally) => [
    [
      /^\d+% tests passed(?:, (\d+) tests? failed)? out of (\d+)$/,
      (failed, total) => tally.closeOutOf(Number(total), { failed: Number(failed), skipped: 0 }),
    ],
    // CTest counts a skipped test as passed, and leaves a disabled one out. It lists both below the total.
    [/^\s+\d+ - .+ \(Skipped\)/, () => tally.add({ passed: -1, skipped: 1 })],
    [/^\s+\d+ - .+ \(Disabled\)/, () => tally.add({ skipped: 1 })],
  ],
};
