import { type LogRunner, numberBefore } from '../runner.js';

export const nextest: LogRunner = {
  name: 'nextest',
  rules(tally) {
    function close(stoppedAfter: string, text: string): void {
      tally.close({
        passed: numberBefore(text, 'passed'),
        failed: numberBefore(text, 'failed', 'exec failed', 'timed out'),
        skipped: numberBefore(text, 'skipped'),
      });
      if (stoppedAfter) tally.markBroken();
    }
    return [[/^ *Summary \[ *[\d.]+s\] (\d+\/)?\d+ tests? run: (.*)$/, close]];
  },
};
