import { ManifestError } from '../../badges/manifest.js';
import type { Publication } from '../../badges/publication.js';
import { PublishBranch } from '../../output/delivery/branch.js';
import { type ArtifactSearch, mayHavePublished, readEarlierArtifact } from '../runs/earlier-artifact.js';
import type { PublishContext } from './context.js';

const KEEP_HISTORY = 'To keep the history for good, set "publish-branch".';

export interface Previous {
  publication?: Publication;
  /** Set if the publish branch holds a manifest that cannot be read. Nothing may then be pushed over it. */
  error?: ManifestError;
}

/** The previous publication: on the publish branch, or else in an earlier artifact of the calling workflow. */
export async function readPrevious(context: PublishContext): Promise<Previous> {
  const { platform, inputs, site, log } = context;
  // The README's branch is fetched first. If another run then changes both, our push to it loses the race, as it should.
  if (inputs.commitsReadme) await platform.git.tip(site.branch);
  try {
    const publication = site.publishBranch
      ? await new PublishBranch(platform, site, site.publishBranch).read()
      : await readFromArtifact(context);
    log.info(describe(publication));
    return { publication };
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    return { error };
  }
}

/** A history never starts anew in silence. */
async function readFromArtifact(context: PublishContext): Promise<Publication | undefined> {
  const { log, inputs } = context;
  const { publication, problem } = await readEarlierArtifact(context, ownArtifact(context));
  if (problem) {
    const result = publication ? 'The history goes on from an older artifact.' : 'The history starts anew.';
    log.warn(`${problem} ${result} ${KEEP_HISTORY}`);
  } else if (!publication && (await mayHavePublished(context, ownArtifact(context)))) {
    log.notice(
      `No earlier run has an artifact "${inputs.artifactName}" left, so the history starts anew. ${KEEP_HISTORY}`,
    );
  }
  return publication;
}

export function ownArtifact({ inputs, watch }: PublishContext): ArtifactSearch {
  return { name: inputs.artifactName, uploadedBy: watch.own ? 'ordinary-job' : 'listener' };
}

function describe(publication: Publication | undefined): string {
  if (!publication) return 'There is none.';
  const { commit } = publication.manifest;
  return commit ? `It describes the commit ${commit}.` : 'It names no commit.';
}
