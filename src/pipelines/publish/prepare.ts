import { join } from 'node:path';
import { planBadges, withStatusImages } from '../../badges/plan.js';
import { type Config, DEFAULT_CONFIG, DEFAULT_CONFIG_PATH } from '../../config/config.js';
import { ProblemsError } from '../../config/problem.js';
import { siteFor } from '../../output/site.js';
import { undefinedIfGone } from '../../platform/github/errors.js';
import type { ListedWorkflow, RepositoryPayload } from '../../platform/github/reader.js';
import type { Platform } from '../../platform/platform.js';
import { readIfExists } from '../../platform/workspace/files.js';
import { UsageError } from '../../support/errors.js';
import type { StepLog } from '../../support/log.js';
import { repositoryUrl } from '../../support/repository.js';
import { type CurrentJob, toRepository } from '../runs/context.js';
import { waitForMerge } from '../runs/merge-queue.js';
import { readCaller } from '../runs/watched.js';
import { markRemovedNamesakes, readCurrentSources } from '../runs/workflow-source.js';
import { configFrom } from '../shared/config-file.js';
import type { PublishContext, PublishRequest } from './context.js';
import { whyNoPush } from './may-push.js';
import { chooseWatch } from './watch.js';

/** Reads the configuration and the repository. Every problem is thrown at once, before anything is written. */
export async function preparePublishing(
  request: PublishRequest,
  platform: Platform,
  log: StepLog,
): Promise<PublishContext> {
  const { inputs, inputProblems, job } = request;
  const [details, listed, configBytes, caller] = await Promise.all([
    describeRepository(platform, job),
    platform.github.workflows(),
    readConfigFile(platform, job, inputs.config),
    readCaller(platform, job, log),
  ]).catch((error: unknown) => {
    // An invalid input may be the very reason for the error, so the inputs come first.
    throw inputProblems.length > 0 ? new ProblemsError('invalid-input', inputProblems) : error;
  });

  const { config, problems: configProblems } = await loadConfig(inputs.config, configBytes, listed);
  const repository = toRepository(job, details);
  const site = siteFor(repository, inputs);
  const policy = { repositoryId: details.id, branch: site.branch, events: config.events };
  await waitForMerge({ platform, job, policy, log });
  const workflows = await markRemovedNamesakes({ platform, job, policy }, listed);
  const known = { platform, inputs, job, workflows, policy, log };
  const { watch, problems: watchProblems } = await chooseWatch(known, caller?.watches ?? []);
  const problems = [...inputProblems, ...configProblems, ...watchProblems];
  if (problems.length > 0) throw new ProblemsError('invalid-input', problems);

  const planned = planBadges(config, { workflows, watched: watch.watched, repositoryUrl: repositoryUrl(repository) });
  const named = workflows.filter((workflow) => planned.some((badge) => badge.workflows.includes(workflow)));
  const currentSources = await readCurrentSources(known, [...new Set([...watch.watched, ...named])]);
  const plan = withStatusImages(planned, [...currentSources.values()], config, site.branch);
  log.info(config.exists ? `The configuration is ${inputs.config}.` : 'There is no configuration file.');
  log.info(`Watched on ${site.branch}: ${watch.watched.map(({ file }) => file).join(', ') || 'this run alone'}.`);
  log.debug(`Badges that may appear: ${plan.map(({ name }) => name).join(', ')}.`);
  const context = { ...known, config, plan, site, repository, watch, currentSources };
  return { ...context, whyNoPush: await whyNoPush(context) };
}

/** The API is asked first, because a re-run gets the payload of the first attempt. */
export async function describeRepository({ github }: Platform, job: CurrentJob): Promise<RepositoryPayload> {
  if (!job.repository) return github.describe();
  return (await undefinedIfGone(github.describe())) ?? job.repository;
}

async function readConfigFile(
  { github, workspace }: Platform,
  job: CurrentJob,
  path: string | undefined,
): Promise<Buffer | undefined> {
  if (path === undefined) return undefined;
  return (await readIfExists(join(workspace, path))) ?? github.readFile(path, job.workflowRef);
}

/** With any problem the defaults stand in, so that the rest can still be checked. */
async function loadConfig(
  path: string | undefined,
  bytes: Buffer | undefined,
  workflows: ListedWorkflow[],
): Promise<{ config: Config; problems: string[] }> {
  if (!path) return { config: DEFAULT_CONFIG, problems: [] };
  try {
    return {
      config: await configFrom({ path, bytes, isNamed: path !== DEFAULT_CONFIG_PATH }, workflows),
      problems: [],
    };
  } catch (error) {
    if (error instanceof ProblemsError) return { config: DEFAULT_CONFIG, problems: error.lines };
    if (error instanceof UsageError) return { config: DEFAULT_CONFIG, problems: [`${error.message} ${error.hint}`] };
    throw error;
  }
}
