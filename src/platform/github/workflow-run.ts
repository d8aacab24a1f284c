import { workflowFileAt } from '../../support/workflow.js';

/** How far a run or a job has come. */
export interface Progress {
  isFinished: boolean;
  /** GitHub's word, such as `success` or `cancelled`. */
  conclusion: string | null;
  startedAt?: string;
  endedAt?: string;
}

/** One attempt at a run of a workflow. */
export interface WorkflowRun extends Progress {
  id: number;
  attempt: number;
  workflowId: number;
  workflowFile: string;
  event: string;
  /** For a fork's pull request, the fork's branch. For a tag's run, the tag. */
  branch: string | null;
  commit: string;
  /** The repository that the code came from. Undefined if it was deleted. */
  headRepositoryId: number | undefined;
  /** Who owns that repository. */
  headOwner?: string;
  /** A re-run keeps this time. */
  createdAt: string;
  url: string;
  /** For a run in the merge queue: whether its commit is on the badges' branch. Only git knows that. */
  hasLanded?: boolean;
}

export interface RunJob extends Progress {
  id: number;
  name: string;
  /** After a partial re-run, GitHub also gives the jobs that did not run again the new attempt's number. */
  attempt: number;
  steps: { name: string; conclusion: string | null }[];
  /** The runner's name. */
  runner?: string;
  /** It never got a runner, so its times are those of its wait. */
  onlyWaited: boolean;
}

/** A run as the API and the event's payload give it. */
export interface RunPayload {
  id: number;
  run_attempt?: number;
  workflow_id: number;
  path: string;
  event: string;
  status: string | null;
  conclusion: string | null;
  head_branch: string | null;
  head_sha: string;
  head_repository: { id: number; full_name?: string } | null;
  created_at: string;
  run_started_at?: string;
  updated_at: string;
  html_url: string;
}

export interface JobPayload {
  id: number;
  name: string;
  status: string;
  conclusion: string | null;
  started_at?: string | null;
  completed_at?: string | null;
  run_attempt?: number;
  runner_name?: string | null;
  steps?: { name: string; conclusion: string | null }[];
}

export function toWorkflowRun(run: RunPayload): WorkflowRun {
  return {
    id: run.id,
    attempt: run.run_attempt ?? 1,
    workflowId: run.workflow_id,
    workflowFile: workflowFileAt(run.path),
    event: run.event,
    branch: run.head_branch,
    commit: run.head_sha,
    headRepositoryId: run.head_repository?.id,
    headOwner: run.head_repository?.full_name?.split('/')[0],
    isFinished: run.status === 'completed',
    conclusion: run.conclusion,
    createdAt: run.created_at,
    startedAt: run.run_started_at ?? run.created_at,
    endedAt: run.updated_at,
    url: run.html_url,
  };
}

export function toRunJob(job: JobPayload): RunJob {
  return {
    id: job.id,
    name: job.name,
    attempt: job.run_attempt ?? 1,
    steps: job.steps?.map(({ name, conclusion }) => ({ name, conclusion })) ?? [],
    runner: job.runner_name || undefined,
    onlyWaited: !job.steps?.length && (job.runner_name === null || job.runner_name === ''),
    isFinished: job.status === 'completed',
    conclusion: job.conclusion,
    startedAt: job.started_at ?? undefined,
    endedAt: job.completed_at ?? undefined,
  };
}

export function isRunOf(workflow: { id: number; file: string }, run: WorkflowRun): boolean {
  return run.workflowId === workflow.id || run.workflowFile === workflow.file;
}

/** Each run once. The lists and the event show a run at different times, and the latest state counts. */
export function newestFirst(runs: WorkflowRun[]): WorkflowRun[] {
  const byProgress = runs.toSorted((a, b) => a.attempt - b.attempt || Number(a.isFinished) - Number(b.isFinished));
  const latestById = new Map(byProgress.map((run) => [run.id, run]));
  return [...latestById.values()].sort((a, b) => b.id - a.id);
}

/** How long a run or a job took. Zero if its times are not known. */
export function secondsOf({ startedAt = '', endedAt = '' }: Progress): number {
  return (Date.parse(endedAt) - Date.parse(startedAt)) / 1000 || 0;
}
