import type { TestCounts } from '../../report.js';
import type { LogRunner } from '../runner.js';
import type { Closing } from '../tally.js';

/**
 * Adds the binaries of one invocation, but no more of them than it announced: `cargo test -q` prints no `Finished`, so
 * its results would join those before it. Announcements go to standard error, and may come after their results.
 */
export const cargo: LogRunner = {
  name: 'cargo test',
  rules(tally) {
    let invocation: Closing | undefined;
    let announced = 0;
    let unannounced: TestCounts | undefined;
    let isRunning = false;

    function start(profile: string): void {
      const isBuildWithinTest = isRunning && profile === 'dev';
      if (isBuildWithinTest) return;
      invocation = undefined;
      unannounced = undefined;
      announced = 0;
    }
    function join(counts: TestCounts): void {
      invocation ??= tally.close();
      tally.add(counts, invocation);
    }
    function announce(): void {
      if (unannounced) join(unannounced);
      else announced += 1;
      unannounced = undefined;
    }
    function finish(passed: string, failed: string, ignored: string): void {
      const counts = { passed: Number(passed), failed: Number(failed), skipped: Number(ignored) };
      isRunning = false;
      if (announced === 0) {
        unannounced = tally.close(counts);
        return;
      }
      announced -= 1;
      join(counts);
    }
    return [
      [/^ +Finished `?([\w-]+)`? .*target\(s\) in /, start],
      [/^ +(?:Running (?:\S.* \(.+\)|`.+`|\S*target\S+)|Doc-tests \S+)$/, announce],
      // Since the 2024 edition, a crate's doctests can give two results. This line follows them.
      [/^all doctests ran in /, () => unannounced && announce()],
      [/^running \d+ tests?$/, () => (isRunning = true)],
      [/^test result: (?:ok|FAILED)\. (\d+) passed; (\d+) failed; (\d+) ignored;/, finish],
      [/^error: (?:test failed|doctest failed|\d+ targets? failed)/, () => tally.markBroken()],
      [/^error: could not compile .*test\)/, () => isRunning || tally.markBroken()],
    ];
  },
};
