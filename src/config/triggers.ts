import { listsBranch } from './branch-filter.js';
import type { WorkflowFile } from './workflow-file.js';

const MANUAL = 'workflow_dispatch';

/** The events among `trusted` that can start a run of this workflow on a branch. */
export function trustedTriggers({ triggers, pushesTagsOnly }: WorkflowFile, trusted: readonly string[]): string[] {
  return (
    triggers
      .filter((trigger) => trusted.includes(trigger))
      // The jobs of a called workflow are part of the caller's run.
      .filter((trigger) => trigger !== 'workflow_call')
      .filter((trigger) => !(trigger === 'push' && pushesTagsOnly))
  );
}

/** Those of the trusted triggers that need no person, and so keep a badge current. */
export function automaticTriggers(workflow: WorkflowFile, trusted: readonly string[]): string[] {
  return trustedTriggers(workflow, trusted).filter((trigger) => trigger !== MANUAL);
}

/** Whether its real runs are those for tags and releases. */
export function isForTags(workflow: WorkflowFile, trusted: readonly string[]): boolean {
  const runsForTags = workflow.pushesTagsOnly || workflow.triggers.some((name) => ['release', 'create'].includes(name));
  return runsForTags && automaticTriggers(workflow, trusted).length === 0;
}

/** Whether the merge queue tests the branch's commits in place of a push. */
export function isQueueOnly(workflow: WorkflowFile, trusted: readonly string[]): boolean {
  const triggers = trustedTriggers(workflow, trusted);
  return triggers.includes('merge_group') && !triggers.includes('push');
}

/** Whether a push to this branch starts it. */
export function runsOnPushTo({ triggers, pushesTagsOnly, pushBranches }: WorkflowFile, branch: string): boolean {
  if (!triggers.includes('push') || pushesTagsOnly) return false;
  const { only, ignored } = pushBranches;
  return only.length > 0 ? listsBranch(only, branch) : !listsBranch(ignored, branch);
}
