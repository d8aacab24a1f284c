import { mergeCoverage } from '../../reports/merge/coverage.js';
import { colorAt } from '../scale.js';
import type { Source } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

const COLORS = { 90: 'brightgreen', 80: 'green', 70: 'yellowgreen', 60: 'yellow', 50: 'orange' };

export const coverage: Source = ({ settings }, evidence, log) => {
  const invalid = invalidReading(evidence.reports, ['coverage'], log);
  const reports = ofKind(evidence.reports, 'coverage');
  if (invalid || reports.length === 0) return invalid;

  const files = filesOf(reports);
  const ratio = mergeCoverage(reports, settings.metric ?? 'lines', settings.merge ?? 'auto')?.ratio;
  if (!ratio?.total) return { message: 'n/a', color: 'lightgrey', files };
  // Rounded down, so that 100% means that nothing is missed.
  const value = Math.floor((ratio.covered * 1000) / ratio.total) / 10;
  return {
    message: `${value}%`,
    color: colorAt(COLORS, value) ?? 'red',
    quantity: { value, unit: '%', better: 'higher' },
    files,
  };
};
