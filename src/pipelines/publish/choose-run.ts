import type { Skipped } from '../../badges/run.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import { isRunOf, type WorkflowRun } from '../../platform/github/workflow-run.js';
import type { RunRecord } from '../../support/run-record.js';
import { markIfTimedOut } from '../runs/jobs.js';
import { markIfLanded } from '../runs/merge-queue.js';
import type { ChosenRun } from '../runs/read-runs.js';
import { verdictOfProgress, whyUntrusted } from '../runs/trust.js';
import type { OwnRun, PublishContext } from './context.js';
import { newestRun } from './newest-run.js';
import { whyStopped } from './stopped-workflow.js';

export interface Choice {
  /** Undefined if the workflow has no trusted run with a verdict. */
  chosen?: ChosenRun;
  /** Set if the workflow's runs no longer describe the branch. */
  whyStopped?: string;
  skipped: Skipped[];
}

/** The run that stands for a workflow. It is never older than `published`, which the previous publication records. */
export async function chooseRun(
  context: PublishContext,
  workflow: ListedWorkflow,
  published: RunRecord | undefined,
): Promise<Choice> {
  const { own, pinned } = context.watch;
  if (own?.workflow === workflow) {
    if (published && (await isOvertaken(context, own, published))) {
      return { chosen: { record: published, unavailable: 'newer' }, skipped: [] };
    }
    // The API may still describe an earlier attempt, but the run that we are a step of has no verdict yet.
    return { chosen: { run: { ...own.run, isFinished: false } }, skipped: [] };
  }

  if (pinned && isRunOf(workflow, pinned)) {
    const chosen = await newerOf(context, pinned, published);
    const { id } = chosen && 'record' in chosen ? chosen.record : (chosen?.run ?? pinned);
    if (id !== pinned.id) {
      context.log.warn(`Run ${pinned.id} ("run-id") was skipped: the newer run ${id} is already published.`);
    }
    return { chosen, skipped: [] };
  }

  const { run, skipped } = await newestRun(context, workflow);
  const why = await whyStopped(context, workflow, { run, published });
  if (why) return { whyStopped: why, skipped: [] };
  return { chosen: await newerOf(context, run, published), skipped };
}

async function isOvertaken({ platform }: PublishContext, own: OwnRun, published: RunRecord): Promise<boolean> {
  if (own.whyUntrusted) return false;
  if (published.id <= own.run.id) return false;
  if (!isLaterByClock(own.run, published)) return true;
  return (await platform.github.run(published.id)) !== undefined;
}

/** `candidate`, unless a newer run or a later attempt is already published. */
async function newerOf(
  context: PublishContext,
  candidate: WorkflowRun | undefined,
  published: RunRecord | undefined,
): Promise<ChosenRun | undefined> {
  if (!published) return candidate && { run: candidate };
  if (candidate && !isOlder(candidate, published)) return { run: candidate };

  const found = await context.platform.github.run(published.id);
  if (!found) {
    if (candidate && isLaterByClock(candidate, published)) return { run: candidate };
    return { record: published, unavailable: 'gone' };
  }
  // Anyone who can push to the publish branch can edit the manifest, so the run that it names is checked again.
  if (found.workflowFile !== published.workflow) return candidate && { run: candidate };
  if (whyUntrusted(await markIfLanded(context, found), context.policy)) return candidate && { run: candidate };

  const run = await markIfTimedOut(context, found);
  if (verdictOfProgress(run)) return { run };
  return { record: published, unavailable: run.isFinished ? 'gone' : 'running-again' };
}

function isOlder(run: WorkflowRun, record: RunRecord): boolean {
  return run.id === record.id ? run.attempt < record.attempt : run.id < record.id;
}

/** Ids restart on another server, so only the clock can place a recorded run that GitHub does not know. */
function isLaterByClock(run: WorkflowRun, record: RunRecord): boolean {
  return Date.parse(run.createdAt) > Date.parse(record.time);
}
