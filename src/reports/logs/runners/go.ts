import type { LogRunner } from '../runner.js';

/** Bounds the memory that one package can take. Further tests go uncounted. */
const MOST_TESTS = 50_000;

/** Without `-v` Go names only the tests that fail. Those have no `=== RUN` line, and so are not counted. */
export const go: LogRunner = {
  name: 'go test',
  rules(tally) {
    // By name, because `-count` runs each test several times.
    const outcomes = new Map<string, string>();
    function start(test: string): void {
      if (!outcomes.has(test) && outcomes.size < MOST_TESTS) outcomes.set(test, 'RUN');
    }
    function end(outcome: string, test: string): void {
      if (outcomes.has(test) && outcomes.get(test) !== 'FAIL') outcomes.set(test, outcome);
    }
    function close(verdict: string, name: string): void {
      const count = (wanted: string): number => [...outcomes.values()].filter((outcome) => outcome === wanted).length;
      // In a package that passed, a failure is the output of a test that runs tests of its own.
      const failed = verdict === 'FAIL' ? count('FAIL') : 0;
      if (outcomes.size > 0) tally.close({ passed: count('PASS'), failed, skipped: count('SKIP') }, name);
      else tally.closeWithoutCount();
      if (verdict === 'FAIL') tally.markBroken();
      outcomes.clear();
    }
    return [
      [/^=== RUN +(\S+)$/, start],
      [/^ *--- (PASS|FAIL|SKIP): (\S+) \(/, end],
      [/^(ok|FAIL) *\t(\S+)/, close],
    ];
  },
};
