import type { FileChange } from '../../support/file-change.js';
import { diffFiles, listDifferingPaths } from './diff.js';
import { ClonedReader } from './reader.js';

/** Reads the commits of a pull request, a fork's too. The clones are bare, so nothing of it is checked out. */
export class PullRequestReader extends ClonedReader {
  /** Fetches a ref or a commit, and returns the commit. Undefined if the server does not give it. */
  async fetch(source: string): Promise<string | undefined> {
    return (await this.filesClone()).fetch(source);
  }

  /** Where `head` left a branch. Undefined if the two share no commit, or the server no longer has one of them. */
  async mergeBase(head: string, branch: string): Promise<string | undefined> {
    const clone = await this.historyClone();
    const tip = await this.historyTip(branch);
    if (!tip || !(await clone.fetch(head))) return undefined;
    return clone.git.ask(['merge-base', tip, head]);
  }

  /** Both commits must have been fetched. */
  async changes(from: string, to: string): Promise<FileChange[]> {
    const clone = await this.filesClone();
    return clone.retryOutages('the changed files', () => diffFiles(clone.git, from, to));
  }

  /** Both commits must have been fetched. */
  async differingPaths(from: string, to: string): Promise<Set<string>> {
    return listDifferingPaths((await this.filesClone()).git, from, to);
  }
}
