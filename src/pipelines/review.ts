import { EMPTY_REVIEW, type Review } from '../badges/review/review.js';
import { renderComment } from '../output/review/comment.js';
import { commitStatus } from '../output/review/status.js';
import type { WorkflowRun } from '../platform/github/workflow-run.js';
import type { ReviewPlatform } from '../platform/review-platform.js';
import { UsageError, type UserError } from '../support/errors.js';
import type { StepLog } from '../support/log.js';
import { urlAtCommit } from '../support/repository.js';
import { awaitsApproval, isStillToCome, PULL_EVENT, runsOfPull, type WorkflowAndRun } from './review/commit-runs.js';
import { compare } from './review/compare.js';
import type { ReviewContext, ReviewRequest } from './review/context.js';
import { deliver, deliverFailure } from './review/deliver.js';
import { findPull, toPull } from './review/find-pull.js';
import { prepare, type Subject } from './review/prepare.js';
import type { Tested } from './review/tested.js';
import { urlOfRun } from './runs/context.js';
import { QUEUE_EVENT } from './runs/trust.js';
import { runFromRunner } from './runs/watched.js';

export interface ReviewResult {
  review: Review;
  /** Null for a commit of the merge queue. */
  pullRequest: number | null;
  /** The comment's text. */
  report?: string;
  /** What could not be delivered. */
  errors: UserError[];
}

/** Reports on the pull request that a run has tested. Undefined if there is none to report on. */
export async function review(
  request: ReviewRequest,
  platform: ReviewPlatform,
  log: StepLog,
): Promise<ReviewResult | undefined> {
  const { job } = request;
  const home = job.repository ?? (await platform.github.describe());
  const run = await runUnderReview(request, platform, home.id);
  if (run.event === QUEUE_EVENT) return passQueueCommit(request, run.commit, platform, log);
  if (run.event !== PULL_EVENT) {
    log.notice(`There is nothing to review: run ${run.id} was started by ${run.event}, not by ${PULL_EVENT}.`);
    return undefined;
  }

  const pull = run.id === job.runId && job.pull ? toPull(job.pull) : await findPull(platform.pulls, run, home);
  if (!pull) return notCurrent(run.commit, log);
  try {
    return await reviewPull(request, { home, run, pull }, platform, log);
  } catch (error) {
    if (!request.inputs.dryRun) await deliverFailure({ platform, pull, job, log }, error);
    throw error;
  }
}

async function reviewPull(
  request: ReviewRequest,
  subject: Subject,
  platform: ReviewPlatform,
  log: StepLog,
): Promise<ReviewResult | undefined> {
  const context = await log.group('Read the settings', () => prepare(request, subject, platform, log));
  const { pull, isOwnRun, inputs } = context;
  const runs = await runsOfPull(context);
  const toCome = isOwnRun ? [] : runs.filter(({ run }) => isStillToCome(run));
  const { review, tested } =
    toCome.length > 0 ? { review: pendingReview(toCome), tested: undefined } : await compare(context, runs);
  const result = { review, pullRequest: pull.number, report: render(context, review, tested), errors: [] };
  if (inputs.dryRun) {
    log.info(`Would comment on pull request #${pull.number}, and set its status to ${review.state}.`);
    return result;
  }

  // Reading takes a while, and the report on a later commit may be there by now.
  const latest = await platform.pulls.get(pull.number);
  if (latest?.state !== 'open' || latest.head.sha !== pull.head) return notCurrent(pull.head, log);
  return { ...result, errors: await log.group('Deliver the report', () => deliver(context, review, result.report)) };
}

function pendingReview(toCome: WorkflowAndRun[]): Review {
  const notes = toCome
    .filter(({ run }) => awaitsApproval(run))
    .map(({ workflow }) => `"${workflow.name}" starts once a maintainer approves it.`);
  return { ...EMPTY_REVIEW, state: 'pending', waitingFor: toCome.map(({ workflow }) => workflow.name), notes };
}

/** The run that `run-id` names, or else the one whose end woke the action, or else the action's own. */
async function runUnderReview(
  { inputs, job }: ReviewRequest,
  { github }: ReviewPlatform,
  repositoryId: number,
): Promise<WorkflowRun> {
  if (inputs.runId === undefined) {
    return job.trigger ?? (await github.run(job.runId)) ?? runFromRunner(job, repositoryId);
  }
  const named = await github.run(inputs.runId);
  if (named) return named;
  throw new UsageError(
    'invalid-input',
    `Input "run-id": This repository has no run ${inputs.runId}.`,
    'Correct the id.',
  );
}

/** The queue awaits each required status again. The thresholds were judged before the pull request could enter it. */
async function passQueueCommit(
  { inputs, job }: ReviewRequest,
  commit: string,
  { pulls }: ReviewPlatform,
  log: StepLog,
): Promise<ReviewResult> {
  const status = commitStatus('success', 'The thresholds were judged on the pull request.', urlOfRun(job));
  if (!inputs.dryRun) await pulls.setStatus(commit, status);
  log.info(`${commit} is in the merge queue, so its status ${inputs.dryRun ? 'would be' : 'is'} success.`);
  return { review: EMPTY_REVIEW, pullRequest: null, errors: [] };
}

function notCurrent(commit: string, log: StepLog): undefined {
  log.notice(`No open pull request ends in ${commit}: it was closed, or pushed to since. Nothing was written.`);
  return undefined;
}

function render({ job, pull }: ReviewContext, review: Review, tested: Tested | undefined): string {
  return renderComment(review, {
    fileUrl: (path) => urlAtCommit(job, tested?.commit ?? pull.head, path),
    commit: pull.head,
    baseCommit: tested?.base,
    runUrl: urlOfRun(job),
  });
}
