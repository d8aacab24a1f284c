import { type LogRunner, numberAfter } from '../runner.js';

export const unittest: LogRunner = {
  name: 'unittest',
  rules(tally) {
    let ran: number | undefined;
    function close(verdict: string, details: string): void {
      if (ran === undefined) return;
      // Each failing subtest is a failure, so there can be more failures than tests.
      const failed = Math.min(numberAfter(details, 'failures', 'errors', 'unexpected successes'), Math.max(ran, 1));
      tally.closeOutOf(ran, { failed, skipped: numberAfter(details, 'skipped', 'expected failures') });
      if (verdict === 'FAILED') tally.markBroken();
      ran = undefined;
    }
    return [
      [/^Ran (\d+) tests? in [\d.]+s$/, (count) => (ran = Number(count))],
      [/^(OK|FAILED)(?: \((.*)\))?$/, close],
    ];
  },
};
