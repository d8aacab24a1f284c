import type { LogRunner } from '../runner.js';

export const simpleCov: LogRunner = {
  name: 'SimpleCov',
  rules(tally) {
    const close = (covered: string, total: string): void => tally.addFraction(Number(covered), Number(total));
    return [
      [/^Coverage report generated .*\. (\d+) \/ (\d+) LOC \([\d.]+%\) covered\.$/, close],
      [/^Line Coverage: [\d.]+% \((\d+) \/ (\d+)\)$/, close],
    ];
  },
};
