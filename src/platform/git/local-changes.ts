import { UsageError } from '../../support/errors.js';
import type { FileChange } from '../../support/file-change.js';
import { diffFiles } from './diff.js';
import { type Git, openRepository } from './git.js';
import { defaultBranchRef } from './origin.js';

const WHOLE_FILE = { oldStart: 0, oldCount: 0, start: 1, count: Number.POSITIVE_INFINITY };

export interface LocalChanges {
  mergeBase: string;
  changes: FileChange[];
  /** The folder's own path in the repository, with a slash at its end. Empty for the top. */
  prefix: string;
}

/** How the working tree differs from where it left `base`, or else the default branch. An untracked file is all new. */
export async function readLocalChanges(folder: string, base: string | undefined): Promise<LocalChanges> {
  const git = openRepository(folder);
  if (!git) {
    throw new UsageError('no-repository', `${folder} is in no git repository.`, 'Run the command in a clone.');
  }
  const mergeBase = await findMergeBase(git, base ?? (await defaultBase(git)));
  const [tracked, untracked, prefix] = await Promise.all([
    diffFiles(git, mergeBase),
    git.text(['ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules']),
    git.text(['rev-parse', '--show-prefix']),
  ]);
  const added = untracked
    .split('\0')
    .filter(Boolean)
    .map((path) => ({ path, oldPath: path, hunks: [WHOLE_FILE] }));
  return { mergeBase, changes: [...tracked, ...added], prefix };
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
  const commit = await git.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${base}^{commit}`]);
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
