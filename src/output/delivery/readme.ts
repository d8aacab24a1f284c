import type { Clone } from '../../platform/git/clone.js';
import { createCommit } from '../../platform/git/commit.js';
import { type CommitTree, isPlainFile } from '../../platform/git/commit-tree.js';
import { push } from '../../platform/git/push.js';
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
export async function commitReadme(clone: Clone, branch: string, write: ReadmeWriter): Promise<ReadmeDelivery> {
  const tree = await clone.tip(branch);
  const update = await write(tree);
  if (isUnchanged(update)) return { update };
  const commit = await commitUpdate(clone, tree, update, README_SUBJECT);
  const alternative =
    'Or set "commit-readme: pull-request", with "contents: write" and "pull-requests: write", to propose the change instead.';
  await push(clone, commit, branch, alternative);
  return { update, commit };
}

/** A commit on top of `tree`. A README that is a symbolic link stays one: its target is written. */
export async function commitUpdate(
  clone: Clone,
  tree: CommitTree,
  update: ReadmeUpdate,
  message: string,
  alsoAfter?: string,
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
  const parents = [tree.commit, alsoAfter].filter((parent) => parent !== undefined);
  return createCommit(clone.git, { message, parents, changes: new Map([[path, update.after]]), mode: entry?.mode });
}
