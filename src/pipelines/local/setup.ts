import { planBadges, withStatusImages } from '../../badges/plan.js';
import type { Config } from '../../config/config.js';
import { isForTags, trustedTriggers } from '../../config/triggers.js';
import { knownInput, watchedBy } from '../../config/workflow-file.js';
import { nameOfUse } from '../../output/readme/use-name.js';
import { type SiteSettings, siteFor } from '../../output/site.js';
import { type Repository, repositoryUrl } from '../../support/repository.js';
import { splitList } from '../../support/words.js';
import type { Setup } from '../shared/compute.js';
import { siteSettingsOf } from '../shared/site-settings.js';
import { localWorkflows } from './config.js';

interface LocalSetup extends Omit<Setup, 'log'> {
  /** The settings behind `site`. */
  settings: SiteSettings;
  /** What the README's ledger calls the workflow's use of the action. */
  use: string | undefined;
  /** The files of the watched workflows that can have a run on the branch, and so a status badge. */
  workflowsWithRuns: string[];
}

/** The plan and the site that the action would have, going by the workflow that runs it. `overrides` beat its inputs. */
export async function localSetup(
  folder: string,
  config: Config,
  repository: Repository | undefined,
  overrides: SiteSettings = {},
): Promise<LocalSetup> {
  const workflows = await localWorkflows(folder);
  const caller = workflows.find(({ badgeStep }) => badgeStep);
  const input = (name: string): string | undefined => caller && knownInput(caller, name);
  const settings = siteSettingsOf(caller, overrides);
  const onGitHub = repository?.host === 'github' ? repository : undefined;
  const watched = caller ? watchedBy(caller, workflows) : [];
  const planned = planBadges(config, { workflows, watched, repositoryUrl: onGitHub && repositoryUrl(onGitHub) });
  const site = siteFor(onGitHub, settings);
  const use = nameOfUse({
    workflowFile: caller?.file,
    config: input('config'),
    outputDir: input('output-dir'),
    artifactName: input('artifact-name'),
    workflows: splitList(input('workflows') ?? '', '\n'),
    reports: splitList(input('reports') ?? '', '\n'),
  });
  const workflowsWithRuns = watched
    .filter((workflow) => trustedTriggers(workflow, config.events).length > 0 && !isForTags(workflow, config.events))
    .map(({ file }) => file);
  const plan = withStatusImages(planned, workflows, config, site.branch);
  return { config, plan, site, settings, use, workflowsWithRuns };
}
