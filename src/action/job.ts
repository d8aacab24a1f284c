import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { ApiRun } from '../pipelines/publish/trust.js';
import { UsageError } from '../support/errors.js';
import { workflowFileAt } from '../support/workflow.js';

export interface ApiRepository {
  id: number;
  default_branch: string;
  private: boolean;
}

/** What the runner tells a step about its run. */
export interface Runner {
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
  workspace: string;
  temporary: string;
  /** The run whose end started this one. */
  trigger?: ApiRun;
  /** Not every payload describes it. */
  repository?: ApiRepository;
}

export function readRunner(env: NodeJS.ProcessEnv): Runner {
  if (!env.GITHUB_REPOSITORY) {
    throw new UsageError(
      'not-in-actions',
      'GITHUB_REPOSITORY is not set, so this is no step of a workflow.',
      'On your own machine, run "badge-publisher build".',
    );
  }
  const payload = env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) : {};
  const { GITHUB_WORKFLOW_REF: workflow = '', GITHUB_REF: ref = '', GITHUB_EVENT_NAME: event = '' } = env;
  return {
    server: (env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, ''),
    slug: env.GITHUB_REPOSITORY,
    event,
    ref,
    commit: env.GITHUB_SHA ?? '',
    commitTime: payload.head_commit?.timestamp ?? '',
    runId: Number(env.GITHUB_RUN_ID),
    runAttempt: Number(env.GITHUB_RUN_ATTEMPT ?? 1),
    workflowFile: workflowFileAt(workflow),
    workflowRef: /\.ya?ml@(.+)$/.exec(workflow)?.[1] ?? ref,
    workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
    temporary: env.RUNNER_TEMP ?? tmpdir(),
    trigger: event === 'workflow_run' ? payload.workflow_run : undefined,
    repository: payload.repository?.default_branch ? payload.repository : undefined,
  };
}
