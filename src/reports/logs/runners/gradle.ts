import type { LogRunner } from '../runner.js';

/** Gradle counts only when a test fails, so its count would give a badge that is never green. */
export const gradle: LogRunner = {
  name: 'Gradle',
  rules(tally) {
    function close(): void {
      tally.closeWithoutCount();
      tally.markBroken();
    }
    return [[/^\d+ tests? completed, \d+ failed/, close]];
  },
};
