import type { FileChange } from '../../support/file-change.js';
import { remember } from '../../support/remember.js';
import type { CommitHeader } from './commit.js';
import { diffFiles, listDifferingPaths } from './diff.js';
import { ClonedReader } from './reader.js';

/** Reads the commits of a pull request, a fork's too. The clones are bare, so nothing of it is checked out. */
export class PullRequestReader extends ClonedReader {
  private readonly fetched = new Map<string, Promise<string | undefined>>();
  private readonly headers = new Map<string, Promise<CommitHeader>>();

  /** Fetches a ref or a commit once, and returns the commit. Undefined if the server does not give it. */
  fetch(source: string): Promise<string | undefined> {
    return remember(this.fetched, source, async () => (await this.filesClone()).fetch(source));
  }

  /** The same for a merge, whose parents come with it. */
  fetchMerge(source: string): Promise<string | undefined> {
    return remember(this.fetched, source, async () => (await this.filesClone()).fetch(source, { withParents: true }));
  }

  override header(commit: string): Promise<CommitHeader> {
    return remember(this.headers, commit, () => super.header(commit));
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
