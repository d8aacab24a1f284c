// Starts the bundled action as GitHub's runner would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { CLEAN_ENV, PROJECT_ROOT, startBundle } from '../process.js';
import { runtimeToken } from './artifact-service.js';
import { readResult } from './step-result.js';
import { basicCredential } from './tokens.js';

const ACTION = parse(readFileSync(join(PROJECT_ROOT, 'action.yml'), 'utf8'));

/** Takes the options of `prepareStep`. `done` resolves to what `readResult` finds. */
export async function startAction(github, options) {
  const { main, cwd, env, finish } = await prepareStep(github, options);
  const { child, done } = startBundle(main, [], { cwd, env });
  return { child, done: done.then(finish) };
}

/**
 * Sets up a job, and returns its run, the bundle's file to start, its folder and environment, and what to call at its end.
 *
 * - `after`: the finished run that wakes `badges.yml`. Without it, that workflow is dispatched by hand.
 * - `within`: the run that the action is a step of, in place of a new one of `badges.yml`.
 * - `inputs`, `permissions`: as in a workflow file.
 * - `checkout`: begin with a checkout of depth 1. `files`: more for the workspace. `prepare(workspace)`: anything else.
 * - `env`: more variables.
 */
export async function prepareStep(github, options) {
  const { after, inputs = {}, permissions = { actions: 'read', contents: 'write' }, files = {}, env = {} } = options;
  const event = after ? 'workflow_run' : 'workflow_dispatch';
  const run =
    options.within ??
    (await github.actions.addRun({ workflow: 'badges.yml', event, status: 'in_progress', conclusion: null }));
  const token = github.tokens.issue(permissions);
  const job = makeJobFolder(github, payloadOf(github, run, after));
  if (options.checkout) checkOut(github, run, job.workspace, token);
  writeFiles(job.workspace, files);
  options.prepare?.(job.workspace);

  return {
    run,
    main: basename(ACTION.runs.main),
    cwd: job.workspace,
    env: {
      ...CLEAN_ENV,
      ...runnerVariables(github, run, job),
      ...inputVariables({ ...github.defaultInputs, ...inputs }, token),
      ...env,
    },
    async finish(ended) {
      const conclusion = ended.status === 0 ? 'success' : 'failure';
      if (!options.within) Object.assign(run, { status: 'completed', conclusion });
      return { run, token, ...(await readResult(github, job, ended)) };
    },
  };
}

function makeJobFolder(github, payload) {
  const root = mkdtempSync(join(github.folder, 'job-'));
  const names = ['workspace', 'home', 'temp', 'event', 'output', 'summary'];
  const job = Object.fromEntries(names.map((name) => [name, join(root, name)]));
  for (const folder of [job.workspace, job.home, job.temp]) mkdirSync(folder);
  writeFiles(root, { event: JSON.stringify(payload), output: '', summary: '' });
  return job;
}

function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** Leaves what actions/checkout does: one commit, no tags, and the token in the clone's configuration. */
function checkOut(github, run, workspace, token) {
  const git = (...args) => execFileSync('git', args, { cwd: workspace, env: CLEAN_ENV, stdio: 'pipe' });
  const source = pathToFileURL(github.repository.folder).href;
  git('clone', '--depth=1', '--no-tags', `--branch=${run.head_branch}`, source, '.');
  git('remote', 'set-url', 'origin', github.url);
  git('config', `http.${github.serverUrl}/.extraheader`, `AUTHORIZATION: basic ${basicCredential(token)}`);
}

function payloadOf(github, run, after) {
  const repository = github.describe();
  // The payload of a scheduled run cannot be relied on to describe the repository.
  if (run.event === 'schedule') return { schedule: '0 3 * * *' };
  if (after) {
    const workflow = github.actions.findWorkflow(after.workflow_id);
    return { action: 'completed', workflow, workflow_run: after, repository };
  }
  if (!run.event.startsWith('pull_request')) return { ref: refOf(github, run), repository };
  const pull = github.pulls.find(({ head }) => head.sha === run.head_sha);
  if (pull) return { action: 'synchronize', number: pull.number, pull_request: pull, repository };
  const head = { ref: run.head_branch, sha: run.head_sha, repo: run.head_repository };
  const base = { ref: repository.default_branch, repo: repository };
  return { action: 'opened', number: 7, pull_request: { number: 7, head, base }, repository };
}

function refOf({ repository }, { event, head_branch }) {
  if (event === 'pull_request') return 'refs/pull/7/merge';
  if (event === 'pull_request_target') return `refs/heads/${repository.defaultBranch}`;
  return repository.tip(`refs/tags/${head_branch}`) ? `refs/tags/${head_branch}` : `refs/heads/${head_branch}`;
}

function runnerVariables(github, run, job) {
  const ref = refOf(github, run);
  return {
    CI: 'true',
    HOME: job.home,
    TMPDIR: job.temp,
    RUNNER_TEMP: job.temp,
    ACTIONS_RESULTS_URL: github.resultsUrl,
    ACTIONS_RUNTIME_TOKEN: runtimeToken(run),
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_EVENT_NAME: run.event,
    GITHUB_EVENT_PATH: job.event,
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    GITHUB_HEAD_REF: run.event.startsWith('pull_request') ? run.head_branch : '',
    GITHUB_JOB: 'badges',
    GITHUB_OUTPUT: job.output,
    GITHUB_REF: ref,
    GITHUB_REF_NAME: ref.split('/').slice(2).join('/'),
    GITHUB_REF_TYPE: ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    GITHUB_REPOSITORY: github.slug,
    GITHUB_REPOSITORY_ID: String(run.repository.id),
    GITHUB_REPOSITORY_OWNER: github.owner,
    GITHUB_RETENTION_DAYS: '90',
    GITHUB_RUN_ATTEMPT: String(run.run_attempt),
    GITHUB_RUN_ID: String(run.id),
    GITHUB_RUN_NUMBER: String(run.run_number),
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_SHA: run.head_sha,
    GITHUB_STEP_SUMMARY: job.summary,
    GITHUB_WORKFLOW: run.name,
    GITHUB_WORKFLOW_REF: `${github.slug}/${run.path}@${ref}`,
    GITHUB_WORKFLOW_SHA: run.head_sha,
    GITHUB_WORKSPACE: job.workspace,
  };
}

function inputVariables(inputs, token) {
  const undeclared = Object.keys(inputs).filter((name) => !(name in ACTION.inputs));
  if (undeclared.length > 0) throw new Error(`action.yml has no input ${undeclared.join(', ')}.`);
  const variables = Object.entries(ACTION.inputs).map(([name, declared]) => {
    const value = String(inputs[name] ?? declared.default ?? '');
    return [
      `INPUT_${name.toUpperCase()}`,
      value.replace('${{ github.token }}', token).replace('${{ toJSON(matrix) }}', 'null'),
    ];
  });
  return Object.fromEntries(variables);
}
