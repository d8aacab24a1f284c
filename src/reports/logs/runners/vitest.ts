import { type LogRunner, numberBefore } from '../runner.js';

export const vitest: LogRunner = {
  name: 'Vitest',
  rules(tally) {
    function close(text: string): void {
      tally.close({
        passed: numberBefore(text, 'passed'),
        failed: numberBefore(text, 'failed'),
        skipped: numberBefore(text, 'skipped', 'todo', 'expected fail'),
      });
    }
    return [
      [/^ *(?:Test Files {2}\d+ failed|Errors {2}\d+ errors?$)/, () => tally.markBroken()],
      [/^ *Tests {2}(\d+ [a-z ]+(?:\| \d+ [a-z ]+)*)\(\d+\)$/, close],
    ];
  },
};
