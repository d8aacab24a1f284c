import type { Verdict } from '../../badges/measurement.js';
import type { Progress, WorkflowRun } from '../../platform/github/workflow-run.js';

/** Which runs may feed the badges. */
export interface TrustPolicy {
  repositoryId: number;
  branch: string;
  events: readonly string[];
}

export const QUEUE_EVENT = 'merge_group';

const VERDICT_BY_CONCLUSION: Record<string, Verdict> = {
  success: 'passing',
  failure: 'failing',
  timed_out: 'failing',
  startup_failure: 'failing',
};

/** A run or a job that was cancelled or skipped, or is still going, has no verdict. */
export function verdictOfProgress({ isFinished, conclusion }: Progress): Verdict | undefined {
  return isFinished ? VERDICT_BY_CONCLUSION[conclusion ?? ''] : undefined;
}

export function isPullRequestEvent(event: string): boolean {
  return event.startsWith('pull_request') || event === QUEUE_EVENT;
}

/** Why nothing that a run produced may be read. Undefined for a trusted run. */
export function whyUntrusted(
  run: Pick<WorkflowRun, 'event' | 'branch' | 'headRepositoryId' | 'hasLanded'>,
  policy: TrustPolicy,
): string | undefined {
  // A fork's branch can have any name, so the branch alone proves nothing.
  if (run.headRepositoryId !== policy.repositoryId) return 'it comes from a fork';
  if (!policy.events.includes(run.event)) return `its event, ${run.event}, is not trusted`;
  if (run.event === QUEUE_EVENT) {
    return run.hasLanded ? undefined : `it ran in the merge queue, and its commit has not reached ${policy.branch}`;
  }
  if (run.branch !== policy.branch) return `it ran on ${run.branch ?? 'no branch'}, not on ${policy.branch}`;
  return undefined;
}

/** Why badges cannot be made from a run. Undefined for a trusted run with a verdict. */
export function whyUnusable(run: WorkflowRun, policy: TrustPolicy): string | undefined {
  const untrusted = whyUntrusted(run, policy);
  if (untrusted) return untrusted;
  if (!run.isFinished) return 'it has not finished';
  if (!verdictOfProgress(run)) return `it ended as ${run.conclusion}, without a verdict`;
  return undefined;
}
