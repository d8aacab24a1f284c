import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { CurrentJob } from '../pipelines/runs/context.js';
import type { Connection } from '../platform/connection.js';
import { toWorkflowRun } from '../platform/github/workflow-run.js';
import { UsageError } from '../support/errors.js';
import { workflowFileAt } from '../support/workflow.js';

export interface Environment {
  job: CurrentJob;
  connection: Omit<Connection, 'token'>;
}

/** What the runner's variables and the event's payload say: about the job, and about how to reach GitHub. */
export function readEnvironment(env: NodeJS.ProcessEnv): Environment {
  const slug = env.GITHUB_REPOSITORY;
  if (!slug) {
    throw new UsageError(
      'not-in-actions',
      'GITHUB_REPOSITORY is not set, so this is no step of a workflow.',
      'On your own machine, run "badge-publisher build".',
    );
  }
  const server = (env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, '');
  const payload = env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) : {};
  const { GITHUB_WORKFLOW_REF: workflow = '', GITHUB_REF: ref = '', GITHUB_EVENT_NAME: event = '' } = env;
  const hasTrigger = event === 'workflow_run' && payload.workflow_run;
  return {
    job: {
      server,
      slug,
      event,
      ref,
      commit: env.GITHUB_SHA ?? '',
      commitTime: payload.head_commit?.timestamp ?? '',
      runId: Number(env.GITHUB_RUN_ID),
      runAttempt: Number(env.GITHUB_RUN_ATTEMPT ?? 1),
      workflowFile: workflowFileAt(workflow),
      workflowRef: /\.ya?ml@(.+)$/.exec(workflow)?.[1] ?? ref,
      trigger: hasTrigger ? toWorkflowRun(payload.workflow_run) : undefined,
      pull: payload.pull_request,
      repository: payload.repository?.default_branch ? payload.repository : undefined,
    },
    connection: {
      server,
      slug,
      commit: env.GITHUB_SHA ?? '',
      apiUrl: env.GITHUB_API_URL || 'https://api.github.com',
      workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
      temporaryFolder: env.RUNNER_TEMP ?? tmpdir(),
    },
  };
}
