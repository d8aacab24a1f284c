import { planBadges } from '../badges/plan.js';
import { workflowsCalled } from '../collect/workflow.js';
import type { WorkflowFile } from '../collect/workflow-file.js';
import type { Config } from '../config/config.js';
import { type SiteSettings, siteFor } from '../render/site.js';
import { type Repository, repositoryUrl } from '../support/repository.js';
import { splitList } from '../support/words.js';
import { localWorkflows } from './local-config.js';
import type { Setup } from './produce.js';

export interface LocalSetup extends Omit<Setup, 'log'> {
  /** The settings behind `site`. */
  settings: SiteSettings;
  watched: WorkflowFile[];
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
  // What an expression will give is not known here.
  const input = (name: string): string | undefined => {
    const value = caller?.badgeStep?.with[name]?.trim();
    return value && !value.includes('${{') ? value : undefined;
  };
  const settings: SiteSettings = {
    branch: overrides.branch ?? input('branch'),
    publishBranch: overrides.publishBranch ?? input('publish-branch'),
    publishDir: overrides.publishDir ?? input('publish-dir'),
    baseUrl: overrides.baseUrl ?? input('base-url'),
    outputDir: overrides.outputDir ?? input('output-dir'),
    commitsReadme: overrides.commitsReadme ?? !/^(false)?$/i.test(caller?.badgeStep?.with['commit-readme'] ?? ''),
  };
  const named = splitList(input('workflows') ?? '', '\n');
  const others = workflows.filter((workflow) => workflow !== caller);
  const watched = [
    ...new Set((named.length > 0 ? named : (caller?.watches ?? [])).flatMap((name) => workflowsCalled(name, others))),
  ];
  const url = repository?.host === 'github' ? repositoryUrl(repository) : undefined;
  const plan = planBadges(config, { workflows, watched, repositoryUrl: url });
  return {
    config,
    plan,
    site: siteFor(repository?.host === 'github' ? repository : undefined, settings),
    settings,
    watched,
  };
}
