import { planBadges } from '../../badges/plan.js';
import { isReviewed } from '../../badges/review/sides.js';
import { DEFAULT_CONFIG_PATH } from '../../config/config.js';
import { ProblemsError } from '../../config/problem.js';
import { knownInput } from '../../config/workflow-file.js';
import { DEFAULT_PLACE, siteFor } from '../../output/site.js';
import type { RepositoryPayload } from '../../platform/github/reader.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { ReviewPlatform } from '../../platform/review-platform.js';
import type { StepLog } from '../../support/log.js';
import { toRepository } from '../runs/context.js';
import { findWatched, readCaller, workflowOf } from '../runs/watched.js';
import { configFrom } from '../shared/config-file.js';
import { siteSettingsOf } from '../shared/site-settings.js';
import type { Pull, ReviewContext, ReviewRequest } from './context.js';

export interface Subject {
  home: RepositoryPayload;
  run: WorkflowRun;
  pull: Pull;
}

/** Reads the settings. All of them come from the default branch, so that no pull request can lower its own bar. */
export async function prepare(
  { inputs, job }: ReviewRequest,
  { home, run, pull }: Subject,
  platform: ReviewPlatform,
  log: StepLog,
): Promise<ReviewContext> {
  const [workflows, bytes, caller] = await Promise.all([
    platform.github.workflows(),
    platform.github.readFile(inputs.config, home.default_branch),
    readCaller(platform, { ...job, workflowRef: home.default_branch }, log),
  ]);
  const isNamed = inputs.config !== DEFAULT_CONFIG_PATH;
  const config = await configFrom({ path: inputs.config, bytes, isNamed }, workflows);
  for (const warning of config.warnings) log.warn(warning);

  // Nothing would wake a step of the pull request's own job once another workflow has ended, so it cannot wait for one.
  const isOwnRun = run.id === job.runId;
  const { watched, problems } = isOwnRun
    ? { watched: [workflowOf(run, workflows)], problems: [] }
    : findWatched({ job: { ...job, trigger: run }, workflows, log }, inputs.workflows, caller?.watches ?? []);
  if (problems.length > 0) throw new ProblemsError('invalid-input', problems);

  const repository = toRepository(job, home);
  const site = siteFor(repository, siteSettingsOf(caller, inputs));
  const policy = { repositoryId: home.id, branch: site.branch, events: config.events };
  const plan = planBadges(config, { workflows, watched: [...watched] }).filter(isReviewed);
  const where = `${inputs.config} on ${home.default_branch}`;
  log.info(config.exists ? `The configuration is ${where}.` : `There is no configuration file ${where}.`);
  // The input has a default, which must not hide the name that the publishing step gives.
  const publishedAs = inputs.artifactName === DEFAULT_PLACE && caller && knownInput(caller, 'artifact-name');
  const known = {
    platform,
    inputs: { ...inputs, artifactName: publishedAs || inputs.artifactName },
    job,
    log,
    repository,
    workflows,
  };
  return { ...known, config, plan, site, policy, pull, run, isOwnRun, watched: [...watched] };
}
