// The runs of one commit: the pull request's tip, or its base.
import pMap from 'p-map';
import { undefinedIfGone } from '../../platform/github/errors.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import { isRunOf, newestFirst, type WorkflowRun } from '../../platform/github/workflow-run.js';
import { WORKFLOWS_AT_ONCE } from '../runs/read-runs.js';
import { verdictOfProgress, whyUntrusted } from '../runs/trust.js';
import type { ReviewContext } from './context.js';

export const PULL_EVENT = 'pull_request';

export interface WorkflowAndRun {
  workflow: ListedWorkflow;
  run: WorkflowRun;
}

/** The newest run of each watched workflow that the pull request's tip has started. */
export async function runsOfPull(context: ReviewContext): Promise<WorkflowAndRun[]> {
  const { platform, run: own, isOwnRun, watched } = context;
  // The API may still describe an earlier attempt, but the run that we are a step of has no verdict yet.
  if (isOwnRun) return watched.map((workflow) => ({ workflow, run: { ...own, isFinished: false } }));

  // Another fork may have pushed the very same commit.
  const isOfPull = ({ event, headRepositoryId, branch }: WorkflowRun): boolean =>
    event === PULL_EVENT && headRepositoryId === own.headRepositoryId && branch === own.branch;
  return forEachWatched(context, async (workflow) => {
    const listed = await listRuns(context, workflow, own.commit);
    const runs = newestFirst([...listed, ...(isRunOf(workflow, own) ? [own] : [])]).filter(isOfPull);
    // A label or an edit can start a later run that is skipped or cancelled at once, and tells nothing.
    const newest = runs.find((run) => isStillToCome(run) || verdictOfProgress(run)) ?? runs[0];
    // The list can lag. If it alone said that the last run was still going, nothing would wake us again.
    return newest && !newest.isFinished ? ((await platform.github.run(newest.id)) ?? newest) : newest;
  });
}

export function isStillToCome(run: WorkflowRun): boolean {
  return !run.isFinished || awaitsApproval(run);
}

export function awaitsApproval({ conclusion }: WorkflowRun): boolean {
  return conclusion === 'action_required';
}

/** The trusted run of each watched workflow at a commit of the base branch: the newest with a verdict, if any has one. */
export function runsOfBase(context: ReviewContext, commit: string): Promise<WorkflowAndRun[]> {
  const policy = { ...context.policy, branch: context.pull.baseBranch };
  return forEachWatched(context, async (workflow) => {
    const listed = newestFirst(await listRuns(context, workflow, commit));
    // The commit is on the branch, so a run of the merge queue for it has landed.
    const runs = listed.filter((run) => !whyUntrusted({ ...run, hasLanded: true }, policy));
    const judged = runs.filter(verdictOfProgress);
    // A scheduled or manual run often tests something else than a push does.
    return judged.find(({ event }) => event === 'push') ?? judged[0] ?? runs[0];
  });
}

async function forEachWatched(
  { watched }: ReviewContext,
  choose: (workflow: ListedWorkflow) => Promise<WorkflowRun | undefined>,
): Promise<WorkflowAndRun[]> {
  const chosen = await pMap(watched, choose, { concurrency: WORKFLOWS_AT_ONCE });
  return watched.flatMap((workflow, index) => {
    const run = chosen[index];
    return run ? [{ workflow, run }] : [];
  });
}

async function listRuns({ platform }: ReviewContext, workflow: ListedWorkflow, commit: string): Promise<WorkflowRun[]> {
  const firstPage = await undefinedIfGone(platform.github.runPages(workflow, { head_sha: commit }).next());
  const runs: WorkflowRun[] = firstPage?.value ?? [];
  return runs.filter((run) => run.commit === commit);
}
