import { mergeCoverage } from '../../reports/merge/coverage.js';
import type { Value } from '../badge.js';
import type { CoverageMeasurement } from '../measurement.js';
import { colorAt } from '../scale.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

const COLORS = { 90: 'brightgreen', 80: 'green', 70: 'yellowgreen', 60: 'yellow', 50: 'orange' };

export const coverage: BadgeSource = {
  madeFrom: 'reports',
  show: (counts) => (counts.kind === 'coverage' ? coverageValue(counts) : undefined),
  read({ settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['coverage'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'coverage');
    if (reports.length === 0) return undefined;

    const files = filesOf(reports);
    const { metric = 'lines' } = settings;
    const ratio = mergeCoverage(reports, metric, settings.merge ?? 'auto')?.ratio;
    return {
      ...coverageValue({ kind: 'coverage', metric, covered: ratio?.covered ?? 0, total: ratio?.total ?? 0 }),
      files,
    };
  },
};

function coverageValue(measurement: CoverageMeasurement): Value {
  const { covered, total } = measurement;
  if (total === 0) return { message: 'n/a', color: 'lightgrey', measurement };
  // Rounded down, so that 100% means that nothing is missed.
  const value = Math.floor((covered * 1000) / total) / 10;
  return {
    message: `${value}%`,
    color: colorAt(COLORS, value) ?? 'red',
    quantity: { value, unit: '%', better: 'higher' },
    measurement,
  };
}
