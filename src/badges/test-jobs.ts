// The rules by which a tests badge agrees with the jobs. A runner can write a spotless report and still fail, as Jest
// does when a test file does not load.

import { type Badge, isFresh, type Origin, type TracedValue } from './badge.js';
import { countsFailures, isMeasurement } from './measurement.js';
import { hasFailed, outcomeOfJobs } from './parts/jobs.js';
import { isNamedForOtherTask, isNamedForTests } from './parts/names.js';
import { currentRunOf, type Part, stillCounts } from './parts/part.js';
import type { Job, Run } from './run.js';
import type { CheckedValue, JobsInput } from './source.js';
import { verdictValue } from './sources/verdicts.js';

/** `value`, unless the jobs contradict it, and the parts with their failed jobs noted. */
export function checkAgainstJobs(value: TracedValue, input: JobsInput): CheckedValue {
  const parts = withFailedJobs(input.parts, input.runs);
  return { value: agreeWithJobs(value, { ...input, parts }), parts };
}

/** Notes on each part whether its test job has failed, so that a later run which skips the job still knows. */
function withFailedJobs(parts: Part[], runs: Run[]): Part[] {
  return parts.map((part) => {
    const run = currentRunOf(part, runs);
    const failedJob = run && failedJobOf(part, run);
    return failedJob ? { ...part, failedJob } : part;
  });
}

function agreeWithJobs(value: TracedValue, input: JobsInput): TracedValue {
  if (isFresh(value) && (value.isError || countsFailures(value))) return value;
  const isWhole = input.parts.length > 0 && input.parts.every(stillCounts);
  if (isWhole && countsFailures(value)) return value;

  const failed = failedTestJobs(input);
  if (failed.length > 0) {
    const own: Origin = isFresh(value) ? value.origin : { runs: [], reports: [] };
    const runs = [...new Set([...failed.map(({ run }) => run), ...own.runs])];
    const names = [...new Set(failed.map(({ name }) => name))];
    return incompleteValue(names, { runs, reports: own.reports });
  }
  if (isFresh(value)) return value;
  const passedRuns = runsThatEndFailure(input);
  if (passedRuns.length === 0) return value;
  return { ...verdictValue('passing'), origin: { runs: passedRuns.map(({ record }) => record), reports: [] } };
}

export function incompleteValue(failedJobs: string[], origin: Origin): TracedValue {
  return { message: 'incomplete', color: 'orange', measurement: { kind: 'incomplete', failedJobs }, origin };
}

function failedTestJobs({ badge, parts, runs }: JobsInput): { name: string; run: Run['record'] }[] {
  const ofParts = parts.flatMap((part) => {
    const run = currentRunOf(part, runs);
    return part.failedJob && run ? [{ name: part.failedJob, run: run.record }] : [];
  });
  // A badge for some of the reports answers only for the jobs that made them.
  if (badge.settings.reports && !badge.automatic) return ofParts;
  const namedForTests = runs
    .filter(({ watched }) => watched)
    .flatMap((run) =>
      run.jobs
        .filter((job) => isNamedForTests(job.name) && testsMayHaveFailed(job))
        .map(({ name }) => ({ name, run: run.record })),
    );
  return [...ofParts, ...namedForTests];
}

function failedJobOf(part: Part, run: Run): string | undefined {
  const outcome = outcomeOfJobs(part.jobs, run);
  if (outcome.state !== 'failed') return undefined;
  // The part's own job never started, so its tests have not run.
  if (!outcome.job) return run.workflow.name;
  if (!part.jobs.includes(outcome.job.name) && part.jobs.length > 0) return outcome.job.name;

  const failed = run.jobs.filter(
    (job) => (part.jobs.length === 0 || part.jobs.includes(job.name)) && testsMayHaveFailed(job),
  );
  // Of several jobs that may have made a report that is there, those named for tests are the ones that did.
  const isMadeByNamedJob = part.state !== 'lost' && part.jobs.some(isNamedForTests);
  const isTestJob = (job: Job): boolean => isNamedForTests(job.name) || failedSteps(job).some(isNamedForTests);
  return failed.find((job) => !isMadeByNamedJob || isTestJob(job))?.name;
}

/** False for a job that passed, and for one that ran its tests and failed in a step that is plainly another. */
export function testsMayHaveFailed(job: Job): boolean {
  if (!hasFailed(job)) return false;
  const failed = failedSteps(job);
  if (failed.length === 0 || !failed.every(isNamedForOtherTask)) return true;
  const testSteps = job.steps.filter(({ name }) => isNamedForTests(name));
  return testSteps.length > 0 && testSteps.every(({ conclusion }) => conclusion === 'skipped');
}

export function failedSteps({ steps }: Job): string[] {
  return steps
    .filter(({ conclusion }) => conclusion === 'failure' || conclusion === 'cancelled')
    .map(({ name }) => name);
}

/** Where the published value was no clean count and no new count has come: the runs in which its jobs have passed. */
function runsThatEndFailure({ badge, published, parts, runs }: JobsInput): Run[] {
  const { missing = 'keep' } = badge.settings;
  if (!published || missing !== 'keep' || !awaitsPass(published)) return [];
  if (parts.length === 0) {
    const own = runs.filter(({ record }) => published.origin.runs.some(({ workflow }) => workflow === record.workflow));
    return own.every(({ verdict }) => verdict === 'passing') ? own : [];
  }

  const passedRuns = new Set<Run>();
  for (const part of parts) {
    const run = currentRunOf(part, runs);
    if (!run || run.unavailable) continue;
    const { state } = outcomeOfJobs(part.jobs, run);
    if (state === 'failed' || (stillCounts(part) && countsFailures(part))) return [];
    if (state === 'passed') passedRuns.add(run);
  }
  return [...passedRuns];
}

function awaitsPass({ measurement, color }: Badge): boolean {
  // A value that was stored without its counts shows a failure only by its colour.
  if (!isMeasurement(measurement)) return color === 'red';
  return measurement.kind !== 'tests' || measurement.failed > 0;
}
