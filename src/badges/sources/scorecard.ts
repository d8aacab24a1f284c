import { colorAt } from '../scale.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

const COLORS = { 8: 'brightgreen', 7: 'green', 6: 'yellowgreen', 5: 'yellow', 3: 'orange' };

/** Of several scores, the lowest. Scorecard gives -1 when it could not judge. */
export const scorecard: BadgeSource = {
  madeFrom: 'reports',
  read(_, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['scorecard'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'scorecard');
    if (reports.length === 0) return undefined;

    const files = filesOf(reports);
    const value = Math.min(...reports.map(({ score }) => score));
    if (value < 0) return { message: 'n/a', color: 'lightgrey', files };
    return {
      message: String(value),
      color: colorAt(COLORS, value) ?? 'red',
      quantity: { value, better: 'higher' },
      files,
    };
  },
};
