import { UserError } from '../../support/errors.js';
import type { TrackedFiles } from '../../support/file-tree.js';
import { once, remember } from '../../support/remember.js';
import { Clone, type CloneOptions } from './clone.js';
import { type CommitHeader, createCommit, type NewCommit, readCommitHeader } from './commit.js';
import { CommitTree, listTrackedFiles } from './commit-tree.js';
import { deleteBranch, push, RetryablePushError } from './push.js';
import { findRelease, type ReleaseSearch } from './tags.js';

/** The repository on the server. It shows each branch as it was when first asked for, until `forgetTips`. */
export interface GitRemote {
  /** The files at the tip of a branch. A branch that does not exist has no commit and no files. */
  tip(branch: string): Promise<CommitTree>;
  /** The release that a branch stands on; null if there is none. */
  release(branch: string, search: ReleaseSearch): Promise<string | null>;
  /** Every commit that a branch holds. A branch that does not exist has none. */
  commitsOf(branch: string): Promise<ReadonlySet<string>>;
  /** The files of a commit of `branch`; those of the branch's tip if the server no longer has that commit. */
  trackedFiles(commit: string, branch: string): Promise<TrackedFiles>;
  header(commit: string): Promise<CommitHeader>;
  /** Makes a commit without pushing it, and returns its id. */
  commit(commit: NewCommit): Promise<string>;
  /** Never forces. Throws a RetryablePushError after a lost race. `alternative` is advice for a refused push. */
  push(commit: string, branch: string, alternative?: string): Promise<void>;
  /** Throws a RetryablePushError if the branch has moved on from `tip`. */
  deleteBranch(branch: string, tip: string): Promise<void>;
  /** Says that we have moved a branch by other means than a push. */
  noteTip(branch: string, commit: string): void;
  forgetTips(): void;
}

export function noSuchBranch(branch: string): UserError {
  return new UserError('no-such-branch', `The repository has no branch "${branch}".`, 'Correct the "branch" input.');
}

/** Works through two temporary clones, each made when first needed: one for files, and one for commits and tags. */
export class ClonedRemote implements GitRemote {
  private readonly filesClone: () => Promise<Clone>;
  private readonly historyClone: () => Promise<Clone>;
  private readonly tips = new Map<string, Promise<CommitTree>>();
  private readonly notedTips = new Map<string, string>();
  private readonly historyTips = new Map<string, Promise<string | undefined>>();
  private readonly commitsByTip = new Map<string, Promise<Set<string>>>();

  constructor(options: Omit<CloneOptions, 'holds'>) {
    this.filesClone = once(() => Clone.create({ ...options, holds: 'files' }));
    this.historyClone = once(() => Clone.create({ ...options, holds: 'history' }));
  }

  tip(branch: string): Promise<CommitTree> {
    return remember(this.tips, branch, async () => {
      const clone = await this.filesClone();
      const commit = await clone.fetch(`refs/heads/${branch}`);
      // On a tip that we have not read the publication from, our next commit could undo a newer run's.
      const hasMovedOn = this.notedTips.has(branch) && this.notedTips.get(branch) !== commit;
      if (hasMovedOn) throw new RetryablePushError('race', branch, 'It moved right after our commit.');
      return new CommitTree(clone.objectsOf(branch), commit);
    });
  }

  async release(branch: string, search: ReleaseSearch): Promise<string | null> {
    const clone = await this.historyClone();
    const tip = await this.historyTip(branch);
    if (!tip) throw noSuchBranch(branch);
    return findRelease(clone.git, tip, search);
  }

  async commitsOf(branch: string): Promise<ReadonlySet<string>> {
    const { git } = await this.historyClone();
    const tip = await this.historyTip(branch);
    if (!tip) return new Set();
    // Asked about one commit that it lacks, a partial clone would fetch it. So all of them are listed instead.
    return remember(this.commitsByTip, tip, async () => new Set((await git.text(['rev-list', tip])).split('\n')));
  }

  async trackedFiles(commit: string, branch: string): Promise<TrackedFiles> {
    const clone = await this.filesClone();
    const isAtHand = this.tips.has(branch) && (await this.tip(branch)).commit === commit;
    const fetched = isAtHand ? commit : ((await clone.fetch(commit)) ?? (await this.tip(branch)).commit);
    return fetched ? listTrackedFiles(clone.git, fetched) : new Map();
  }

  async header(commit: string): Promise<CommitHeader> {
    return readCommitHeader((await this.filesClone()).git, commit);
  }

  async commit(commit: NewCommit): Promise<string> {
    return createCommit((await this.filesClone()).git, commit);
  }

  async push(commit: string, branch: string, alternative?: string): Promise<void> {
    const clone = await this.filesClone();
    await push(clone.git, commit, branch, alternative);
    this.tips.set(branch, Promise.resolve(new CommitTree(clone.objectsOf(branch), commit)));
  }

  async deleteBranch(branch: string, tip: string): Promise<void> {
    const clone = await this.filesClone();
    await deleteBranch(clone.git, branch, tip);
    this.tips.set(branch, Promise.resolve(new CommitTree(clone.objectsOf(branch), undefined)));
  }

  noteTip(branch: string, commit: string): void {
    this.notedTips.set(branch, commit);
    this.tips.delete(branch);
  }

  forgetTips(): void {
    this.notedTips.clear();
    this.tips.clear();
    this.historyTips.clear();
  }

  private historyTip(branch: string): Promise<string | undefined> {
    return remember(this.historyTips, branch, async () => (await this.historyClone()).fetch(`refs/heads/${branch}`));
  }
}
