import { SILENT } from '../../support/log.js';
import type { Badge } from '../badge.js';
import { type Change, describeChange } from '../compare.js';
import type { Evidence } from '../evidence.js';
import { hasFailures } from '../measurement.js';
import { isUploadOf } from '../parts/collected.js';
import { hasFailed, outcomeOfJobs } from '../parts/jobs.js';
import { currentRunOf, type Part, stillCounts } from '../parts/part.js';
import type { PlannedBadge } from '../plan.js';
import { evidenceFor, readBadge } from '../read-badge.js';
import type { Run } from '../run.js';
import { SOURCES } from '../sources/table.js';
import { findAbsentReports } from './absent-reports.js';
import { badgeNamed, isOwnFile, ownRuns, type Sides } from './sides.js';

/**
 * - `measured`: the runs gave a whole value, perhaps with carried parts.
 * - `carried`: none of its parts ran, so the value is the base's.
 * - `missing`: some or all of its evidence did not come, though nothing failed.
 * - `lost`: a job failed without its part, or a report or an artifact cannot be read.
 */
export type Standing = 'measured' | 'carried' | 'missing' | 'lost';

export interface ComparedBadge {
  planned: PlannedBadge;
  standing: Standing;
  /** Absent if there is no value. One that counts failures is there even if a part is not. */
  now?: Badge;
  base?: Badge;
  /** The base's value is the published one, which may be of another commit. */
  isBasePublished: boolean;
  /** Absent if it did not move, or if that cannot be known. */
  change?: Change;
  /** The base's reports that did not come, though their artifacts did. */
  absentReports: string[];
  /** No report that is missing could have run a line of the files that were measured. */
  areFilesWhole: boolean;
}

export async function compareBadge(planned: PlannedBadge, sides: Sides): Promise<ComparedBadge> {
  const resolved = badgeNamed(sides.now.badges, planned);
  const measuredBase = badgeNamed(sides.base?.badges, planned);
  const stored = measuredBase ?? badgeNamed(sides.published, planned);
  const base = stored?.unknown ? undefined : stored;

  const runs = ownRuns(sides.now.evidence);
  let standing = (await hasInvalidReport(planned, sides.now.evidence)) ? 'lost' : standingOf(resolved, runs);
  const absentReports = standing === 'measured' ? await findAbsentReports(planned, sides) : [];
  if (absentReports.length > 0) standing = runs.some(hasGoneWrong) ? 'lost' : 'missing';

  const now = shownValue(resolved, standing);
  const lostParts = resolved?.parts?.filter(({ state }) => state === 'lost') ?? [];
  const lacksOnlyOtherFiles = absentReports.length + lostParts.length > 0 && lostParts.every((part) => part.isSeparate);
  return {
    planned,
    standing,
    now,
    base,
    isBasePublished: base !== undefined && !measuredBase,
    change: standing === 'measured' && base && now ? describeChange(base, now) : undefined,
    absentReports,
    areFilesWhole: standing === 'measured' || (standing === 'missing' && lacksOnlyOtherFiles),
  };
}

/** A figure from a part of the evidence is shown only for the bad news in it. */
function shownValue(badge: Badge | undefined, standing: Standing): Badge | undefined {
  if (standing === 'measured' || standing === 'carried') return badge;
  if (!isFresh(badge)) return undefined;
  return badge.isError || hasFailures(badge) || badge.source === 'findings' ? badge : undefined;
}

/** For an empty or unrecognised report the badge keeps the base's value, so its value alone does not show the loss. */
async function hasInvalidReport(planned: PlannedBadge, all: Evidence): Promise<boolean> {
  if (SOURCES[planned.source].madeFrom !== 'reports') return false;
  const evidence = await evidenceFor(planned, all);
  const reports = evidence.reports.filter(({ file }) => isOwnFile(file, all));
  if (!reports.some(({ kind }) => kind === 'invalid')) return false;
  return (await readBadge(planned, { ...evidence, reports }, SILENT))?.isError === true;
}

function standingOf(badge: Badge | undefined, runs: Run[]): Standing {
  if (isFresh(badge) && (badge.isError || badge.measurement?.kind === 'incomplete')) return 'lost';
  const parts = badge?.parts ?? [];
  const lost = parts.filter(({ state }) => state === 'lost');
  if (lost.length > 0) return lost.some((part) => isLostToFailure(part, runs)) ? 'lost' : 'missing';
  if (isFresh(badge) && restsOn(badge, runs)) return 'measured';
  const counting = parts.filter(stillCounts);
  const isAllCarried = counting.length > 0 && counting.every(({ state }) => state === 'carried');
  if (isAllCarried && !badge?.unknown) return 'carried';

  // With no part to name its job, any job of the badge's workflows may have been the one.
  const workflows = badge?.origin.runs.map(({ workflow }) => workflow) ?? [];
  const suspects = runs.filter(({ workflow }) => workflows.length === 0 || workflows.includes(workflow.file));
  return suspects.some(hasGoneWrong) ? 'lost' : 'missing';
}

function isFresh(badge: Badge | undefined): badge is Badge & { kept?: undefined; unknown?: undefined } {
  return badge !== undefined && !badge.kept && !badge.unknown;
}

/** A value of no run at all is one of the workspace. */
function restsOn({ origin }: Badge, runs: Run[]): boolean {
  return origin.runs.length === 0 || origin.runs.some(({ id }) => runs.some(({ record }) => record.id === id));
}

function isLostToFailure(part: Part, runs: Run[]): boolean {
  const run = currentRunOf(part, runs);
  if (!run) return false;
  if (outcomeOfJobs(part.jobs, run).state === 'failed') return true;
  return run.artifacts.some(({ name, jobs, problem }) => problem && isUploadOf(part, name, jobs));
}

export function hasGoneWrong({ verdict, cancelled, jobs }: Run): boolean {
  return verdict === 'failing' || cancelled === true || jobs.some(hasFailed);
}
