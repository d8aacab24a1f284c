import type { LogRunner } from '../runner.js';

export const phpunitCoverage: LogRunner = {
  name: 'PHPUnit',
  rules(tally) {
    let isInSummary = false;
    function close(covered: string, total: string): void {
      if (isInSummary) tally.addFraction(Number(covered), Number(total));
      isInSummary = false;
    }
    return [
      [/^ *(?:Code Coverage Report )?Summary:$/, () => (isInSummary = true)],
      [/^ +Lines: +[\d.]+% \( *(\d+)\/ *(\d+)\)$/, close],
    ];
  },
};
