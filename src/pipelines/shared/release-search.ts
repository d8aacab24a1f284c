import { posix } from 'node:path';
import type { BadgeSettings } from '../../config/config.js';
import type { ReleaseSearch } from '../../platform/git/tags.js';
import type { FileTree } from '../../support/file-tree.js';
import { SILENT } from '../../support/log.js';
import type { ProjectNames } from '../../support/own-tags.js';

interface ReleasePlace {
  isDefaultBranch: boolean;
  projectNames: ProjectNames;
}

/** Which tag a badge with these settings asks for. */
export function releaseSearch({ source, match, pick }: BadgeSettings, place: ReleasePlace): ReleaseSearch {
  // Whoever writes one of these gets it among all tags, as before there was a notion of the project's own.
  if (pick === 'nearest' || pick === 'highest') return { match, pick };
  // A branch's changelog does not know of a release on another branch, and a maintenance branch has its own releases.
  const showsLatest = source !== 'changelog' && place.isDefaultBranch;
  return { match, pick: pick ?? (showsLatest ? 'latest' : 'nearest'), projectNames: place.projectNames };
}

/** The names of the root packages and of the repository, whose `slug` is `owner/name`. */
export async function readProjectNames(tree: FileTree, slug: string): Promise<string[]> {
  const [{ readManifests }, { ProjectFiles }] = await Promise.all([
    import('../../output/detect/manifests/read.js'),
    import('../../output/detect/project-files.js'),
  ]);
  // A manifest that cannot be parsed only gives no name. `detect` is the command that reports it.
  const manifests = await readManifests(new ProjectFiles(tree, SILENT));
  return [...manifests.flatMap(({ name }) => name ?? []), posix.basename(slug)];
}
