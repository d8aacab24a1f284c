import { measuredPaths } from '../../reports/merge/measured-paths.js';
import type { Report } from '../../reports/report.js';
import type { PlannedBadge } from '../plan.js';
import { sourceFilter } from '../sources/coverage.js';
import { evidenceBehind, type Sides } from './sides.js';

/**
 * The base's reports of which no file is measured now, though the repository still holds some. A job that tests only
 * the affected packages leaves such reports out of an artifact that is still there, so no part shows their absence.
 */
export async function findAbsentReports(planned: PlannedBadge, sides: Sides): Promise<string[]> {
  const isOfBadge = ({ kind }: Report): boolean => kind === planned.source;
  const [before, now] = [await evidenceBehind(planned, sides.base), await evidenceBehind(planned, sides.now)];
  const [reportsBefore, reportsNow] = [before.reports.filter(isOfBadge), now.reports.filter(isOfBadge)];
  if (reportsNow.length >= reportsBefore.length) return [];

  const measuredNow = new Set([...measuredPaths(reportsNow, now.trackedFiles).values()].flat());
  const includes = await sourceFilter(planned.settings.paths);
  const isAbsent = (paths: string[]): boolean => {
    const held = paths.filter((path) => now.trackedFiles?.has(path) && (includes?.(path, false) ?? true));
    return held.length > 0 && !held.some((path) => measuredNow.has(path));
  };
  return [...measuredPaths(reportsBefore, before.trackedFiles)]
    .filter(([, paths]) => isAbsent(paths))
    .map(([{ file }]) => file.path);
}
