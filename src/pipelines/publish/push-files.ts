import { PublishBranch } from '../../output/delivery/branch.js';
import type { ReadmeDelivery } from '../../output/delivery/readme.js';
import { linksTo, type ReadmeText } from '../../output/site.js';
import { once } from '../../support/remember.js';
import { decodeTextFile } from '../../support/text-file.js';
import { plural } from '../../support/words.js';
import type { ComputedBadges } from '../shared/compute.js';
import { messageForFiles } from './commit-message.js';
import type { PublishContext } from './context.js';
import { isContributorsFork } from './fork.js';

interface PushedFiles {
  notes: string[];
  /** Retired files that stay on the branch, because the README links to them. */
  stillLinked: string[];
}

/** Brings the publish branch up to date, if there is one. */
export async function pushFiles(context: PublishContext, computed: ComputedBadges): Promise<PushedFiles> {
  const { platform, site, whyNoPush } = context;
  if (!site.publishBranch) return { notes: [], stillLinked: [] };
  if (site.publishBranch === site.branch && (await isContributorsFork(context))) return { notes: [], stillLinked: [] };
  const branch = new PublishBranch(platform, site, site.publishBranch);
  const readme = once(() => readReadme(context));
  const planned = await branch.plan(computed, async (file) => linksTo(await readme(), site, file));

  const { changes, stillLinked } = planned;
  const files = `${plural(changes.size, 'file')} on the branch ${branch.name}`;
  if (changes.size === 0) return { notes: [`The branch ${branch.name} is up to date.`], stillLinked };
  if (whyNoPush) return { notes: [`Would change ${files}: ${[...changes.keys()].join(', ')}.`], stillLinked };
  const commit = await branch.push(planned, await messageForFiles(context, planned.changesValues));
  return { notes: [`Changed ${files} in commit ${commit}.`], stillLinked };
}

/** Removes the retired files that the updated README no longer links to, and warns of those that it still does. */
export async function retireFiles(
  context: PublishContext,
  computed: ComputedBadges,
  retired: string[],
  delivery: ReadmeDelivery | undefined,
): Promise<{ notes: string[] }> {
  const { inputs, site, whyNoPush, log } = context;
  const readme = delivery
    ? { path: delivery.update.path, text: decodeTextFile(delivery.update.after).text }
    : await readReadme(context);
  const stillLinked = retired.filter((file) => linksTo(readme, site, file));
  for (const file of stillLinked) {
    log.warn(
      `${file} is retired but was kept, because ${readme.path} still links to it. Remove the link, and the file goes too.`,
    );
  }
  // A README that is only proposed still shows the old block, so its files wait for the merge.
  const isReadmeCommitted = inputs.commitReadme === 'true' && !whyNoPush;
  if (isReadmeCommitted && stillLinked.length < retired.length) return pushFiles(context, computed);
  return { notes: [] };
}

async function readReadme({ platform, site, inputs }: PublishContext): Promise<ReadmeText> {
  const { findReadme } = await import('../../output/readme/find.js');
  const { path, bytes } = await findReadme(await platform.git.tip(site.branch), inputs.readme);
  return { path, text: bytes ? decodeTextFile(bytes).text : '' };
}
