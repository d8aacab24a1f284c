import { encodeUrlPath } from '../../support/escape.js';
import { ApiError, undefinedIfGone } from './errors.js';
import { GitData } from './git-data.js';
import { RepositoryReader } from './reader.js';

export interface PullRequest {
  number: number;
  html_url: string;
  head?: { sha?: string };
}

/** Adds the calls that publishing needs in order to write to the repository. */
export class GitHubRepository extends RepositoryReader {
  get gitData(): GitData {
    return new GitData(this.client, this.slug);
  }

  /** Whether a ruleset wants signed commits on a branch. The API does not list a classic protection rule here. */
  async requiresSignatures(branch: string): Promise<boolean> {
    const request = this.request(`/rules/branches/${encodeUrlPath(branch)}`, 'contents: read');
    try {
      return (await this.client.list<{ type: string }>(request)).some(({ type }) => type === 'required_signatures');
    } catch (error) {
      // An older server has no such route, and a plan without rulesets refuses it.
      if (error instanceof ApiError && error.code === 'github-refused') return false;
      throw error;
    }
  }

  /** The newest pull request from a branch of this repository. */
  async findPullRequest(headBranch: string, state: 'open' | 'closed' = 'open'): Promise<PullRequest | undefined> {
    const [owner] = this.slug.split('/');
    const query = { head: `${owner}:${headBranch}`, state };
    const [newest] = await this.client.get<PullRequest[]>(this.request('/pulls', 'pull-requests: write', query));
    return newest;
  }

  /** Null while GitHub does not know yet. */
  async isMergeable({ number }: PullRequest): Promise<boolean | null> {
    const request = this.request(`/pulls/${number}`, 'pull-requests: write');
    return (await undefinedIfGone(this.client.get<{ mergeable: boolean | null }>(request)))?.mergeable ?? null;
  }

  openPullRequest(fields: { title: string; head: string; base: string; body: string }): Promise<PullRequest> {
    return this.client.create(this.request('/pulls', 'pull-requests: write'), fields, () =>
      this.findPullRequest(fields.head),
    );
  }

  async closePullRequest({ number }: PullRequest): Promise<void> {
    await this.client.send('PATCH', this.request(`/pulls/${number}`, 'pull-requests: write'), { state: 'closed' });
  }
}
