import { mergeCoverage } from '../../reports/merge/coverage.js';
import { colorAt } from '../scale.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

const COLORS = { 90: 'brightgreen', 80: 'green', 70: 'yellowgreen', 60: 'yellow', 50: 'orange' };

export const coverage: BadgeSource = {
  read({ settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['coverage'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'coverage');
    if (reports.length === 0) return undefined;

    const files = filesOf(reports);
    const { metric = 'lines' } = settings;
    const ratio = mergeCoverage(reports, metric, settings.merge ?? 'auto')?.ratio;
    if (!ratio?.total) return { message: 'n/a', color: 'lightgrey', files };
    // Rounded down, so that 100% means that nothing is missed.
    const value = Math.floor((ratio.covered * 1000) / ratio.total) / 10;
    return {
      message: `${value}%`,
      color: colorAt(COLORS, value) ?? 'red',
      quantity: { value, unit: '%', better: 'higher' },
      measurement: { kind: 'coverage', metric, covered: ratio.covered, total: ratio.total },
      files,
    };
  },
};
