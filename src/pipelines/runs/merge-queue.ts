import { posix } from 'node:path';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { RunsContext } from './context.js';
import { QUEUE_EVENT, verdictOfProgress, whyUntrusted } from './trust.js';

const MAX_WAIT_MS = 60_000;
const PAUSE_MS = 5_000;

type Known = Pick<RunsContext, 'platform' | 'policy'>;

/** The run, marked if it is the merge queue's and its commit has reached the branch. */
export async function markIfLanded(known: Known, run: WorkflowRun): Promise<WorkflowRun> {
  if (!needsLanding(known, run)) return run;
  const commits = await known.platform.git.commitsOf(known.policy.branch);
  return { ...run, hasLanded: commits.has(run.commit) };
}

/** The end of a queue's run wakes the action just before GitHub merges its commit, and nothing wakes it afterwards. */
export async function waitForMerge(known: Known & Pick<RunsContext, 'job' | 'log'>): Promise<void> {
  const { platform, policy, job, log } = known;
  const run = job.trigger;
  if (!run || !needsLanding(known, run)) return;
  if (verdictOfProgress(run) !== 'passing') return;
  if (posix.dirname(run.branch ?? '') !== `gh-readonly-queue/${policy.branch}`) return;

  const deadline = platform.clock.now() + MAX_WAIT_MS;
  for (;;) {
    const { hasLanded } = await markIfLanded(known, run);
    platform.git.forgetTips();
    if (hasLanded || platform.clock.now() >= deadline) return;
    log.info(`Waiting for the merge queue to put ${run.commit} on ${policy.branch}.`);
    await platform.clock.sleep(PAUSE_MS);
  }
}

/** Whether it is a queue's run that only has to land to be trusted. */
function needsLanding({ policy }: Known, run: WorkflowRun): boolean {
  return run.event === QUEUE_EVENT && !whyUntrusted({ ...run, hasLanded: true }, policy);
}
