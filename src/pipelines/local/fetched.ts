import { readPublication } from '../../badges/manifest.js';
import type { Publication } from '../../badges/publication.js';
import { publishedPath, type Site } from '../../output/site.js';
import { CommitTree, localObjects } from '../../platform/git/commit-tree.js';
import { openRepository } from '../../platform/git/git.js';

/** The publish branch as it was last fetched. */
export async function readFetched(folder: string, site: Site): Promise<Publication | undefined> {
  const git = openRepository(folder);
  const ref = `origin/${site.publishBranch}`;
  const commit = site.publishBranch && (await git?.ask(['rev-parse', '--verify', `refs/remotes/${ref}`]));
  if (!git || !commit) return undefined;
  const tree = new CommitTree(localObjects(git), commit);
  return readPublication((path) => tree.read(publishedPath(site, path)), `on ${ref}`);
}
