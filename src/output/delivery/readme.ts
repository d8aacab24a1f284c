import type { NewCommit } from '../../platform/git/commit.js';
import { type CommitTree, isPlainFile } from '../../platform/git/commit-tree.js';
import { UserError } from '../../support/errors.js';
import type { FileTree } from '../../support/file-tree.js';
import type { ReadmeUpdate } from '../readme/update.js';
import { commitToBranch, type Remotes } from './commit.js';

/** Works out the README for the files of one commit. */
export type ReadmeWriter = (tree: FileTree) => Promise<ReadmeUpdate>;

export interface ReadmeTask extends Remotes {
  /** The branch that holds the README. */
  branch: string;
  message: string;
  write: ReadmeWriter;
}

export interface ReadmeDelivery {
  update: ReadmeUpdate;
  commit?: string;
  pullRequestUrl?: string;
}

/** The README, and the file that it is generated from, as far as they change. */
function changedFiles(update: ReadmeUpdate): Pick<ReadmeUpdate, 'path' | 'after'>[] {
  const files = update.source ? [update.source, update] : [update];
  return files.filter(({ before, after }) => !before?.equals(after));
}

export function isUnchanged(update: ReadmeUpdate): boolean {
  return changedFiles(update).length === 0;
}

/** Commits the README straight to its branch, if it changes. */
export async function commitReadme(task: ReadmeTask): Promise<ReadmeDelivery> {
  const { git, branch, message, write } = task;
  const tree = await git.tip(branch);
  const update = await write(tree);
  if (isUnchanged(update)) return { update };
  const alternative =
    'Or set "commit-readme: pull-request", with "contents: write" and "pull-requests: write", to propose the change instead.';
  const commit = await readmeCommit(tree, update, message);
  return { update, commit: await commitToBranch(task, { ...commit, branch, tip: tree.commit, alternative }) };
}

/** A commit on top of `tree`. A README that is a symbolic link stays one: its target is written. */
export async function readmeCommit(tree: CommitTree, update: ReadmeUpdate, message: string): Promise<NewCommit> {
  const changes = new Map<string, Buffer>();
  const modes = new Map<string, string>();
  for (const file of changedFiles(update)) {
    const path = await tree.followLinks(file.path);
    const entry = path === undefined ? undefined : await tree.entry(path);
    if (path === undefined || (entry && !isPlainFile(entry))) {
      throw new UserError(
        'bad-readme',
        `${file.path} is not a file inside the repository.`,
        'Set "readme" to the file that holds the badges.',
      );
    }
    changes.set(path, file.after);
    if (entry) modes.set(path, entry.mode);
  }
  return { message, parent: tree.commit, changes, modes };
}
