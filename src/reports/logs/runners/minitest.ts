import { type LogRunner, numberBefore } from '../runner.js';

export const minitest: LogRunner = {
  name: 'Minitest',
  rules(tally) {
    function close(total: string, text: string): void {
      const counts = { failed: numberBefore(text, 'failures', 'errors'), skipped: numberBefore(text, 'skips') };
      tally.closeOutOf(Number(total), counts);
    }
    return [[/^(\d+) (?:runs|tests), \d+ assertions, (\d+ failures, \d+ errors, \d+ skips)$/, close]];
  },
};
