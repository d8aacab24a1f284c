import { plural } from '../support/words.js';
import type { Badge } from './badge.js';
import { type FindingsMeasurement, isMeasurement, verdictOf } from './measurement.js';
import { countLevels } from './sources/severities.js';

export interface Change {
  /** As in `▲ +1.5%, better` or `3 new failures`. */
  text: string;
  direction: 'better' | 'worse' | 'neutral';
}

type Compared = Pick<Badge, 'source' | 'message' | 'quantity' | 'measurement' | 'isError' | 'unknown'>;

/** Failures, critical findings and high ones. The first count that differs decides a comparison. */
type SeriousCounts = [failures: number, critical: number, high: number];

/** How a badge moved, and whether that is for the better. Undefined if it did not move. */
export function describeChange(before: Compared, after: Compared): Change | undefined {
  if (before.message === after.message) return undefined;
  const difference = differenceOf(before, after);
  const amount = describeDifference(difference, after.quantity?.unit);
  const gain = gainOf(before, after, difference);
  const news = describeNews(before, after, gain);
  if (gain === 0) return { text: news ?? amount, direction: 'neutral' };
  const direction = gain > 0 ? 'better' : 'worse';
  return { text: news ?? `${amount}, ${direction}`, direction };
}

/** What matters more than the difference of the two numbers, if anything does. */
function describeNews(before: Compared, after: Compared, gain: number): string | undefined {
  const [was, is] = [before.measurement, after.measurement].map((stored) =>
    isMeasurement(stored) ? stored : undefined,
  );
  if (is?.kind === 'incomplete') return 'now incomplete';
  if (was?.kind === 'findings' && is?.kind === 'findings') return describeFindings(was, is, gain);
  if (was?.kind === 'tests' && is?.kind === 'tests') {
    if (is.failed !== was.failed) return describeCount(is.failed - was.failed, 'failure');
    return is.passed === was.passed ? describeCount(is.skipped - was.skipped, 'skipped test') : undefined;
  }
  if (is?.kind === 'tests' && is.failed > 0) return plural(is.failed, 'failure');
  const wasFailing = (seriousCountsOf(before)?.[0] ?? 0) > 0;
  if (verdictOf(after) === 'failing') return wasFailing ? 'still failing' : 'now failing';
  const isPassing = verdictOf(after) === 'passing' || is?.kind === 'tests';
  return wasFailing && isPassing ? 'passing again' : undefined;
}

/** Names the worst level that moved the way that the whole did. */
function describeFindings(was: FindingsMeasurement, is: FindingsMeasurement, gain: number): string | undefined {
  const earlier = countLevels({ ...was, isLint: is.isLint });
  const moved = countLevels(is)
    .map(({ name, count }, level) => ({ name, difference: count - (earlier[level]?.count ?? 0) }))
    .find(({ difference }) => difference !== 0 && difference * gain <= 0);
  return moved && describeCount(moved.difference, is.isLint ? moved.name : `${moved.name} finding`);
}

function describeCount(difference: number, noun: string): string | undefined {
  if (difference === 0) return undefined;
  return difference > 0 ? plural(difference, `new ${noun}`) : plural(-difference, `fewer ${noun}`);
}

function differenceOf(before: Compared, after: Compared): number {
  if (!before.quantity || !after.quantity) return 0;
  // Rounding hides the noise of binary fractions, as in 0.3 - 0.1.
  return Number((after.quantity.value - before.quantity.value).toFixed(6));
}

function describeDifference(difference: number, unit = ''): string {
  if (difference > 0) return `▲ +${difference}${unit}`;
  if (difference < 0) return `▼ ${difference}${unit}`;
  return 'changed';
}

/** Above 0 for better, below 0 for worse. A new failure outweighs any number of new passes. */
function gainOf(before: Compared, after: Compared, difference: number): number {
  if ([before, after].some((value) => value.unknown || value.isError)) return 0;
  const quantityGain = difference * { higher: 1, lower: -1, neither: 0 }[after.quantity?.better ?? 'neither'];
  const [was, is] = [seriousCountsOf(before), seriousCountsOf(after)];
  if (was && is) return was[0] - is[0] || was[1] - is[1] || was[2] - is[2] || quantityGain;

  // One value was stored without its counts, so a gain is certain only if nothing serious is left.
  const isClean = is?.every((count) => count === 0);
  return isClean ? quantityGain : Math.min(quantityGain, 0);
}

/** Undefined for a count of tests or findings that was stored without its measurement. */
function seriousCountsOf(value: Compared): SeriousCounts | undefined {
  if (!['status', 'tests', 'findings', 'alerts'].includes(value.source)) return [0, 0, 0];
  const verdict = verdictOf(value);
  if (verdict) return [verdict === 'failing' ? 1 : 0, 0, 0];
  const { measurement } = value;
  if (!isMeasurement(measurement)) return undefined;
  if (measurement.kind === 'incomplete') return [1, 0, 0];
  if (measurement.kind === 'tests') return [measurement.failed, 0, 0];
  if (measurement.kind === 'findings') return [0, measurement.critical, measurement.high];
  return [0, 0, 0];
}
