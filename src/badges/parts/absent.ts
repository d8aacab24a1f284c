import { DAY_MS, isSameAttempt, type RunRecord } from '../../support/run-record.js';
import { countsFailures } from '../measurement.js';
import type { Run } from '../run.js';
import { isUploadOf } from './collected.js';
import { type JobsOutcome, outcomeOfJobs } from './jobs.js';
import type { Part } from './part.js';

interface AbsenceInput {
  /** The current run of the part's workflow. Undefined if that is no longer watched. */
  run: Run | undefined;
  /** The runs of the previous publication. */
  publishedRuns: RunRecord[];
  keepDays: number;
  /** Whether the repository still holds files that the part measured, and that no report of the current runs does. */
  hasUnmeasuredSources(): boolean;
  /** Whether the part is one shard of a suite whose other shards have come. */
  isShard(): boolean;
}

/** Decides whether a published part that the current runs lack is carried, lost or retired. */
export function judgeAbsentPart(part: Part, input: AbsenceInput): Part {
  const { run } = input;
  if (!run || part.state === 'retired') return retire(part);
  if (run.unavailable || input.publishedRuns.some((published) => isSameAttempt(published, run.record))) {
    return withoutNewRun(part, run);
  }

  const outcome = outcomeOfJobs(part.jobs, run);
  const problem = problemOfArtifact(part, run);
  if (outcome.state === 'failed') {
    return { ...lose(part, problem ?? describeFailure(outcome)), lostSince: undefined, failedJob: undefined };
  }
  if (problem) return loseWhileJobPasses(part, problem, run, input.keepDays);
  if (outcome.state === 'skipped') return carry(part);
  // A matrix that is computed from the changed packages has no job at all for the others.
  if (outcome.state === 'gone') return input.hasUnmeasuredSources() ? carry(part) : retire(part);
  const stillNeeded = whyStillNeeded(part, input);
  if (!stillNeeded) return retire(part);
  return loseWhileJobPasses(part, `its job passed without it, though ${stillNeeded}`, run, input.keepDays);
}

/** For a part whose job has passed without it. */
function whyStillNeeded(part: Part, input: AbsenceInput): string | undefined {
  // Many workflows upload their test results only when they fail.
  if (countsFailures(part)) return undefined;
  if (input.hasUnmeasuredSources()) return 'the repository still holds files that only this part measured';
  return input.isShard() ? 'the other shards uploaded theirs' : undefined;
}

export function retire(part: Part): Part {
  return { ...part, state: 'retired', why: undefined, lostSince: undefined, failedJob: undefined };
}

export function lose(part: Part, why: string): Part {
  return { ...part, state: 'lost', why };
}

/** A part that was lost stays lost while its job does not run: its last artifact is older than the code. */
function carry(part: Part): Part {
  return part.state === 'lost' ? part : { ...part, state: 'carried' };
}

/** The workflow has not run since the publication, so nothing has happened to the part but that it may have expired. */
function withoutNewRun(part: Part, run: Run): Part {
  if (part.state) return part;
  const isStillThere = run.artifacts.some(({ name, problem }) => name === part.artifact && !problem);
  return isStillThere ? retire(part) : carry(part);
}

function loseWhileJobPasses(part: Part, why: string, { record }: Run, keepDays: number): Part {
  const lostSince = part.lostSince ?? record.time;
  const days = Math.floor((Date.parse(record.time) - Date.parse(lostSince)) / DAY_MS);
  return days >= keepDays && part.lostSince ? retire(part) : { ...lose(part, why), lostSince, failedJob: undefined };
}

function problemOfArtifact(part: Part, run: Run): string | undefined {
  return run.artifacts.find(({ name, jobs }) => isUploadOf(part, name, jobs))?.problem;
}

export function describeFailure({ job }: Extract<JobsOutcome, { state: 'failed' }>): string {
  if (!job) return 'the run failed before any job started';
  const wasCancelled = job.cancelled && job.verdict !== 'failing';
  return `the job "${job.name}" ${wasCancelled ? 'was cancelled' : 'failed'} without uploading it`;
}
