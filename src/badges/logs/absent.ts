// What becomes of a published log part that the current runs lack. It follows the rules for an artifact's part.
import { mayBeShownAs } from '../../config/job-names.js';
import { DAY_MS, isSameAttempt } from '../../support/run-record.js';
import { countsFailures } from '../measurement.js';
import { outcomeOfJobs } from '../parts/jobs.js';
import { currentRunOf } from '../parts/part.js';
import type { Run } from '../run.js';
import { testsMayHaveFailed } from '../test-jobs.js';
import { isSourceJob, isSourceRun, type LogEvidence, testsOtherProject } from './jobs.js';
import type { LogPart } from './log-part.js';

interface AbsenceInput {
  present: LogPart[];
  runs: Run[];
  logs: LogEvidence;
  keepDays: number;
}

/** The published parts that still matter, each carried or lost. */
export function absentParts(published: LogPart[], input: AbsenceInput): LogPart[] {
  return published.filter((part) => !hasSuccessor(part, input.present)).flatMap((part) => judge(part, input) ?? []);
}

function hasSuccessor(part: LogPart, present: LogPart[]): boolean {
  return present
    .filter(({ run, totals }) => run.workflow === part.run.workflow && !totals === !part.totals)
    .some(({ jobs }) => part.jobs.every((job) => jobs.includes(job)));
}

/** Undefined for a part that no longer counts. */
function judge(part: LogPart, { runs, logs, keepDays }: AbsenceInput): LogPart | undefined {
  const run = currentRunOf(part, runs);
  if (!run || run.isAccepted || !isStillSource(part, run, logs)) return undefined;
  const carried: LogPart = { ...part, state: part.state ?? 'carried' };
  // The log has expired, or cannot be had just now. What it said of this very run still holds.
  if (run.unavailable || isSameAttempt(part.run, run.record)) return carried;

  const outcome = outcomeOfJobs(part.jobs, run);
  if (outcome.state === 'skipped') return carried;
  if (outcome.state === 'failed' && !part.totals) {
    const { job } = outcome;
    const haveTestsPassed = job && part.jobs.includes(job.name) && !testsMayHaveFailed(job);
    if (!haveTestsPassed && part.jobs.length === 1) return { run: run.record, jobs: part.jobs, hasFailed: true };
  }
  const isClean = !part.hasFailed && !countsFailures(part);
  if (outcome.state === 'passed' && isClean && part.run.commit === run.record.commit) return carried;

  // No tree tells whether a log's tests are still in the repository, so time has to.
  if (Date.parse(run.record.time) - Date.parse(part.run.time) > keepDays * DAY_MS) return undefined;
  if (outcome.state === 'gone') return isOfComputedMatrix(part, run) ? carried : undefined;
  return part.hasFailed ? undefined : { ...part, state: 'lost' };
}

function isStillSource({ jobs }: LogPart, run: Run, logs: LogEvidence): boolean {
  if (!isSourceRun(run, logs.source) || !jobs.every((name) => isSourceJob(name, logs.source))) return false;
  return !run.jobs.some((job) => jobs.includes(job.name) && testsOtherProject(job, logs));
}

/** A matrix that is computed from the changed packages has no job at all for the others. */
function isOfComputedMatrix({ jobs: [name = ''] }: LogPart, run: Run): boolean {
  return run.jobs.some(({ name: shownName, definition }) => {
    if (!definition || !mayBeShownAs(definition.name ?? definition.id, name)) return false;
    const values = [...(definition.matrix?.values() ?? [])].flat();
    const isWrittenOut = values.length > 0 && !values.some((value) => value.includes('${{'));
    return !isWrittenOut && shownName !== (definition.name ?? definition.id);
  });
}
