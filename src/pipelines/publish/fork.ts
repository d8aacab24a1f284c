import { parseDocument } from '../../output/readme/document.js';
import { findReadme } from '../../output/readme/find.js';
import { otherRepositoryShown } from '../../output/readme/upstream.js';
import type { PublishContext } from './context.js';

/**
 * Whether this is a contributor's fork, whose branch must get no commit of ours: one would end up in their pull requests.
 * The README tells it from a fork that has become a project of its own.
 */
export async function isContributorsFork(context: PublishContext): Promise<boolean> {
  const { platform, inputs, repository, site, log } = context;
  if (!repository.isFork) return false;
  const { path, bytes } = await findReadme(await platform.git.tip(site.branch), inputs.readme);
  const upstream = bytes && otherRepositoryShown(parseDocument(bytes, path), repository);
  if (!upstream) return false;
  log.notice(
    `This is a fork, and ${path} shows the badges of ${upstream}, so ${site.branch} was left alone. For the fork's own badges, empty the block between its markers.`,
  );
  return true;
}
