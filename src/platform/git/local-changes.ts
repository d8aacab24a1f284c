import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../support/errors.js';
import type { FileChange } from '../../support/file-change.js';
import { diffFiles } from './diff.js';
import { type Git, openRepository } from './git.js';
import { defaultBranchRef } from './origin.js';

const WHOLE_FILE = { oldStart: 0, oldCount: 0, start: 1, count: Number.POSITIVE_INFINITY };

export interface LocalChanges {
  /** As the user named it, or the default branch. */
  base: string;
  mergeBase: string;
  changes: FileChange[];
  /** The folder's own path in the repository, with a slash at its end. Empty for the top. */
  prefix: string;
}

/** How the working tree differs from where it left `named`, or else the default branch. An untracked file is all new. */
export async function readLocalChanges(folder: string, named: string | undefined): Promise<LocalChanges> {
  const git = openRepository(folder);
  if (!git) {
    throw new UsageError('no-repository', `${folder} is in no git repository.`, 'Run the command in a clone.');
  }
  const base = named ?? (await defaultBase(git));
  const mergeBase = await findMergeBase(git, base);
  const [tracked, untracked, prefix] = await Promise.all([
    diffFiles(git, mergeBase),
    git.text(['ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules']),
    git.text(['rev-parse', '--show-prefix']),
  ]);
  const added = untracked
    .split('\0')
    .filter((path) => path && hasLines(join(folder, path)))
    .map((path) => ({ path, oldPath: path, hunks: [WHOLE_FILE] }));
  return { base, mergeBase, changes: [...tracked, ...added], prefix };
}

function hasLines(location: string): boolean {
  const stats = lstatSync(location, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size > 0;
}

async function defaultBase(git: Git): Promise<string> {
  const ref = await defaultBranchRef(git);
  if (ref) return ref;
  throw new UsageError(
    'no-such-base',
    'The default branch is not known: there is no origin/HEAD, and no branch main or master.',
    'Fetch it, and name it with --base.',
  );
}

async function findMergeBase(git: Git, base: string): Promise<string> {
  const commitOf = (name: string): Promise<string | undefined> =>
    git.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]);
  // A CI service names the target branch, of which its clone has no local copy.
  const commit = (await commitOf(base)) ?? (await commitOf(`origin/${base}`));
  if (!commit) {
    throw new UsageError('no-such-base', `--base ${base} is no branch, tag or commit.`, 'Correct it, or fetch it.');
  }
  const mergeBase = await git.ask(['merge-base', commit, 'HEAD']);
  if (mergeBase) return mergeBase;
  throw new UsageError(
    'no-merge-base',
    `${base} shares no commit with the checkout.`,
    'In a shallow clone, run "git fetch --unshallow". Else name another base with --base.',
  );
}
