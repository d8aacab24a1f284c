import { ManifestError, readPublication } from '../../badges/manifest.js';
import type { Manifest } from '../../badges/publication.js';
import { DEFAULT_PLACE, publishedPath } from '../../output/site.js';
import { readEarlierArtifact } from '../runs/earlier-artifact.js';
import type { ReviewContext } from './context.js';

/** What `mode: publish` last made: on its branch, or else in its artifact. A review can do without. */
export async function readPublished(context: ReviewContext): Promise<Manifest | undefined> {
  const { platform, site, inputs, log } = context;
  const branch = site.publishBranch ?? DEFAULT_PLACE;
  const tree = await platform.git.tip(branch);
  try {
    const onBranch = await readPublication((path) => tree.read(publishedPath(site, path)), `on the branch ${branch}`);
    if (onBranch) return onBranch.manifest;
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    log.warn(`${error.message} The review does without the published values. ${error.hint}`);
    return undefined;
  }
  const { publication, problem } = await readEarlierArtifact(context, { name: inputs.artifactName, uploadedBy: 'any' });
  if (problem) log.info(problem);
  return publication?.manifest;
}
