import type { BadgeSettings } from '../../config/config.js';
import { SEVERITIES, type Severity } from '../../reports/report.js';
import { sum } from '../../support/numbers.js';
import { plural } from '../../support/words.js';
import type { Reading } from '../badge.js';

export interface Level {
  severities: Severity[];
  describe(count: number): string;
  color: string;
}

const rated = (severity: Severity, color: string, word: string = severity): Level => ({
  severities: [severity],
  describe: (count) => `${count} ${word}`,
  color,
});

export const RISK_LEVELS: Level[] = [
  rated('critical', 'red'),
  rated('high', 'red'),
  rated('medium', 'orange'),
  rated('low', 'yellow'),
  rated('unknown', 'orange', 'unrated'),
];

export const LINT_LEVELS: Level[] = [
  { severities: ['critical', 'high'], describe: (count) => plural(count, 'error'), color: 'red' },
  { severities: ['medium', 'unknown'], describe: (count) => plural(count, 'warning'), color: 'yellow' },
  { severities: ['low'], describe: (count) => plural(count, 'note'), color: 'yellow' },
];

const WORST_COLOR_FIRST = ['red', 'orange', 'yellow'];

/** Names the two worst levels. An unrated finding passes any `minSeverity`: nothing shows that it is lower. */
export function findingsReading(
  countOf: (severity: Severity) => number,
  levels: Level[],
  { minSeverity = 'low' }: BadgeSettings,
): Reading {
  const counts = (severity: Severity): boolean =>
    severity === 'unknown' || SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(minSeverity);
  const found = levels
    .map((level) => ({ ...level, count: sum(level.severities.filter(counts).map(countOf)) }))
    .filter(({ count }) => count > 0);
  return {
    message:
      found
        .slice(0, 2)
        .map(({ describe, count }) => describe(count))
        .join(', ') || 'no findings',
    color: WORST_COLOR_FIRST.find((color) => found.some((level) => level.color === color)) ?? 'brightgreen',
    quantity: { value: sum(found.map(({ count }) => count)), better: 'lower' },
  };
}
