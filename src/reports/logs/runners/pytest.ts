import { type LineRule, type LogRunner, numberBefore } from '../runner.js';

const OUTCOMES = String.raw`(?:\d+ [a-z ]+(?:, \d+ [a-z ]+)*|no tests ran)`;
const CLOSING = new RegExp(String.raw`^(=+ )?(${OUTCOMES}) in [\d.]+(?:s| seconds)(?: \([\d:]+\))?(?: =+)?$`);
const FRAMED_CLOSING = /^=+ .* in [\d.]+(?:s| seconds)(?: \([\d:]+\))? =+$/;

export const pytest: LogRunner = {
  name: 'pytest',
  rules(tally) {
    const sessions = trackSessions();
    function close(frame: string, text: string): void {
      // With -q a session has no header and no frame, so such a line within an open session is an inner one's.
      if (sessions.isInner() || (!frame && sessions.isOpen())) return;
      const counts = {
        passed: numberBefore(text, 'passed', 'xpassed'),
        failed: numberBefore(text, 'failed', 'errors?'),
        skipped: numberBefore(text, 'skipped', 'xfailed'),
      };
      if (counts.passed + counts.failed + counts.skipped > 0) tally.close(counts);
    }
    return [
      [CLOSING, close],
      [
        /^!+ (?:KeyboardInterrupt|_pytest\.outcomes\.Exit)|^INTERNALERROR>/,
        () => sessions.isInner() || tally.markBroken(),
      ],
      ...sessions.rules,
    ];
  },
};

/** The tests of a pytest plugin run sessions of their own, whose output is none of the project's figures. */
export function trackSessions(): { rules: LineRule[]; isOpen(): boolean; isInner(): boolean } {
  let depth = 0;
  let isInScratchFolder = false;
  function end(): void {
    depth = Math.max(0, depth - 1);
    isInScratchFolder = false;
  }
  return {
    rules: [
      [/^[^=]*=+ test session starts =+$/, () => (depth += 1)],
      [/^rootdir: .*[\\/]pytest-of-/, () => (isInScratchFolder = true)],
      [FRAMED_CLOSING, end],
    ],
    isOpen: () => depth > 0,
    isInner: () => depth > 1 || isInScratchFolder,
  };
}
