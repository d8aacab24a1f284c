// What the logs of the current runs give.
import { addUp, wholeShardSets } from '../../reports/logs/counts.js';
import { figuresOfLog, hasFailure, type LogFigures } from '../../reports/logs/figures.js';
import type { JobLog } from '../../reports/logs/read.js';
import type { TestCounts } from '../../reports/report.js';
import { areLegsOfOneMatrix } from '../parts/jobs.js';
import { isNamedForTests } from '../parts/names.js';
import { NAMED_FOR_SHARDS } from '../parts/shards.js';
import type { Job, Run } from '../run.js';
import { failedSteps, testsMayHaveFailed } from '../test-jobs.js';
import { isSourceJob, type LogEvidence, testsOtherProject } from './jobs.js';
import type { LogPart } from './log-part.js';

interface JobFigures extends LogFigures {
  job: Job;
  log: JobLog;
}

/** In the action the job's conclusion says whether a step's failure matters, so only a plain test command counts. */
export function figuresOfJob(log: JobLog): LogFigures {
  return figuresOfLog(log, (command) => isNamedForTests(command) && !command.includes('@'));
}

export function presentParts(run: Run, logs: LogEvidence): LogPart[] {
  if (!logs.read.some((entry) => entry.run === run)) return [];
  const read = logs.read
    .filter((entry) => entry.run === run && !testsOtherProject(entry.job, logs))
    .flatMap(({ job, log }): JobFigures[] => (log ? [{ job, log, ...figuresOfJob(log) }] : []));

  const ownJobs = run.jobs.filter((job) => isSourceJob(job.name, logs.source) && !testsOtherProject(job, logs));
  const failed = ownJobs.filter((job) => hasUncountedFailure(job, read));
  const usable = read.filter(({ job }) => !failed.includes(job));
  const withTotals = usable.filter(({ job, totals }) => totals.length > 0 && !NAMED_FOR_SHARDS.test(job.name));
  return [
    ...sumsOfShardJobs(run, usable),
    ...usable.flatMap(({ job, counts }) => (counts ? [countedPart(run, [job], counts)] : [])),
    ...failed.map((job) => partOf(run, [job], { hasFailed: true })),
    ...withTotals.map(({ job, totals }) => partOf(run, [job], { totals })),
  ];
}

/** A part for each suite whose shards ran in several jobs. */
function sumsOfShardJobs(run: Run, figures: JobFigures[]): LogPart[] {
  const steps = figures.flatMap(({ job, counted }) => counted.map((step) => ({ ...step, job })));
  const parts: LogPart[] = [];
  for (const shards of wholeShardSets(steps)) {
    const jobs = [...new Set(shards.map(({ job }) => job))];
    if (jobs.length > 1) parts.push(countedPart(run, jobs, addUp(shards.map(({ counts }) => counts))));
  }
  return parts;
}

function countedPart(run: Run, jobs: Job[], counts: TestCounts): LogPart {
  return partOf(run, jobs, { measurement: { kind: 'tests', ...counts } });
}

function partOf({ record }: Run, jobs: Job[], what: Omit<LogPart, 'run' | 'jobs'>): LogPart {
  return { run: record, jobs: jobs.map(({ name }) => name), ...what };
}

/** Whether a secret may hide a failure that its step's success hides too. */
export function mayHideFailure(logs: LogEvidence): boolean {
  return logs.read.some(
    ({ job, log }) => !testsOtherProject(job, logs) && log?.steps.some((step) => step.isMasked && hasFailure(step)),
  );
}

function hasUncountedFailure(job: Job, read: JobFigures[]): boolean {
  const own = read.find((figures) => figures.job === job);
  if (own?.counts?.failed) return false;
  if (own?.why === 'failed') return true;
  if (!testsMayHaveFailed(job)) return false;
  const showsTests = ({ log }: JobFigures): boolean => log.steps.some(({ runners }) => runners.length > 0);
  const isLegOfTests = read.some((other) => showsTests(other) && areLegsOfOneMatrix(other.job, job));
  return isLegOfTests || isNamedForTests(job.name) || failedSteps(job).some(isNamedForTests);
}
