// Parts that were never published, but that the run itself shows to be missing.

import type { SourceName } from '../../config/config.js';
import { mergeTests } from '../../reports/merge/tests.js';
import { type Report, totalTests } from '../../reports/report.js';
import { groupBy } from '../../support/group-by.js';
import { isSameAttempt } from '../../support/run-record.js';
import type { BadgeEvidence } from '../evidence.js';
import type { Job, Run, RunArtifact } from '../run.js';
import { ofKind } from '../sources/reports.js';
import { describeFailure } from './absent.js';
import type { AccountInput } from './account-input.js';
import { areLegsOfOneMatrix, hasFailed } from './jobs.js';
import { differingValues } from './names.js';
import type { Part } from './part.js';

export const NO_COVERAGE = 'it has tests and no coverage, beside shards that have both';

/** Values in a name that stand for another suite rather than another shard. Such a suite often measures no coverage. */
const SUITE_KINDS =
  /^(acceptance|bench(marks?)?|browser|component|contract|cypress|docs?|e2e|functional|integration|lint|perf|playwright|smoke|system|ui|unit|visual)$/;

/** Names that say what an artifact holds, by the source that would read it. */
const TELLING_NAMES: Partial<Record<SourceName, RegExp>> = {
  coverage: /^(?!.*html).*cov/i,
  tests: /^(?!.*(html|cov)).*(junit|(?<![a-z])test)/i,
};

/** What the runs themselves show to be missing. Once parts are published, they know better, except of a new leg. */
export function findGaps(present: Part[], absent: Part[], input: AccountInput): Part[] {
  const jobsOfLostParts = new Set(absent.filter(({ state }) => state === 'lost').flatMap(({ jobs }) => jobs));
  return input.evidence.runs
    .filter(({ isAccepted }) => !isAccepted)
    .flatMap((run) => gapsOfRun(run, present, input))
    .filter(({ jobs }) => !jobs.some((job) => jobsOfLostParts.has(job)));
}

function gapsOfRun(run: Run, present: Part[], input: AccountInput): Part[] {
  const { badge, evidence, published, publishedRuns } = input;
  const parts = present.filter((part) => part.run.id === run.record.id);
  const reports = input.sources.reportsOfRun(run.record);
  if (published && !published.unknown) {
    const wasPublished = publishedRuns.some((record) => isSameAttempt(record, run.record));
    if (wasPublished) return [];
    return silentLegs(run, parts, reports, 2);
  }
  if (published?.parts?.length) return [];

  // A badge for some of the reports may be about one leg alone.
  const fewestLegs = badge.settings.reports || badge.settings.paths ? 2 : 1;
  const gaps = [...unreadableArtifacts(run, parts, badge.source), ...silentLegs(run, parts, reports, fewestLegs)];
  if (badge.source === 'coverage') gaps.push(...artifactsWithoutCoverage(run, evidence));
  return gaps;
}

/** Artifacts that could not be read, and are named like one that fed the badge, or for what the badge counts. */
function unreadableArtifacts(run: Run, parts: Part[], source: SourceName): Part[] {
  const wouldFeedBadge = ({ name, isTooLarge }: RunArtifact): boolean => {
    // Large artifacts of builds stand beside reports in most runs, so only a shard's name counts for one.
    if (isTooLarge) return parts.some(({ artifact = '' }) => areShards(artifact, name));
    if (parts.some(({ artifact = '' }) => differingValues(artifact, name))) return true;
    return parts.length > 0 && (TELLING_NAMES[source]?.test(name) ?? false);
  };
  return run.artifacts.flatMap((artifact) => {
    const { name, jobs, problem } = artifact;
    return problem && wouldFeedBadge(artifact) ? [gap(run, { artifact: name, jobs }, problem)] : [];
  });
}

/**
 * Failed or cancelled legs of a matrix that uploaded no report, while each leg that passed fed the badge, and at least
 * `fewestLegs` did. `reports` are all of the run's.
 */
