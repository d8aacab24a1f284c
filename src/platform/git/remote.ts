import { createCommit, type NewCommit } from './commit.js';
import { CommitTree } from './commit-tree.js';
import { deleteBranch, push, RetryablePushError } from './push.js';
import { ClonedReader, type GitReader } from './reader.js';

/** The repository on the server, to read and to push to. */
export interface GitRemote extends GitReader {
  /** Makes a commit without pushing it, and returns its id. */
  commit(commit: NewCommit): Promise<string>;
  /** Never forces. Throws a RetryablePushError after a lost race. `alternative` is advice for a refused push. */
  push(commit: string, branch: string, alternative?: string): Promise<void>;
  /** Throws a RetryablePushError if the branch has moved on from `tip`. */
  deleteBranch(branch: string, tip: string): Promise<void>;
  /** Says that we have moved a branch by other means than a push. */
  noteTip(branch: string, commit: string): void;
}

export class ClonedRemote extends ClonedReader implements GitRemote {
  private readonly notedTips = new Map<string, string>();

  protected override async fetchTip(branch: string): Promise<CommitTree> {
    const tree = await super.fetchTip(branch);
    // On a tip that we have not read the publication from, our next commit could undo a newer run's.
    const hasMovedOn = this.notedTips.has(branch) && this.notedTips.get(branch) !== tree.commit;
    if (hasMovedOn) throw new RetryablePushError('race', branch, 'It moved right after our commit.');
    return tree;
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

  override forgetTips(): void {
    super.forgetTips();
    this.notedTips.clear();
  }
}
