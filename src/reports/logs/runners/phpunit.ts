import { type LogRunner, numberAfter } from '../runner.js';

export const phpunit: LogRunner = {
  name: 'PHPUnit',
  rules(tally) {
    function close(total: string, text: string): void {
      const failed = numberAfter(text, 'Errors', 'Failures');
      tally.closeOutOf(Number(total), { failed, skipped: numberAfter(text, 'Skipped', 'Incomplete') });
    }
    return [
      [/^OK \((\d+) tests?, \d+ assertions?\)$/, (total) => tally.close({ passed: Number(total) })],
      [/^Tests: (\d+), Assertions: \d+(.*)\.$/, close],
    ];
  },
};
