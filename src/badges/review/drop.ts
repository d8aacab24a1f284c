import type { MergedFile } from '../../reports/merge/coverage.js';
import { subtract } from '../../support/exact.js';
import { type FileChange, lineAfterChange } from '../../support/file-change.js';
import { groupBy } from '../../support/group-by.js';
import type { Badge } from '../badge.js';
import type { PlannedBadge } from '../plan.js';
import { coveredFiles } from '../sources/coverage.js';
import { describeBreach, exactCoverageOf } from '../thresholds.js';
import type { ComparedBadge } from './compared-badge.js';
import { measurePatch, unitedLines } from './patch.js';
import { detailsBehind, type Measured, type Sides } from './sides.js';

/** As in `the drop of coverage is 2 points, above 0.5 points`. Undefined if `max-drop` holds for this badge. */
export async function describeDrop(
  { planned, base, now }: ComparedBadge,
  maxDrop: number,
  sides: Sides,
): Promise<string | undefined> {
  const [before, after] = [base && exactCoverageOf(base), now && exactCoverageOf(now)];
  if (!base || !now || before === undefined || after === undefined) return undefined;
  const drop = { subject: `the drop of ${planned.name}`, value: subtract(before, after), unit: ' points' };
  const breach = describeBreach(drop, { max: maxDrop });
  if (!breach || missesMoreThanLines(base, now)) return breach;
  return (await isOnlyDeletion(planned, sides)) ? undefined : breach;
}

/** A branch or a function can lose its cover while every line keeps its own. */
function missesMoreThanLines({ measurement: before }: Badge, { measurement: after }: Badge): boolean {
  if (before?.kind !== 'coverage' || after?.kind !== 'coverage' || after.metric === 'lines') return false;
  return after.total - after.covered > before.total - before.covered;
}

/** Whether the figure fell only because covered code was deleted: no line lost its cover, and no new line lacks it. */
async function isOnlyDeletion(badge: PlannedBadge, sides: Sides): Promise<boolean> {
  const patch = await measurePatch([badge], sides);
  if (patch.covered < patch.total) return false;
  const [before, after] = [await filesByPath(badge, sides.base), await filesByPath(badge, sides.now)];
  // Totals alone cannot show it.
  if (before.size === 0) return false;

  const changes = new Map(sides.changes.map((change) => [change.oldPath, change]));
  return [...before].every(([oldPath, records]) => {
    const change = changes.get(oldPath) ?? { path: oldPath, oldPath, hunks: [] };
    const isDeleted = !after.has(change.path) && !sides.now.evidence.trackedFiles?.has(change.path);
    return isDeleted || keepsItsCover(records, after.get(change.path) ?? [], change);
  });
}

function keepsItsCover(before: MergedFile[], after: MergedFile[], change: FileChange): boolean {
  const covered = unitedLines(before)?.covered;
  if (!covered) return false;
  const remaining = covered.flatMap((line) => lineAfterChange(change, line) ?? []);
  // Many tools leave out a file that no test loads any more.
  if (after.length === 0) return remaining.length === 0;
  const lines = unitedLines(after);
  if (!lines || change.isUnnumbered) return false;
  const uncovered = new Set(lines.uncovered);
  return !remaining.some((line) => uncovered.has(line));
}

async function filesByPath(badge: PlannedBadge, side: Measured | undefined): Promise<Map<string, MergedFile[]>> {
  return groupBy(await coveredFiles(badge, await detailsBehind(badge, side)), ({ path }) => path);
}
