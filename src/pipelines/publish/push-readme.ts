import { asksForDetected } from '../../config/config.js';
import { type PublishedBlock, publishedBlock } from '../../output/block/published-block.js';
import { proposeReadme } from '../../output/delivery/pull-request.js';
import { commitReadme, isUnchanged, type ReadmeDelivery, type ReadmeWriter } from '../../output/delivery/readme.js';
import { blockFor, updateReadme } from '../../output/readme/update.js';
import { isOpenToAll } from '../../output/site.js';
import type { Clone } from '../../platform/git/clone.js';
import { untilPushed } from '../../platform/git/push.js';
import type { ComputedBadges } from '../shared/compute.js';
import { noSuchBranch } from './gather.js';
import type { Context } from './prepare.js';
import type { Publisher } from './push-files.js';

/** The block as it would stand in a new README. */
export function freshBlock(context: Context, product: ComputedBadges): string {
  return blockFor(blockOf(context, product).published(context.inputs.readme ?? 'README.md'), context.config.readme);
}

/** Commits or proposes the block. After a lost race the files come first again, so the block never lags behind them. */
export async function deliverReadme(
  context: Context,
  clone: Clone,
  product: ComputedBadges,
  publisher: Publisher | undefined,
): Promise<ReadmeDelivery> {
  const { api, inputs, site, repository, withheld } = context;
  warnOfSettings(context, product);
  const [owner = '', name = ''] = repository.slug.split('/');
  const write: ReadmeWriter = (tree) => {
    if (!tree.commit) throw noSuchBranch(site.branch);
    const { readme: settings } = context.config;
    const detect = asksForDetected(settings);
    const block = blockOf(context, publisher?.product ?? product);
    return updateReadme({
      ...block,
      tree,
      path: inputs.readme,
      repository,
      fallbackTitle: name,
      settings,
      detect,
      log: context.log,
    });
  };

  const delivery = await untilPushed(clone, async (isRetry): Promise<ReadmeDelivery> => {
    const tree = await clone.tip(site.branch);
    if (isRetry) await publisher?.publishOnce();
    if (withheld) return { update: await write(tree) };
    if (inputs.commitReadme === 'true') return commitReadme(clone, site.branch, write);
    return proposeReadme({ clone, api, owner, base: site.branch, write });
  });
  report(context, delivery);
  return delivery;
}

function blockOf({ plan, site, config }: Context, { badges, previous }: ComputedBadges): PublishedBlock {
  const shown = plan.filter((planned) => badges.some(({ name }) => name === planned.name));
  return publishedBlock(shown, previous?.manifest.badges.map(({ name }) => name) ?? [], site, config.readme);
}

function warnOfSettings({ config, site, log }: Context, { badges }: ComputedBadges): void {
  if (config.readme.images === 'endpoint' && !site.baseUrl && !isOpenToAll(site)) {
    log.warn(
      'shields.io cannot read this repository, so "readme.images: endpoint" will show no badges. Remove it, or set "base-url".',
    );
  }
  for (const name of config.readme.trends?.filter((wanted) => !badges.some((badge) => badge.name === wanted)) ?? []) {
    log.warn(`"readme.trends" names "${name}", but there is no such badge.`);
  }
}

function report({ log, withheld }: Context, { update, commit, pullRequestUrl }: ReadmeDelivery): void {
  if (pullRequestUrl) log.report(`The change to ${update.path} is proposed in ${pullRequestUrl}.`);
  else if (commit) log.report(`Changed ${update.path} in commit ${commit}.`);
  else if (isUnchanged(update)) log.report(`${update.path} is up to date.`);
  if (withheld && !isUnchanged(update)) {
    log.report(`Would change ${update.path}.`);
    log.info(update.block);
  }
}
