import { asksForDetected } from '../../config/config.js';
import { type PublishedBlock, publishedBlock } from '../../output/block/published-block.js';
import { proposeReadme } from '../../output/delivery/pull-request.js';
import { commitReadme, isUnchanged, type ReadmeDelivery, type ReadmeWriter } from '../../output/delivery/readme.js';
import { blockFor, updateReadme } from '../../output/readme/update.js';
import { nameOfUse } from '../../output/readme/use-name.js';
import { isOpenToAll } from '../../output/site.js';
import { noSuchBranch } from '../../platform/git/reader.js';
import type { ComputedBadges } from '../shared/compute.js';
import type { PublishContext } from './context.js';
import { isContributorsFork } from './fork.js';

/** Commits or proposes the README's block. A run that must not push only shows it. */
export async function pushReadme(
  context: PublishContext,
  computed: ComputedBadges,
): Promise<{ notes: string[]; delivery?: ReadmeDelivery }> {
  const { platform, inputs, site, whyNoPush, log } = context;
  const { git, github, clock } = platform;
  if (!(await git.tip(site.branch)).commit) throw noSuchBranch(site.branch);
  if (await isContributorsFork(context)) return { notes: [] };
  warnOfSettings(context, computed);
  const write = readmeWriter(context, computed);

  if (whyNoPush) {
    const update = await write(await git.tip(site.branch));
    if (isUnchanged(update)) return { notes: [`${update.path} is up to date.`], delivery: { update } };
    log.info(update.block);
    return { notes: [`Would change ${update.path}.`], delivery: { update } };
  }
  const task = { git, github, branch: site.branch, message: inputs.commitMessage, write };
  const delivery =
    inputs.commitReadme === 'pull-request' ? await proposeReadme({ ...task, clock, log }) : await commitReadme(task);
  return { notes: [describeDelivery(delivery)], delivery };
}

/** The block as it would stand in a README that has none yet. */
export function blockForNewReadme(context: PublishContext, computed: ComputedBadges): string {
  const badges = blockOf(context, computed).published(context.inputs.readme ?? 'README.md');
  return blockFor(badges, context.config.readme, useOf(context));
}

function readmeWriter(context: PublishContext, computed: ComputedBadges): ReadmeWriter {
  const { inputs, repository, config, log } = context;
  const [, repositoryName = ''] = repository.slug.split('/');
  return (tree) =>
    updateReadme({
      ...blockOf(context, computed),
      use: useOf(context),
      tree,
      path: inputs.readme,
      repository,
      fallbackTitle: repositoryName,
      settings: config.readme,
      detect: asksForDetected(config.readme),
      log,
    });
}

function useOf({ inputs, job }: PublishContext): string | undefined {
  return nameOfUse({ ...inputs, workflowFile: job.workflowFile });
}

function blockOf(
  { plan, site, config }: PublishContext,
  { badges, previous, manifest }: ComputedBadges,
): PublishedBlock {
  const shown = plan.filter((planned) => badges.some(({ name }) => name === planned.name));
  const earlierNames = previous?.manifest.badges.map(({ name }) => name) ?? [];
  return publishedBlock(shown, earlierNames, site, config.readme, manifest.files);
}

function warnOfSettings({ config, site, log }: PublishContext, { badges }: ComputedBadges): void {
  const { images, trends = [] } = config.readme;
  if (images === 'endpoint' && !site.baseUrl && !isOpenToAll(site)) {
    log.warn(
      'shields.io cannot read this repository, so "readme.images: endpoint" will show no badges. Remove it, or set "base-url".',
    );
  }
  for (const name of trends) {
    const exists = badges.some((badge) => badge.name === name);
    if (!exists) log.warn(`"readme.trends" names "${name}", but there is no such badge.`);
  }
}

function describeDelivery({ update, commit, pullRequestUrl }: ReadmeDelivery): string {
  if (pullRequestUrl) return `The change to ${update.path} is proposed in ${pullRequestUrl}.`;
  if (commit) return `Changed ${update.path} in commit ${commit}.`;
  return `${update.path} is up to date.`;
}
