import type { Skipped } from '../../badges/run.js';
import { type Api, allPages, unlessGone } from '../../platform/github/errors.js';
import type { RunRecord } from '../../support/run-record.js';
import { type Workflow, workflowFileAt } from '../../support/workflow.js';
import { type ApiRun, distrust, objectionTo, type TrustPolicy, verdictOf } from './trust.js';

export interface ApiWorkflow extends Workflow {
  id: number;
}

export async function listWorkflows(api: Api): Promise<ApiWorkflow[]> {
  type Listed = { id: number; name: string; path: string; state: string };
  const listed = await allPages<Listed>(api, { path: '/actions/workflows', needs: 'actions: read' });
  return listed
    .filter(({ state }) => state !== 'deleted')
    .map(({ id, name, path }) => ({ id, name, file: workflowFileAt(path) }));
}

export function fetchRun(api: Api, id: number): Promise<ApiRun | undefined> {
  return unlessGone(api.get<ApiRun>({ path: `/actions/runs/${id}`, needs: 'actions: read' }));
}

export function runPages(api: Api, workflow: ApiWorkflow, query?: Record<string, string>): AsyncIterable<ApiRun[]> {
  return api.pages<ApiRun>({ path: `/actions/workflows/${workflow.id}/runs`, query, needs: 'actions: read' });
}

export function isRunOf(workflow: ApiWorkflow, run: ApiRun): boolean {
  return run.workflow_id === workflow.id || workflowFileAt(run.path) === workflow.file;
}

const MAX_EXPLAINED = 5;

/** The workflow's trusted run with a verdict and the highest id, and the newer ones that were passed over. */
export async function newestRun(
  api: Api,
  workflow: ApiWorkflow,
  policy: TrustPolicy,
  trigger: ApiRun | undefined,
): Promise<{ run?: ApiRun; skipped: Skipped[] }> {
  // The filtered list can be weeks stale, and the unfiltered one can be all pull requests.
  const [recent = [], onBranch = []] = await Promise.all([
    unlessGone(readUntil(runPages(api, workflow), () => true)),
    unlessGone(readUntil(runPages(api, workflow, { branch: policy.branch }), (run) => !objectionTo(run, policy))),
  ]);
  const runs = latestStates([...recent, ...onBranch, ...(trigger && isRunOf(workflow, trigger) ? [trigger] : [])]);
  const run = runs.find((candidate) => !objectionTo(candidate, policy));
  const newer = runs.filter(({ id }) => id > (run?.id ?? 0)).slice(0, MAX_EXPLAINED);
  return {
    run,
    skipped: newer.map((other) => ({
      what: `Run ${other.id} of ${workflow.file}`,
      why: objectionTo(other, policy) ?? '',
    })),
  };
}

/** Pages up to the first that holds a run which `suffices`. */
async function readUntil(pages: AsyncIterable<ApiRun[]>, suffices: (run: ApiRun) => boolean): Promise<ApiRun[]> {
  const runs: ApiRun[] = [];
  for await (const page of pages) {
    runs.push(...page);
    if (page.some(suffices)) break;
  }
  return runs;
}

/** Each run once, as its most advanced sighting, from the highest id down. */
function latestStates(sightings: ApiRun[]): ApiRun[] {
  const progress = (run: ApiRun): number => attemptOf(run) * 2 + Number(run.status === 'completed');
  const byId = new Map(sightings.toSorted((a, b) => progress(a) - progress(b)).map((run) => [run.id, run]));
  return [...byId.values()].sort((a, b) => b.id - a.id);
}

export function attemptOf(run: ApiRun): number {
  return run.run_attempt ?? 1;
}

/**
 * `candidate`, unless the previous publication records a newer run. Then it is that run, or only the record of it
 * if it is deleted or its latest attempt has no verdict.
 */
export async function neverOlder(
  api: Api,
  candidate: ApiRun | undefined,
  recorded: RunRecord | undefined,
  policy: TrustPolicy,
): Promise<{ run?: ApiRun; record?: RunRecord; isRunningAgain?: boolean }> {
  if (!recorded || (candidate && (candidate.id - recorded.id || attemptOf(candidate) - recorded.attempt) >= 0)) {
    return { run: candidate };
  }
  const run = await fetchRun(api, recorded.id);
  if (run && (distrust(run, policy) || workflowFileAt(run.path) !== recorded.workflow)) return { run: candidate };
  if (run && verdictOf(run)) return { run };
  return { record: recorded, isRunningAgain: run && run.status !== 'completed' };
}
