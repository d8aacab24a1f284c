import { type CommitTree, isPlainFile } from '../../platform/git/commit-tree.js';
import type { GitRemote } from '../../platform/git/remote.js';
import { UserError } from '../../support/errors.js';
import type { ReadmeUpdate } from '../readme/update.js';

export const README_SUBJECT = 'Update the badges in the README';

/** Works out the README for the files of one commit. */
export type ReadmeWriter = (tree: CommitTree) => Promise<ReadmeUpdate>;

export interface ReadmeDelivery {
  update: ReadmeUpdate;
  commit?: string;
  pullRequestUrl?: string;
}

export function isUnchanged({ before, after }: ReadmeUpdate): boolean {
  return before?.equals(after) ?? false;
}

/** Commits the README straight to `branch`, if it changes. */
export async function commitReadme(git: GitRemote, branch: string, write: ReadmeWriter): Promise<ReadmeDelivery> {
  const tree = await git.tip(branch);
  const update = await write(tree);
  if (isUnchanged(update)) return { update };
  const commit = await commitUpdate(git, tree, update, README_SUBJECT);
  const alternative =
    'Or set "commit-readme: pull-request", with "contents: write" and "pull-requests: write", to propose the change instead.';
  await git.push(commit, branch, alternative);
  return { update, commit };
}

/** A commit on top of `tree`. A README that is a symbolic link stays one: its target is written. */
export async function commitUpdate(
  git: GitRemote,
  tree: CommitTree,
  update: ReadmeUpdate,
  message: string,
  secondParent?: string,
): Promise<string> {
  const path = await tree.followLinks(update.path);
  const entry = path === undefined ? undefined : await tree.entry(path);
  if (path === undefined || (entry && !isPlainFile(entry))) {
    throw new UserError(
      'bad-readme',
      `${update.path} is not a file inside the repository.`,
      'Set "readme" to the file that holds the badges.',
    );
  }
  const parents = [tree.commit, secondParent].filter((parent) => parent !== undefined);
  return git.commit({ message, parents, changes: new Map([[path, update.after]]), mode: entry?.mode });
}
