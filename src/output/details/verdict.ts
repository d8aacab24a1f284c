import type { Badge } from '../../badges/badge.js';
import { hasFailures, isMeasurement, verdictOf } from '../../badges/measurement.js';

/** `attention`: nothing failed, but a finding is serious, or the value is not that of the newest run. */
export type Health = 'failing' | 'attention' | 'passing' | 'neutral';

export interface OverallVerdict {
  health: Health;
  headline: string;
  /** The badges that are failing, then those that need attention. */
  concerns: Badge[];
}

/** Shapes as well as colours, for the pages that GitHub renders. */
export const HEALTH_MARKS: Record<Health, string> = { failing: '❌', attention: '⚠️', passing: '✅', neutral: '' };

export function healthOf(badge: Badge): Health {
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

/** The one verdict with which `details.md`, the status page and the job summary open. */
export function overallVerdict(badges: Badge[]): OverallVerdict {
  const having = (health: Health): Badge[] => badges.filter((badge) => healthOf(badge) === health);
  const concerns = [...having('failing'), ...having('attention')];
  if (having('failing').length > 0) return { health: 'failing', headline: 'Failing', concerns };
  if (concerns.length > 0) return { health: 'attention', headline: 'Needs attention', concerns };
  if (having('passing').length > 0) return { health: 'passing', headline: 'Passing', concerns };
  return { health: 'neutral', headline: 'No failure is known', concerns };
}

/** Follows the badge's label in the verdict. */
export function describeConcern({ message, measurement, kept }: Badge): string {
  const text = measurement?.kind === 'tests' && measurement.failed > 0 ? `${measurement.failed} failed` : message;
  return kept ? `${text}, from an earlier run` : text;
}
