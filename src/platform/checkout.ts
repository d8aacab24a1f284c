import type { FileTree } from '../support/file-tree.js';
import type { Log } from '../support/log.js';
import { once } from '../support/remember.js';
import type { Repository } from '../support/repository.js';
import { type Git, openRepository } from './git/git.js';
import { isOnDefaultBranch, localRepository } from './git/origin.js';
import type { ReleaseSearch } from './git/tags.js';
import { warnOfClosedFolders } from './workspace/closed-folders.js';
import { diskTree } from './workspace/disk-tree.js';
import { walk } from './workspace/find-files.js';
import { listWithGit, type ProjectListing } from './workspace/project-listing.js';

interface Head {
  commit: string;
  /** In ISO 8601. */
  time: string;
}

/** The outside world, as a pipeline on the user's own machine sees it: a project's folder, in git or not. */
export interface Checkout {
  tree: FileTree;
  /** The path of every file in the folder, with those that git ignores, but not those of other projects. */
  paths(): Promise<string[]>;
  listing(): Promise<ProjectListing>;
  /** Undefined outside git, and before the first commit. */
  head(): Promise<Head | undefined>;
  repository(): Promise<Repository | undefined>;
  isOnDefaultBranch(): Promise<boolean>;
  /** Null if there is no release; undefined if that cannot be known. */
  release(search: ReleaseSearch): Promise<string | null | undefined>;
  fetchDeclaration(url: string): Promise<unknown>;
}

export function openCheckout(folder: string, log: Log): Checkout {
  const git = openRepository(folder);
  const head = once(async () => git && headOf(git));
  const walked = once(() => walk(folder, '', { intoRepositories: !git }));
  const listWithoutGit = async (): Promise<ProjectListing> => ({
    files: new Map((await walked()).paths.map((path) => [path, ''])),
    changed: new Set(),
  });
  return {
    tree: diskTree(folder),
    async paths() {
      const { paths, closed } = await walked();
      warnOfClosedFolders(closed, log);
      return paths;
    },
    listing: once(async () => (git && (await listWithGit(git))) ?? listWithoutGit()),
    head,
    repository: () => localRepository(folder),
    isOnDefaultBranch: once(async () => git !== undefined && isOnDefaultBranch(git)),
    async release(search) {
      const commit = (await head())?.commit;
      if (!git || !commit) return null;
      const { localRelease } = await import('./git/local-release.js');
      return localRelease(git, commit, search, log);
    },
    fetchDeclaration: async (url) => (await import('./conformance-server.js')).fetchDeclaration(url),
  };
}

async function headOf(git: Git): Promise<Head | undefined> {
  const line = await git.ask(['log', '-1', '--no-show-signature', '--format=%H %ct']);
  const [commit, seconds] = line?.split(' ') ?? [];
  if (!commit) return undefined;
  return { commit, time: new Date(Number(seconds) * 1000).toISOString().replace('.000', '') };
}
