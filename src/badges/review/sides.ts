// The two things that a review compares.
import { readReports } from '../../reports/read.js';
import type { Report } from '../../reports/report.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { FileChange } from '../../support/file-change.js';
import type { Badge } from '../badge.js';
import { type BadgeEvidence, type Evidence, isFromEarlierRun } from '../evidence.js';
import type { PlannedBadge } from '../plan.js';
import { evidenceFor } from '../read-badge.js';
import type { Run } from '../run.js';
import { SOURCES } from '../sources/table.js';

/** Badges, and what they were made from. */
export interface Measured {
  badges: Badge[];
  evidence: Evidence;
}

export interface Sides {
  /** The pull request, or the working tree. */
  now: Measured;
  /** The badges that the base's own runs gave whole. */
  base?: Measured;
  /** These stand in for any other. */
  published: Badge[];
  changes: FileChange[];
}

/** A badge that rests on no run or report, such as the release, says nothing of a pull request. */
export function isReviewed({ source }: PlannedBadge): boolean {
  return source !== 'text' && !SOURCES[source].needs;
}

export function badgeNamed(badges: Badge[] | undefined, { name, source }: PlannedBadge): Badge | undefined {
  return badges?.find((badge) => badge.name === name && badge.source === source);
}

/** The runs of this side's own commit. Any other only stands for a workflow that has not run. */
export function ownRuns({ runs }: Pick<Evidence, 'runs'>): Run[] {
  return runs.filter(({ unavailable }) => !unavailable);
}

/** False for a file of a carried part. */
export function isOwnFile(file: CollectedFile, evidence: Pick<Evidence, 'runs'>): boolean {
  return !isFromEarlierRun(file, { runs: ownRuns(evidence) });
}

/** Whether this side's own runs left a report, or a file that a `json` badge reads. */
export async function hasOwnEvidence(plan: PlannedBadge[], evidence: Evidence): Promise<boolean> {
  const queried = plan.filter(({ source }) => source === 'json').map((planned) => evidenceFor(planned, evidence));
  const queriedFiles = (await Promise.all(queried)).flatMap(({ files }) => files);
  return [...evidence.reports.map(({ file }) => file), ...queriedFiles].some((file) => isOwnFile(file, evidence));
}

/** The reports behind a badge's value, with those of its carried parts. */
export async function evidenceBehind(planned: PlannedBadge, side: Measured | undefined): Promise<BadgeEvidence> {
  const badge = badgeNamed(side?.badges, planned);
  if (!side || !badge) return { runs: [], files: [], reports: [] };
  const evidence = await evidenceFor(planned, side.evidence);
  const isCarried = ({ artifact, run }: CollectedFile): boolean =>
    badge.parts?.some((part) => part.state === 'carried' && part.artifact === artifact && part.run.id === run?.id) ??
    false;
  const counts = (file: CollectedFile): boolean => !isFromEarlierRun(file, evidence) || isCarried(file);
  return { ...evidence, reports: evidence.reports.filter(({ file }) => counts(file)) };
}

/** The same with every line and every test's name. Of a large report of the base, only the counts are read until then. */
export async function detailsBehind(planned: PlannedBadge, side: Measured | undefined): Promise<BadgeEvidence> {
  const evidence = await evidenceBehind(planned, side);
  const reports = evidence.reports.filter(({ kind }) => kind === planned.source);
  const hasOnlyCounts = (report: Report): boolean =>
    (report.kind === 'coverage' && !report.sources) || (report.kind === 'tests' && !report.detail);
  if (!reports.some(hasOnlyCounts)) return evidence;
  const files = evidence.reports.map(({ file }) => file);
  return { ...evidence, reports: await readReports(files, { sourceFiles: true }) };
}

/** The reports behind a badge's value without the carried parts, whose lines are numbered as in another commit. */
export async function ownEvidenceBehind(planned: PlannedBadge, side: Measured): Promise<BadgeEvidence> {
  const evidence = await evidenceBehind(planned, side);
  return { ...evidence, reports: evidence.reports.filter(({ file }) => isOwnFile(file, evidence)) };
}
