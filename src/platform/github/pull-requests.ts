import type { ApiRequest, GitHubClient } from './client.js';
import { ApiError, type Permission, undefinedIfGone } from './errors.js';

/** A pull request as the API and the event's payload give it. */
export interface PullPayload {
  number: number;
  state: string;
  user?: { login: string } | null;
  head: { ref: string; sha: string; repo: { id: number } | null };
  base: { ref: string; repo: { id: number } };
}

export interface Comment {
  id: number;
  body?: string;
  html_url: string;
  /** Null once the account is deleted. */
  user: { login: string; type: string } | null;
}

export interface CommitStatus {
  state: 'pending' | 'success' | 'failure' | 'error';
  context: string;
  description: string;
  target_url: string;
}

/** One repository's pull requests. All that this can write is a comment and a commit status. */
export class PullRequests {
  constructor(
    private readonly client: GitHubClient,
    /** `owner/name` */
    private readonly slug: string,
  ) {}

  /** The open ones from a branch. GitHub ignores this filter without the owner. */
  from(owner: string, branch: string): Promise<PullPayload[]> {
    return this.client.list(this.request('/pulls', { state: 'open', head: `${owner}:${branch}` }));
  }

  /** The open ones, a page at a time, from the one that was last updated. */
  openPages(): AsyncGenerator<PullPayload[]> {
    return this.client.pages(this.request('/pulls', { state: 'open', sort: 'updated', direction: 'desc' }));
  }

  get(number: number): Promise<PullPayload | undefined> {
    return undefinedIfGone(this.client.get(this.request(`/pulls/${number}`)));
  }

  /** Oldest first, a page at a time. */
  commentPages(number: number): AsyncGenerator<Comment[]> {
    return this.client.pages(this.request(`/issues/${number}/comments`));
  }

  /** `find` looks for the comment, so that an outage does not make it twice. */
  createComment(number: number, body: string, find: () => Promise<Comment | undefined>): Promise<Comment> {
    return this.client.create(this.request(`/issues/${number}/comments`), { body }, find);
  }

  /** Undefined if it was deleted meanwhile. */
  editComment({ id }: Comment, body: string): Promise<Comment | undefined> {
    return undefinedIfGone(this.client.send('PATCH', this.request(`/issues/comments/${id}`), { body }));
  }

  async setStatus(commit: string, status: CommitStatus): Promise<void> {
    await this.client.send('POST', this.request(`/statuses/${commit}`, undefined, 'statuses: write'), status);
  }

  /** The token's user. Undefined for a workflow's or an App's token, which has none. */
  async ownLogin(): Promise<string | undefined> {
    try {
      return (await this.client.get<{ login: string }>({ path: '/user', needs: 'pull-requests: write' })).login;
    } catch (error) {
      if (error instanceof ApiError && ['missing-permission', 'github-refused'].includes(error.code)) return undefined;
      throw error;
    }
  }

  private request(
    path: string,
    query?: Record<string, string>,
    needs: Permission = 'pull-requests: write',
  ): ApiRequest {
    return { path: `/repos/${this.slug}${path}`, query, needs };
  }
}
