import type { Badge } from '../../badges/badge.js';
import { hasFailures, isMeasurement, verdictOf } from '../../badges/measurement.js';

/** `attention`: nothing failed, but a finding is serious, or the value is not that of the newest run. */
export type Health = 'failing' | 'attention' | 'passing' | 'neutral';

export interface OverallHealth {
  health: Health;
  headline: string;
  /** The badges that it rests on, if it is bad news. */
  concerns: Badge[];
}

/** Shapes as well as colours, for the pages that GitHub renders. */
export const HEALTH_MARKS: Record<Health, string> = { failing: '❌', attention: '⚠️', passing: '✅', neutral: '' };

type Judged = Pick<Badge, 'source' | 'message' | 'color' | 'measurement' | 'isError' | 'unknown'> & { kept?: unknown };

export function healthOf(badge: Judged): Health {
  const { measurement, source, color } = badge;
  // A value that was stored without its counts shows trouble only by its colour.
  const isRed = !isMeasurement(measurement) && color === 'red';
  if (hasFailures(badge) || (isRed && source === 'tests')) return 'failing';
  if (badge.isError || badge.unknown || badge.kept) return 'attention';
  if (isRed && (source === 'findings' || source === 'alerts')) return 'attention';
  if (measurement?.kind === 'findings' && measurement.critical + measurement.high > 0) return 'attention';
  const hasPassedTests = measurement?.kind === 'tests' && measurement.passed > 0;
  return hasPassedTests || verdictOf(badge) === 'passing' ? 'passing' : 'neutral';
}

/**
 * The verdict with which `details.md`, the status page and the job summary open.
 * If it is `failing`, a second one follows for any badges that only need attention.
 */
export function verdictsOn(badges: Badge[]): [OverallHealth, ...OverallHealth[]] {
  const having = (health: Health): Badge[] => badges.filter((badge) => healthOf(badge) === health);
  const badNews: OverallHealth[] = [
    { health: 'failing', headline: 'Failing', concerns: having('failing') },
    { health: 'attention', headline: 'Needs attention', concerns: having('attention') },
  ];
  const [worst, ...others] = badNews.filter(({ concerns }) => concerns.length > 0);
  if (worst) return [worst, ...others];
  if (having('passing').length > 0) return [{ health: 'passing', headline: 'Passing', concerns: [] }];
  return [{ health: 'neutral', headline: 'No failure is known', concerns: [] }];
}

/** Follows the badge's label in a verdict, as in `(3 failed)`. Empty where the verdict has said it all. */
export function describeConcern(badge: Badge): string {
  const { message, measurement, kept } = badge;
  const value = measurement?.kind === 'tests' && measurement.failed > 0 ? `${measurement.failed} failed` : message;
  const facts = [value !== 'failing' && value, kept && 'from an earlier run'].filter(Boolean);
  return facts.length > 0 ? `(${facts.join(', ')})` : '';
}
