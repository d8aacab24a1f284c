import { isUtf8 } from 'node:buffer';
import { encodeUrlPath } from '../../support/escape.js';
import { type NewCommit, PLAIN_FILE } from '../git/commit.js';
import type { ApiRequest, GitHubClient } from './client.js';
import { undefinedIfGone } from './errors.js';

// GitHub gives up on a large request for a tree, so a tree is built in steps and a large file is sent by itself.
const ENTRIES_PER_REQUEST = 100;
const MAX_INLINE_BYTES = 256 * 1024;

/** A file's text, the id of its blob, or a null id to remove it. */
type EntryContent = { content: string } | { sha: string | null };

interface CreatedCommit {
  sha: string;
  verification?: { verified: boolean };
}

interface Ref {
  object: { sha: string };
}

/** Makes commits and moves branches through the API, in place of git. */
export class GitData {
  constructor(
    private readonly client: GitHubClient,
    private readonly slug: string,
  ) {}

  /**
   * GitHub signs a bot's commit if the request names no author and no committer.
   * https://docs.github.com/en/authentication/managing-commit-signature-verification/about-commit-signature-verification
   */
  async createCommit(commit: NewCommit, parentTree: string | undefined): Promise<CreatedCommit> {
    const { message, parent } = commit;
    const tree = await this.createTree(commit, parentTree);
    return this.client.send('POST', this.request('commits'), { message, tree, parents: parent ? [parent] : [] });
  }

  /** GitHub refuses if the branch exists. */
  async createBranch(branch: string, sha: string): Promise<void> {
    const body = { ref: `refs/heads/${branch}`, sha };
    await this.client.create(this.request('refs'), body, () => this.findBranchAt(branch, sha));
  }

  /** GitHub refuses unless the commit descends from the branch's tip. */
  async fastForward(branch: string, sha: string): Promise<void> {
    await this.client.send('PATCH', this.request(`refs/heads/${encodeUrlPath(branch)}`), { sha, force: false });
  }

  /** Undefined also for a branch at another commit: another run made that one, and has won the race. */
  private async findBranchAt(branch: string, sha: string): Promise<Ref | undefined> {
    const ref = await undefinedIfGone(this.client.get<Ref>(this.request(`ref/heads/${encodeUrlPath(branch)}`)));
    return ref?.object.sha === sha ? ref : undefined;
  }

  private async createTree({ changes, modes }: NewCommit, base?: string): Promise<string | undefined> {
    const entries: object[] = [];
    for (const [path, bytes] of changes) {
      entries.push({ path, mode: modes?.get(path) ?? PLAIN_FILE, type: 'blob', ...(await this.contentOf(bytes)) });
    }

    let tree = base;
    for (let start = 0; start < entries.length; start += ENTRIES_PER_REQUEST) {
      tree = await this.create('trees', { base_tree: tree, tree: entries.slice(start, start + ENTRIES_PER_REQUEST) });
    }
    return tree;
  }

  private async contentOf(bytes: Buffer | null): Promise<EntryContent> {
    if (!bytes) return { sha: null };
    if (isUtf8(bytes) && bytes.length <= MAX_INLINE_BYTES) return { content: bytes.toString() };
    return { sha: await this.create('blobs', { content: bytes.toString('base64'), encoding: 'base64' }) };
  }

  private async create(kind: 'blobs' | 'trees', body: object): Promise<string> {
    return (await this.client.send<{ sha: string }>('POST', this.request(kind), body)).sha;
  }

  private request(path: string): ApiRequest {
    return { path: `/repos/${this.slug}/git/${path}`, needs: 'contents: write' };
  }
}
