import { type LogRunner, numberBefore } from '../runner.js';

/** `dart test` and `flutter test`: first the reporter that they choose on Actions, then the expanded one. */
export const dart: LogRunner = {
  name: 'Dart',
  rules(tally) {
    function close(passed: string, rest: string): void {
      tally.close({
        passed: Number(passed),
        failed: numberBefore(rest, 'failed'),
        skipped: numberBefore(rest, 'skipped'),
      });
    }
    return [
      [/^(?:🎉 )?(\d+) tests? passed((?:, \d+ (?:failed|skipped))*)\.$/, close],
      [
        /^[\d:]+ \+(\d+)(?: ~(\d+))?(?: -(\d+))?: (?:All (?:other )?tests passed!|Some tests failed\.)$/,
        (passed, skipped, failed) =>
          tally.close({ passed: Number(passed), failed: Number(failed), skipped: Number(skipped) }),
      ],
    ];
  },
};
