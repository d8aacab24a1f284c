import type { LogRunner } from '../runner.js';

/** The table of nyc, c8, Jest and Vitest. Its fourth column is `% Lines`. */
export const istanbul: LogRunner = {
  name: 'istanbul',
  rules(tally) {
    function close(...columns: string[]): void {
      const hasMeasuredNothing = columns.every((column) => column === '0');
      if (!hasMeasuredNothing) tally.addPercent(Number(columns[3]));
    }
    return [[/^All files *\| *([\d.]+) *\| *([\d.]+) *\| *([\d.]+) *\| *([\d.]+) *\|/, close]];
  },
};
