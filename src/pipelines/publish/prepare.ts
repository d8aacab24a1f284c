import { join } from 'node:path';
import { type Inputs, readInputs } from '../../action/inputs.js';
import type { ApiRepository, Runner } from '../../action/job.js';
import type { ActionLog } from '../../action/log.js';
import { planBadges } from '../../badges/plan.js';
import { type Config, DEFAULT_CONFIG, DEFAULT_CONFIG_PATH } from '../../config/config.js';
import { ProblemsError } from '../../config/problem.js';
import { siteFor } from '../../output/site.js';
import { githubApi } from '../../platform/github/client.js';
import { type Api, unlessGone } from '../../platform/github/errors.js';
import { readRepositoryFile } from '../../platform/github/repository.js';
import { readIfExists } from '../../platform/workspace/files.js';
import { UsageError } from '../../support/errors.js';
import { type Repository, repositoryUrl } from '../../support/repository.js';
import type { Setup } from '../shared/compute.js';
import { configFrom } from '../shared/config-file.js';
import { configuredGlobs } from '../shared/workspace-reports.js';
import { type ApiWorkflow, listWorkflows } from './choose-run.js';
import { reasonNotToPush } from './may-push.js';
import type { Watch } from './read-runs.js';
import { chooseWatch, readWatchedNames } from './watch.js';

/** Everything that is settled before any run is read. */
export interface Context extends Setup {
  log: ActionLog;
  runner: Runner;
  inputs: Inputs;
  api: Api;
  repository: Repository;
  watch: Watch;
  /** The workflow that calls the action, if GitHub lists it. */
  caller?: ApiWorkflow;
  /** Why this run must not push; undefined if it may. */
  withheld?: string;
}

/** Reads the inputs, the configuration and the repository. Every mistake is thrown at once, before anything is written. */
export async function prepare(runner: Runner, log: ActionLog): Promise<Context> {
  const { inputs, mistakes } = await readInputs(runner.workspace);
  const refusal = (): ProblemsError => new ProblemsError('invalid-input', mistakes);
  if (!inputs.token) throw refusal();

  const api = githubApi(inputs.token, runner.slug, log);
  const [details, workflows, configBytes, watchedNames] = await Promise.all([
    describeRepository(api, runner),
    listWorkflows(api),
    readConfigFile(api, runner, inputs.config),
    inputs.workflows.length > 0 ? [] : readWatchedNames(api, runner, log),
  ]).catch((error: unknown) => {
    throw mistakes.length > 0 ? refusal() : error;
  });

  const config = await loadConfig(inputs.config, configBytes, workflows, mistakes);
  const { server, slug } = runner;
  const repository: Repository = {
    host: 'github',
    server,
    slug,
    defaultBranch: details.default_branch,
    isPrivate: details.private,
  };
  const site = siteFor(repository, inputs);
  const policy = { repositoryId: details.id, branch: site.branch, events: config.events };
  const chosen = await chooseWatch({ api, runner, inputs, workflows, watchedNames, policy, log }, mistakes);
  if (mistakes.length > 0) throw refusal();

  const plan = planBadges(config, { workflows, watched: chosen.watched, repositoryUrl: repositoryUrl(repository) });
  const named = workflows.filter((workflow) => plan.some((badge) => badge.workflows.includes(workflow)));
  const watch: Watch = { ...chosen, named, policy, trigger: runner.trigger, globs: configuredGlobs(plan) };
  const caller = workflows.find(({ file }) => file === runner.workflowFile);
  const context = { config, plan, site, log, runner, inputs, api, repository, watch, caller };
  return { ...context, withheld: await reasonNotToPush(context) };
}

/** The API is asked first, because a re-run gets the payload of the first attempt. */
async function describeRepository(api: Api, { repository }: Runner): Promise<ApiRepository> {
  const asked = api.get<ApiRepository>({ path: '', needs: 'contents: read' });
  return repository ? ((await unlessGone(asked)) ?? repository) : asked;
}

async function readConfigFile(api: Api, runner: Runner, path: string | undefined): Promise<Buffer | undefined> {
  if (path === undefined) return undefined;
  return (await readIfExists(join(runner.workspace, path))) ?? readRepositoryFile(api, path, runner.workflowRef);
}

async function loadConfig(
  path: string | undefined,
  bytes: Buffer | undefined,
  workflows: ApiWorkflow[],
  mistakes: string[],
): Promise<Config> {
  try {
    return path ? await configFrom({ path, bytes, isNamed: path !== DEFAULT_CONFIG_PATH }, workflows) : DEFAULT_CONFIG;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    mistakes.push(...(error instanceof ProblemsError ? error.lines : [`${error.message} ${error.hint}`]));
    return DEFAULT_CONFIG;
  }
}
