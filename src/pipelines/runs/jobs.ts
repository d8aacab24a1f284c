import { definitionOf } from '../../config/job-names.js';
import { type InputValues, inputsOfCall, reachesLimit, type TimeLimit, timeLimitOf } from '../../config/time-limit.js';
import type { WorkflowFile, WorkflowJob } from '../../config/workflow-file.js';
import { type RunJob, secondsOf, type WorkflowRun } from '../../platform/github/workflow-run.js';
import { workflowFileAt } from '../../support/workflow.js';
import type { RunsContext } from './context.js';
import { readWorkflowSource } from './workflow-source.js';

type Known = Pick<RunsContext, 'platform'>;

export type Attempts = 'latest' | 'earlier';

export interface DefinedJob extends RunJob {
  definition?: WorkflowJob;
  calledDefinition?: WorkflowJob;
}

/**
 * A run's jobs, each with its definition at the run's commit. GitHub calls a job that reached its time limit
 * `cancelled`, like one that a person stopped. Here it is `timed_out`.
 */
export async function readJobs(
  known: Known,
  run: Pick<WorkflowRun, 'id' | 'attempt' | 'workflowFile' | 'commit'>,
  attempts: Attempts = 'latest',
): Promise<DefinedJob[]> {
  const { github } = known.platform;
  const [source, jobs] = await Promise.all([
    readWorkflowSource(known, run.workflowFile, run.commit),
    attempts === 'latest' ? github.jobs(run) : github.earlierJobs(run),
  ]);
  const define = async (job: RunJob): Promise<DefinedJob> => {
    const definition = definitionOf(job.name, source?.jobs ?? []);
    const called = definition && (await followCall(known, run.commit, definition, job.name));
    const limit = timeLimitOf(called?.job ?? definition, called?.inputs ?? source?.inputDefaults);
    const conclusion = hasTimedOut(job, limit) ? 'timed_out' : job.conclusion;
    return { ...job, conclusion, definition, calledDefinition: called?.job };
  };
  return Promise.all(jobs.map(define));
}

/** The run, as `timed_out` if it was cancelled because one of its jobs reached its time limit. */
export async function markIfTimedOut(known: Known, run: WorkflowRun): Promise<WorkflowRun> {
  if (run.conclusion !== 'cancelled') return run;
  const jobs = await readJobs(known, run);
  return jobs.some(({ conclusion }) => conclusion === 'timed_out') ? { ...run, conclusion: 'timed_out' } : run;
}

/** The time limits of all the jobs that a run could have had, those of reusable workflows included. */
export async function timeLimitsOf(known: Known, run: WorkflowRun): Promise<TimeLimit[]> {
  const source = await readWorkflowSource(known, run.workflowFile, run.commit);
  const limits = source?.jobs.map((job) => timeLimitOf(job, source.inputDefaults)) ?? [];
  // A set visits what is added to it, and each job only once, even if two workflows call each other.
  const callers = new Set(source?.jobs);
  for (const caller of callers) {
    const called = await readCalled(known, run.commit, caller);
    if (!called) continue;
    limits.push(...called.jobs.map((job) => timeLimitOf(job, inputsOfCall(caller, called))));
    for (const job of called.jobs) callers.add(job);
  }
  return limits;
}

function hasTimedOut(job: RunJob, limit: TimeLimit): boolean {
  if (job.conclusion !== 'cancelled') return false;
  if (job.onlyWaited) return false;
  return reachesLimit(secondsOf(job), limit);
}

/** The job of a reusable workflow that is shown as `<caller> / <job>`. Undefined if `caller` calls none that we can read. */
async function followCall(
  known: Known,
  commit: string,
  caller: WorkflowJob,
  shownName: string,
): Promise<{ job: WorkflowJob; inputs: InputValues } | undefined> {
  const called = await readCalled(known, commit, caller);
  if (!called) return undefined;
  // The caller's name may hold a slash of its own.
  for (const slash of shownName.matchAll(/ \/ /g)) {
    const innerName = shownName.slice(slash.index + slash[0].length);
    const job = definitionOf(innerName, called.jobs);
    if (job) return (await followCall(known, commit, job, innerName)) ?? { job, inputs: inputsOfCall(caller, called) };
  }
  return undefined;
}

/** Another repository's workflow is not read: the token may not reach it. */
async function readCalled(known: Known, commit: string, { uses }: WorkflowJob): Promise<WorkflowFile | undefined> {
  return uses?.startsWith('./') ? readWorkflowSource(known, workflowFileAt(uses), commit) : undefined;
}
