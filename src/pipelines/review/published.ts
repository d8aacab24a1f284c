import { readPublication } from '../../badges/manifest.js';
import type { Manifest, Publication } from '../../badges/publication.js';
import { DEFAULT_PLACE, publishedPath } from '../../output/site.js';
import { readEarlierArtifact } from '../runs/earlier-artifact.js';
import { unlessDamaged } from '../shared/unless-damaged.js';
import type { ReviewContext } from './context.js';

/** What `mode: publish` last made: on its branch, or else in its artifact. */
export async function readPublished(context: ReviewContext): Promise<Manifest | undefined> {
  return (await unlessDamaged(findPublication(context), context.log))?.manifest;
}

async function findPublication(context: ReviewContext): Promise<Publication | undefined> {
  const { platform, site, inputs, log } = context;
  const branch = site.publishBranch ?? DEFAULT_PLACE;
  const tree = await platform.git.tip(branch);
  const onBranch = await readPublication((path) => tree.read(publishedPath(site, path)), `on the branch ${branch}`);
  if (onBranch) return onBranch;

  const { publication, problem } = await readEarlierArtifact(context, { name: inputs.artifactName, uploadedBy: 'any' });
  if (problem) log.info(problem);
  return publication;
}
