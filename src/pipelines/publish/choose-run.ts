import type { Skipped, Unavailable } from '../../badges/run.js';
import { undefinedIfGone } from '../../platform/github/errors.js';
import type { ListedWorkflow } from '../../platform/github/repository.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { RunRecord } from '../../support/run-record.js';
import type { PublishContext } from './context.js';
import { verdictOfProgress, whyUntrusted, whyUnusable } from './trust.js';

const SKIPPED_RUNS_NAMED = 5;

/** A run to read, or only the record of a published run whose values stand. */
export type ChosenRun = { run: WorkflowRun } | { record: RunRecord; unavailable: Unavailable };

export interface Choice {
  /** Undefined if the workflow has no trusted run with a verdict. */
  chosen?: ChosenRun;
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
    const isOvertaken = published && !own.whyUntrusted && published.id > own.run.id;
    if (isOvertaken) return { chosen: { record: published, unavailable: 'newer' }, skipped: [] };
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
  return { chosen: await newerOf(context, run, published), skipped };
}

export function isRunOf(workflow: ListedWorkflow, run: WorkflowRun): boolean {
  return run.workflowId === workflow.id || run.workflowFile === workflow.file;
}

/** The workflow's trusted run with a verdict and the highest id, and the newer runs that were skipped. */
export async function newestRun(
  { platform: { github }, policy, job: { trigger } }: PublishContext,
  workflow: ListedWorkflow,
): Promise<{ run?: WorkflowRun; skipped: Skipped[] }> {
  const isUsable = (run: WorkflowRun): boolean => !whyUnusable(run, policy);
  // The list for a branch can be weeks stale, and the first page of the whole list can be all pull requests.
  const [recent = [], onBranch = []] = await Promise.all([
    undefinedIfGone(readPagesUntil(github.runPages(workflow), () => true)),
    undefinedIfGone(readPagesUntil(github.runPages(workflow, { branch: policy.branch }), isUsable)),
  ]);
  const fromEvent = trigger && isRunOf(workflow, trigger) ? [trigger] : [];
  const runs = newestFirst([...recent, ...onBranch, ...fromEvent]);

  const run = runs.find(isUsable);
  const skipped = runs
    .filter(({ id }) => id > (run?.id ?? 0))
    .slice(0, SKIPPED_RUNS_NAMED)
    .map((newer) => ({ what: `Run ${newer.id} of ${workflow.file}`, why: whyUnusable(newer, policy) ?? '' }));
  return { run, skipped };
}

async function readPagesUntil(
  pages: AsyncIterable<WorkflowRun[]>,
  isEnough: (run: WorkflowRun) => boolean,
): Promise<WorkflowRun[]> {
  const runs: WorkflowRun[] = [];
  for await (const page of pages) {
    runs.push(...page);
    if (page.some(isEnough)) break;
  }
  return runs;
}

/** Each run once. The lists and the event show a run at different times, and the latest state counts. */
function newestFirst(runs: WorkflowRun[]): WorkflowRun[] {
  const byProgress = runs.toSorted((a, b) => a.attempt - b.attempt || Number(a.isFinished) - Number(b.isFinished));
  const latestById = new Map(byProgress.map((run) => [run.id, run]));
  return [...latestById.values()].sort((a, b) => b.id - a.id);
}

/** `candidate`, unless a newer run or a later attempt is already published. */
async function newerOf(
  { platform, policy }: PublishContext,
  candidate: WorkflowRun | undefined,
  published: RunRecord | undefined,
): Promise<ChosenRun | undefined> {
  if (!published) return candidate && { run: candidate };
  if (candidate && !isOlder(candidate, published)) return { run: candidate };

  const run = await platform.github.run(published.id);
  if (!run) return { record: published, unavailable: 'gone' };
  // Anyone who can push to the publish branch can edit the manifest, so the run that it names is checked again.
  if (whyUntrusted(run, policy) || run.workflowFile !== published.workflow) return candidate && { run: candidate };
  if (verdictOfProgress(run)) return { run };
  return { record: published, unavailable: run.isFinished ? 'gone' : 'running-again' };
}

function isOlder(run: WorkflowRun, record: RunRecord): boolean {
  return run.id === record.id ? run.attempt < record.attempt : run.id < record.id;
}
