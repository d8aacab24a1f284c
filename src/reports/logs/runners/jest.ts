import { type LogRunner, numberBefore } from '../runner.js';

export const jest: LogRunner = {
  name: 'Jest',
  rules(tally) {
    function close(text: string): void {
      tally.close({
        passed: numberBefore(text, 'passed'),
        failed: numberBefore(text, 'failed'),
        skipped: numberBefore(text, 'skipped', 'todo'),
      });
    }
    return [
      [/^Test Suites: +\d+ failed/, () => tally.markBroken()],
      [/^Tests: +((?:\d+ \w+, )*)\d+ total$/, close],
    ];
  },
};
