import type { Skipped } from '../../badges/run.js';
import { shortestSeconds } from '../../config/time-limit.js';
import { undefinedIfGone } from '../../platform/github/errors.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import { isRunOf, newestFirst, secondsOf, type WorkflowRun } from '../../platform/github/workflow-run.js';
import { markIfTimedOut, timeLimitsOf } from '../runs/jobs.js';
import { markIfLanded } from '../runs/merge-queue.js';
import { QUEUE_EVENT, whyUntrusted, whyUnusable } from '../runs/trust.js';
import type { PublishContext } from './context.js';

const SKIPPED_RUNS_NAMED = 5;
// Whether a cancelled run timed out costs two requests, and a busy branch cancels most of its runs.
const CANCELLED_RUNS_ALWAYS_CHECKED = 3;
const MAX_CANCELLED_RUNS_CHECKED = 10;

/** The workflow's trusted run with a verdict and the highest id, and the newer runs that were skipped. */
export async function newestRun(
  context: PublishContext,
  workflow: ListedWorkflow,
): Promise<{ run?: WorkflowRun; skipped: Skipped[] }> {
  const skipped: Skipped[] = [];
  const checked: WorkflowRun[] = [];
  for (const listed of await listRuns(context, workflow)) {
    let run = await markIfLanded(context, listed);
    if (await isWorthChecking(context, run, checked)) {
      checked.push(run);
      run = await markIfTimedOut(context, run);
    }
    const why = whyUnusable(run, context.policy);
    if (!why) return { run, skipped };
    if (skipped.length < SKIPPED_RUNS_NAMED) skipped.push({ what: `Run ${run.id} of ${workflow.file}`, why });
  }
  return { skipped };
}

/** Whether to ask if a run timed out. `checked` are the newer runs for which that was asked. */
async function isWorthChecking(context: PublishContext, run: WorkflowRun, checked: WorkflowRun[]): Promise<boolean> {
  if (run.conclusion !== 'cancelled') return false;
  if (whyUntrusted(run, context.policy)) return false;
  if (checked.length < CANCELLED_RUNS_ALWAYS_CHECKED) return true;
  if (checked.length >= MAX_CANCELLED_RUNS_CHECKED) return false;
  // The limits are taken from the nearest run whose workflow file is already at hand.
  return secondsOf(run) >= shortestSeconds(await timeLimitsOf(context, checked.at(-1) ?? run));
}

/** Enough of the workflow's runs to hold the newest usable one, newest first. */
async function listRuns(context: PublishContext, workflow: ListedWorkflow): Promise<WorkflowRun[]> {
  const { platform, policy, job } = context;
  const pages = (filter?: Record<string, string>): AsyncIterable<WorkflowRun[]> =>
    platform.github.runPages(workflow, filter);
  const holdsUsableRun = async (runs: WorkflowRun[]): Promise<boolean> => {
    for (const run of runs) {
      if (!whyUnusable(await markIfLanded(context, run), policy)) return true;
    }
    return false;
  };

  // The list for a branch can be weeks stale, and the first page of the whole list can be all pull requests.
  const [recent, onBranch] = await Promise.all([
    readPagesUntil(pages(), async () => true),
    readPagesUntil(pages({ branch: policy.branch }), holdsUsableRun),
  ]);
  // The merge queue has branches of its own, so the list for `branch` lacks its runs.
  const mayHideQueueRun = policy.events.includes(QUEUE_EVENT) && recent.length > 0 && !(await holdsUsableRun(recent));
  const inQueue = mayHideQueueRun ? await readPagesUntil(pages({ event: QUEUE_EVENT }), holdsUsableRun) : [];
  const fromEvent = job.trigger && isRunOf(workflow, job.trigger) ? [job.trigger] : [];
  return newestFirst([...recent, ...onBranch, ...inQueue, ...fromEvent]);
}

async function readPagesUntil(
  pages: AsyncIterable<WorkflowRun[]>,
  isEnough: (page: WorkflowRun[]) => Promise<boolean>,
): Promise<WorkflowRun[]> {
  const read = async (): Promise<WorkflowRun[]> => {
    const runs: WorkflowRun[] = [];
    for await (const page of pages) {
      runs.push(...page);
      if (await isEnough(page)) break;
    }
    return runs;
  };
  return (await undefinedIfGone(read())) ?? [];
}
