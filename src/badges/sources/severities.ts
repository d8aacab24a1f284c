import type { BadgeSettings } from '../../config/config.js';
import { SEVERITIES, type Severity } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import { plural } from '../../support/words.js';
import type { Value } from '../badge.js';
import type { FindingsMeasurement } from '../measurement.js';

/** How a message names the findings of some severities. */
interface Level {
  severities: Severity[];
  name: string;
  color: string;
}

interface LevelCount extends Level {
  count: number;
}

const RISK_LEVELS: Level[] = [
  { severities: ['critical'], name: 'critical', color: 'red' },
  { severities: ['high'], name: 'high', color: 'red' },
  { severities: ['medium'], name: 'medium', color: 'orange' },
  { severities: ['low'], name: 'low', color: 'yellow' },
  { severities: ['unknown'], name: 'unrated', color: 'orange' },
];

const LINT_LEVELS: Level[] = [
  { severities: ['critical', 'high'], name: 'error', color: 'red' },
  { severities: ['medium', 'unknown'], name: 'warning', color: 'yellow' },
  { severities: ['low'], name: 'note', color: 'yellow' },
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

/** The count of each level, from the worst. */
export function countLevels(measurement: FindingsMeasurement): LevelCount[] {
  const levels = measurement.isLint ? LINT_LEVELS : RISK_LEVELS;
  return levels.map((level) => ({ ...level, count: sum(level.severities.map((severity) => measurement[severity])) }));
}

/** As in `2 high` or `3 warnings`, for each level that has findings. */
export function describeLevels(measurement: FindingsMeasurement): string[] {
  return countLevels(measurement)
    .filter(({ count }) => count > 0)
    .map(({ name, count }) => (measurement.isLint ? plural(count, name) : `${count} ${name}`));
}

export function levelName(severity: Severity, isLint: boolean): string {
  return (isLint ? LINT_LEVELS : RISK_LEVELS).find(({ severities }) => severities.includes(severity))?.name ?? severity;
}

export function findingsValue(measurement: FindingsMeasurement): Value {
  const found = countLevels(measurement).filter(({ count }) => count > 0);
  return {
    message: describeLevels(measurement).slice(0, LEVELS_NAMED).join(', ') || 'no findings',
    color: WORST_COLOR_FIRST.find((color) => found.some((level) => level.color === color)) ?? 'brightgreen',
    quantity: { value: sum(found.map(({ count }) => count)), better: 'lower' },
    measurement,
  };
}
