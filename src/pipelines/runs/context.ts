import type { PullPayload } from '../../platform/github/pull-requests.js';
import type { ListedWorkflow, RepositoryPayload } from '../../platform/github/reader.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { ReadingPlatform } from '../../platform/platform.js';
import type { StepLog } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import type { Setup } from '../shared/compute.js';
import type { TrustPolicy } from './trust.js';

/** What the runner tells about the job that the action is a step of. */
export interface CurrentJob {
  server: string;
  slug: string;
  event: string;
  ref: string;
  commit: string;
  /** From the payload of a push; empty for other events. */
  commitTime: string;
  runId: number;
  runAttempt: number;
  /** The file of the workflow that calls the action. */
  workflowFile: string;
  /** The ref that this file was read from. */
  workflowRef: string;
  /** The run whose end started this one. */
  trigger?: WorkflowRun;
  /** The pull request that started this run. */
  pull?: PullPayload;
  /** Not every payload describes the repository. */
  repository?: RepositoryPayload;
}

/** What it takes to read runs. Its platform can write nothing. */
export interface RunsContext extends Setup {
  log: StepLog;
  platform: ReadingPlatform;
  job: CurrentJob;
  repository: Repository;
  workflows: ListedWorkflow[];
  policy: TrustPolicy;
}

export function toRepository({ server, slug }: CurrentJob, details: RepositoryPayload): Repository {
  const { default_branch: defaultBranch, private: isPrivate, fork: isFork } = details;
  return { host: 'github', server, slug, defaultBranch, isPrivate, isFork };
}

export function urlOfRun({ server, slug, runId }: CurrentJob): string {
  return `${server}/${slug}/actions/runs/${runId}`;
}
