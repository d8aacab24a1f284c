import type { Job, Result } from '../../badges/run.js';
import { attemptOf } from '../../pipelines/publish/choose-run.js';
import { type ApiRun, verdictOf } from '../../pipelines/publish/trust.js';
import type { RunRecord } from '../../support/run-record.js';
import type { Workflow } from '../../support/workflow.js';
import { type Api, allPages, unlessGone } from './errors.js';

interface ApiJob extends Pick<ApiRun, 'status' | 'conclusion'> {
  name: string;
  started_at?: string | null;
  completed_at?: string | null;
}

export function recordOf(run: ApiRun, workflow: Workflow): RunRecord {
  const { id, head_sha: commit, created_at: time, html_url: url } = run;
  return { id, attempt: attemptOf(run), workflow: workflow.file, commit, time, url };
}

export function resultOf(run: ApiRun): Result {
  return resultFrom(run, run.run_started_at ?? run.created_at, run.updated_at);
}

/** The jobs of the run's latest attempt. */
export async function listJobs(api: Api, runId: number): Promise<Job[]> {
  const jobs = await unlessGone(allPages<ApiJob>(api, { path: `/actions/runs/${runId}/jobs`, needs: 'actions: read' }));
  return (jobs ?? []).map((job) => ({
    name: job.name,
    skipped: job.conclusion === 'skipped',
    ...resultFrom(job, job.started_at, job.completed_at),
  }));
}

function resultFrom(
  state: Pick<ApiRun, 'status' | 'conclusion'>,
  started?: string | null,
  ended?: string | null,
): Result {
  const verdict = verdictOf(state);
  const [start, end] = [Date.parse(started ?? '') / 1000, Date.parse(ended ?? '') / 1000];
  return { verdict, seconds: verdict && start <= end ? { start, end } : undefined };
}
