// Whose logs are read.
import type { LogSource } from '../../config/config.js';
import type { JobLog } from '../../reports/logs/read.js';
import { namePattern, workflowsCalled } from '../../support/workflow.js';
import { areLegsOfOneMatrix, hasFailed } from '../parts/jobs.js';
import { isNamedForOtherTask, isNamedForTests } from '../parts/names.js';
import type { PlannedBadge } from '../plan.js';
import type { Job, Run } from '../run.js';

const MOST_LOGS_OF_A_RUN = 10;

/** A scheduled or manual run often tests something else than the branch: a nightly compiler, or a few chosen tests. */
const USUAL_EVENTS = ['push', 'merge_group', 'pull_request'];

const NAMED_FOR_OTHER_PROJECT = /(?<![a-z])(?:downstream|upstream|external|ecosystem)/i;

export interface LogOfJob {
  run: Run;
  job: Job;
  /** Undefined if it could not be had. */
  log?: JobLog;
  /** It could not be had, but may be at the next try. */
  mayComeLater?: boolean;
}

export interface LogEvidence {
  source: LogSource;
  /** The repository, as `owner/name`. */
  slug: string;
  read: LogOfJob[];
}

export function isPinned({ workflow, job }: LogSource): boolean {
  return workflow !== undefined || job !== undefined;
}

/** A log has one figure for the whole job. It cannot serve a badge for some of the reports, files or metrics. */
export function canUseLogs({ source, settings }: PlannedBadge): boolean {
  if (settings.reports) return false;
  if (source === 'coverage') return !settings.paths && (settings.metric ?? 'lines') === 'lines';
  return source === 'tests';
}

export function isSourceRun({ watched, workflow }: Run, source: LogSource): boolean {
  if (!watched) return false;
  if (source.workflow === undefined) return true;
  return workflowsCalled(source.workflow, [workflow]).length > 0 || namePattern(source.workflow).test(workflow.file);
}

export function isSourceJob(name: string, source: LogSource): boolean {
  if (source.job === undefined) return !NAMED_FOR_OTHER_PROJECT.test(name);
  // The name of a matrix stands for its legs, to which GitHub appends their values.
  return [name, name.replace(/ \(.*\)$/, '')].some((shown) => namePattern(source.job ?? '').test(shown));
}

/** Whether the job is named for another project's tests, or checks one out. A job that the user pins never is. */
export function testsOtherProject(job: Job, { source, slug, read }: LogEvidence): boolean {
  if (source.job !== undefined && isSourceJob(job.name, source)) return false;
  const repositories = read.find((entry) => entry.job === job)?.log?.repositories ?? [];
  // A masked secret in a repository's name reads as a pattern for any text.
  return NAMED_FOR_OTHER_PROJECT.test(job.name) || repositories.some((name) => !namePattern(name).test(slug));
}

/** Failed jobs first, then one leg of each matrix, then further legs. Among equals, those named for tests lead. */
export function jobsToRead(run: Run, source: LogSource): Job[] {
  if (!isSourceRun(run, source)) return [];
  if (!isPinned(source) && !USUAL_EVENTS.includes(run.event ?? '')) return [];
  const jobs = run.jobs
    .filter(({ verdict, cancelled, name }) => verdict && !cancelled && isSourceJob(name, source))
    .filter((job) => source.job !== undefined || showsTests(job) || !isNamedForOtherTask(job.name));
  const likeliestFirst = [...jobs.filter(showsTests), ...jobs.filter((job) => !showsTests(job))];
  const isFirstLeg = (job: Job): boolean => jobs.find((other) => areLegsOfOneMatrix(other, job)) === job;
  const ordered = new Set([
    ...likeliestFirst.filter(hasFailed),
    ...likeliestFirst.filter(isFirstLeg),
    ...likeliestFirst,
  ]);
  return [...ordered].slice(0, MOST_LOGS_OF_A_RUN);
}

function showsTests({ name, steps }: Job): boolean {
  return isNamedForTests(name) || steps.some((step) => isNamedForTests(step.name));
}
