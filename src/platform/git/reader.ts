import { UserError } from '../../support/errors.js';
import type { TrackedFiles } from '../../support/file-tree.js';
import { once, remember } from '../../support/remember.js';
import { Clone, type CloneOptions } from './clone.js';
import { type CommitHeader, readCommitHeader } from './commit.js';
import { CommitTree, listTrackedFiles } from './commit-tree.js';
import { findRelease, type ReleaseSearch } from './tags.js';

/** The repository on the server, to read. It shows each branch as it was when first asked for, until `forgetTips`. */
export interface GitReader {
  /** The files at the tip of a branch. A branch that does not exist has no commit and no files. */
  tip(branch: string): Promise<CommitTree>;
  /** The release that a branch stands on; null if there is none. */
  release(branch: string, search: ReleaseSearch): Promise<string | null>;
  /** Every commit that a branch holds. A branch that does not exist has none. */
  commitsOf(branch: string): Promise<ReadonlySet<string>>;
  /** The files of a commit of `branch`; those of the branch's tip if the server no longer has that commit. */
  trackedFiles(commit: string, branch: string): Promise<TrackedFiles>;
  header(commit: string): Promise<CommitHeader>;
  forgetTips(): void;
}

export function noSuchBranch(branch: string): UserError {
  return new UserError('no-such-branch', `The repository has no branch "${branch}".`, 'Correct the "branch" input.');
}

/** Works through two temporary clones, each made when first needed: one for files, and one for commits and tags. */
export class ClonedReader implements GitReader {
  protected readonly filesClone: () => Promise<Clone>;
  protected readonly historyClone: () => Promise<Clone>;
  protected readonly tips = new Map<string, Promise<CommitTree>>();
  private readonly historyTips = new Map<string, Promise<string | undefined>>();
  private readonly commitsByTip = new Map<string, Promise<Set<string>>>();

  constructor(options: Omit<CloneOptions, 'holds'>) {
    this.filesClone = once(() => Clone.create({ ...options, holds: 'files' }));
    this.historyClone = once(() => Clone.create({ ...options, holds: 'history' }));
  }

  tip(branch: string): Promise<CommitTree> {
    return remember(this.tips, branch, () => this.fetchTip(branch));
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
    const fetched = (await clone.fetch(commit)) ?? (await this.tip(branch)).commit;
    return fetched ? listTrackedFiles(clone.git, fetched) : new Map();
  }

  async header(commit: string): Promise<CommitHeader> {
    return readCommitHeader((await this.filesClone()).git, commit);
  }

  forgetTips(): void {
    this.tips.clear();
    this.historyTips.clear();
  }

  protected async fetchTip(branch: string): Promise<CommitTree> {
    const clone = await this.filesClone();
    return new CommitTree(clone.objectsOf(branch), await clone.fetch(`refs/heads/${branch}`));
  }

  protected historyTip(branch: string): Promise<string | undefined> {
    return remember(this.historyTips, branch, async () => (await this.historyClone()).fetch(`refs/heads/${branch}`));
  }
}
