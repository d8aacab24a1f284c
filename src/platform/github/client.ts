import { getOctokit } from '@actions/github';
import type { StepLog } from '../../support/log.js';
import type { Clock } from '../clock.js';
import { type Permission, toApiError } from './errors.js';
import { withApiRetries } from './retries.js';

export interface ApiRequest {
  /** From the API's root, percent-encoded. */
  path: string;
  query?: Record<string, string>;
  /** The permission that an error tells the user to add. */
  needs: Permission;
}

/** GitHub's REST API, for any repository. Outages and rate limits are retried; what still fails throws an ApiError. */
export class GitHubClient {
  private readonly octokit: ReturnType<typeof getOctokit>;

  constructor({ token, apiUrl }: { token: string; apiUrl: string }, clock: Clock, log: StepLog) {
    this.octokit = getOctokit(token, { baseUrl: apiUrl });
    this.octokit.hook.wrap('request', (send, options) => {
      const sendOnce = async (): Promise<Awaited<ReturnType<typeof send>>> => {
        log.debug(`${options.method} ${options.url}`);
        return requireWholeBody(await send(options));
      };
      return withApiRetries(sendOnce, clock, log);
    });
  }

  get<T>(request: ApiRequest): Promise<T> {
    return this.call('GET', request);
  }

  send<T>(method: 'POST' | 'PATCH', request: ApiRequest, body: object): Promise<T> {
    return this.call(method, request, body);
  }

  /** The reply's body as a stream, after redirects. */
  download(request: ApiRequest): Promise<AsyncIterable<Uint8Array>> {
    return this.call('GET', request, { request: { parseSuccessResponseBody: false } });
  }

  /** A list, page by page. Octokit takes the list out of a reply that wraps it. */
  async *pages<T>(request: ApiRequest): AsyncGenerator<T[]> {
    try {
      const replies = this.octokit.paginate.iterator<T>(`GET ${request.path}`, { ...request.query, per_page: 100 });
      for await (const { data } of replies) yield data;
    } catch (error) {
      throw toApiError(error, request.path, request.needs);
    }
  }

  async list<T>(request: ApiRequest): Promise<T[]> {
    const items: T[] = [];
    for await (const page of this.pages<T>(request)) items.push(...page);
    return items;
  }

  private async call<T>(method: string, request: ApiRequest, options?: object): Promise<T> {
    try {
      const reply = await this.octokit.request(`${method} ${request.path}`, { ...request.query, ...options });
      return reply.data;
    } catch (error) {
      throw toApiError(error, request.path, request.needs);
    }
  }
}

/** Octokit returns a body that broke off, or is no JSON, as text, and would then take it for an empty list. */
function requireWholeBody<Reply extends { data: unknown }>(reply: Reply): Reply {
  if (typeof reply.data === 'object') return reply;
  // 500 is the status that Octokit itself gives to a connection that fails.
  throw Object.assign(new Error('the reply broke off or is no JSON'), { status: 500 });
}
