import type { TrackedFiles } from '../../support/file-tree.js';
import type { Git } from '../git/git.js';

export interface ProjectListing {
  /** The project's own files: all but what git ignores. One that git does not track as it is has no id. */
  files: TrackedFiles;
  /** The files that git tracks, and that have changed since they were added. */
  changed: ReadonlySet<string>;
}

/** `-t` puts a letter before each entry: C for changed, ? for untracked. A submodule has the mode 160000. */
const LISTING = ['-z', '-t', '--stage', '--cached', '--modified', '--others', '--exclude-standard'];
const ENTRY = /(?:\? |(\w) (\d+) (\w+) \d\t)([^\0]*)\0/g;
const SUBMODULE_MODE = '160000';

/** The files below git's folder, in one listing. Undefined if git refuses, as in another user's repository. */
export async function listWithGit(git: Git): Promise<ProjectListing | undefined> {
  const listing = await git.ask(['ls-files', ...LISTING, '--exclude=node_modules', '--exclude=site-packages']);
  if (listing === undefined) return undefined;
  const files = new Map<string, string>();
  const changed = new Set<string>();
  for (const [, letter, mode, id = '', path = ''] of listing.matchAll(ENTRY)) {
    const isRepository = mode === SUBMODULE_MODE || path.endsWith('/');
    if (isRepository) continue;
    if (letter === 'C') changed.add(path);
    files.set(path, changed.has(path) ? '' : id);
  }
  return { files, changed };
}
