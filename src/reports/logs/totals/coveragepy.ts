import type { LogRunner } from '../runner.js';
import { trackSessions } from '../runners/pytest.js';

/** The printed percentage is rounded and mixes in branches, so the total is worked out from the statements. */
export const coveragePy: LogRunner = {
  name: 'coverage.py',
  rules(tally) {
    const sessions = trackSessions();
    let isInTable = false;
    function close(statements: string, missed: string): void {
      if (isInTable) tally.addFraction(Number(statements) - Number(missed), Number(statements));
      isInTable = false;
    }
    return [
      [/^Name +Stmts +Miss /, () => (isInTable = !sessions.isInner())],
      [/^TOTAL +(\d+) +(\d+) [\d ]*[\d.]+%/, close],
      ...sessions.rules,
    ];
  },
};
