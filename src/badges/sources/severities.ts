import type { BadgeSettings } from '../../config/config.js';
import { SEVERITIES, type Severity } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import { plural } from '../../support/words.js';
import type { Value } from '../badge.js';
import type { FindingsMeasurement } from '../measurement.js';

/** How a message names the findings of some severities. */
interface Level {
  severities: Severity[];
  describe(count: number): string;
  color: string;
}

const RISK_LEVELS: Level[] = [
  { severities: ['critical'], describe: (count) => `${count} critical`, color: 'red' },
  { severities: ['high'], describe: (count) => `${count} high`, color: 'red' },
  { severities: ['medium'], describe: (count) => `${count} medium`, color: 'orange' },
  { severities: ['low'], describe: (count) => `${count} low`, color: 'yellow' },
  { severities: ['unknown'], describe: (count) => `${count} unrated`, color: 'orange' },
];

const LINT_LEVELS: Level[] = [
  { severities: ['critical', 'high'], describe: (count) => plural(count, 'error'), color: 'red' },
  { severities: ['medium', 'unknown'], describe: (count) => plural(count, 'warning'), color: 'yellow' },
  { severities: ['low'], describe: (count) => plural(count, 'note'), color: 'yellow' },
];

const WORST_COLOR_FIRST = ['red', 'orange', 'yellow'];
const LEVELS_NAMED = 2;

export function measureFindings(
  countOf: (severity: Severity) => number,
  { minSeverity = 'low' }: BadgeSettings,
): FindingsMeasurement {
  const count = (severity: Severity): number =>
    SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(minSeverity) ? countOf(severity) : 0;
  return {
    kind: 'findings',
    critical: count('critical'),
    high: count('high'),
    medium: count('medium'),
    low: count('low'),
    // An unrated finding passes any `min-severity`, since nothing shows that it is lower.
    unknown: countOf('unknown'),
  };
}

export function findingsValue(measurement: FindingsMeasurement): Value {
  const levels = measurement.isLint ? LINT_LEVELS : RISK_LEVELS;
  const found = levels
    .map((level) => ({ ...level, count: sum(level.severities.map((severity) => measurement[severity])) }))
    .filter(({ count }) => count > 0);
  const worst = found.slice(0, LEVELS_NAMED).map(({ describe, count }) => describe(count));
  return {
    message: worst.join(', ') || 'no findings',
    color: WORST_COLOR_FIRST.find((color) => found.some((level) => level.color === color)) ?? 'brightgreen',
    quantity: { value: sum(found.map(({ count }) => count)), better: 'lower' },
    measurement,
  };
}