function silentLegs(run: Run, parts: Part[], reports: Report[], fewestLegs: number): Part[] {
  const withReports = new Set(reports.map(({ file }) => file.artifact));
  const uploaders = run.artifacts.filter(({ name }) => withReports.has(name)).map(({ jobs }) => jobs);
  const isSilent = (job: Job): boolean => {
    const legs = run.jobs.filter((other) => areLegsOfOneMatrix(job, other));
    const isLeg = (name: string): boolean => legs.some((leg) => leg.name === name);
    const fed = parts.filter(({ jobs }) => jobs.length > 0 && jobs.every(isLeg)).length;
    const passed = legs.filter(({ verdict }) => verdict === 'passing').length;
    if (legs.length < 2 || fed < Math.max(fewestLegs, passed)) return false;
    const possible = uploaders.filter((jobs) => jobs.includes(job.name));
    // A cancelled job rarely gets to its upload, so an artifact that any leg may have made is another leg's.
    if (job.cancelled && fed < legs.length) return possible.every((jobs) => jobs.length > 1);
    return possible.length === 0;
  };
  return run.jobs
    .filter((job) => hasFailed(job) && isSilent(job))
    .map((job) => gap(run, { jobs: [job.name] }, describeFailure({ state: 'failed', job })));
}

/** The run's shards that have tests and no coverage. A shard is an artifact, or a job with several artifacts. */
function artifactsWithoutCoverage(run: Run, evidence: BadgeEvidence): Part[] {
  const reports = evidence.reports.filter(({ file }) => file.run?.id === run.record.id && file.artifact !== undefined);
  const jobsOf = (artifact: string | undefined): string[] =>
    run.artifacts.find(({ name }) => name === artifact)?.jobs ?? [];

  const byArtifact = groupBy(reports, ({ file }) => file.artifact ?? '');
  const artifacts = shardsWithoutCoverage(byArtifact, evidence);
  if (artifacts.length > 0)
    return artifacts.map((artifact) => gap(run, { artifact, jobs: jobsOf(artifact) }, NO_COVERAGE));

  const ofKnownJobs = reports.filter(({ file }) => jobsOf(file.artifact).length === 1);
  const byJob = groupBy(ofKnownJobs, ({ file }) => jobsOf(file.artifact).join());
  return shardsWithoutCoverage(byJob, evidence).map((job) => gap(run, { jobs: [job] }, NO_COVERAGE));
}

/** The same for reports on disk, where each folder that was downloaded stands for an artifact. */
export function foldersWithoutCoverage(evidence: BadgeEvidence): string[] {
  const reports = evidence.reports.filter(({ file }) => file.artifact === undefined);
  const folders = reports.map(({ file }) => file.path.split('/').slice(0, -1));
  const [first = []] = folders;
  // The folder that all of them were downloaded to says nothing.
  const depth = first.findIndex((name, level) => folders.some((other) => other[level] !== name));
  if (depth < 0) return [];
  return shardsWithoutCoverage(
    groupBy(reports, ({ file }) => file.path.split('/')[depth] ?? ''),
    evidence,
  );
}

function shardsWithoutCoverage(reportsByName: Map<string, Report[]>, evidence: BadgeEvidence): string[] {
  const has = (reports: Report[], topic: 'tests' | 'coverage'): boolean =>
    reports.some((report) => (report.kind === 'invalid' ? report.topic : report.kind) === topic);
  const withTests = [...reportsByName].filter(([, reports]) => has(reports, 'tests'));
  const withBoth = withTests.filter(([, reports]) => has(reports, 'coverage'));

  return withTests.flatMap(([name, reports]) => {
    if (has(reports, 'coverage')) return [];
    const siblings = withBoth.filter(([other]) => areShards(name, other)).flatMap(([, theirs]) => theirs);
    if (siblings.length === 0) return [];
    // The legs of a matrix repeat each other's tests, and often only one of them measures coverage.
    const newTests = countTests([...siblings, ...reports], evidence) - countTests(siblings, evidence);
    return newTests * 2 > countTests(reports, evidence) ? [name] : [];
  });
}

/** Two bare words, such as `api` and `web`, are two things and no shards of one. */
function areShards(a: string, b: string): boolean {
  const values = differingValues(a, b);
  if (!values || values.some((value) => SUITE_KINDS.test(value))) return false;
  return /\d/.test(values[0]) || values[0].length < a.length;
}

function countTests(reports: Report[], { trackedFiles }: BadgeEvidence): number {
  return totalTests(mergeTests(ofKind(reports, 'tests'), 'auto', { trackedFiles }));
}

function gap({ record }: Run, what: Pick<Part, 'artifact' | 'jobs'>, why: string): Part {
  return { ...what, run: record, sources: { measuredBy: 'coverage', hashes: [] }, state: 'lost', why };
}
