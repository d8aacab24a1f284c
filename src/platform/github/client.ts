import { getOctokit } from '@actions/github';
import type { Log, StepLog } from '../../support/log.js';
import type { Clock } from '../clock.js';
import { REQUEST_SECONDS, withDeadline } from '../deadline.js';
import { withRetries } from '../retry.js';
import { ApiError, type Permission, toApiError } from './errors.js';
import { type GraphqlReply, throwIfRateLimited } from './graphql.js';
import { withApiRetries } from './retries.js';

const NO_CONTENT = 204;
const CREATE_ATTEMPTS = 4;

export interface ApiRequest {
  /** From the API's root, percent-encoded. */
  path: string;
  query?: Record<string, string>;
  /** The media type, for a download. */
  accept?: string;
  /** The permission that an error tells the user to add. */
  needs: Permission;
}

interface ClientSettings {
  token: string;
  apiUrl: string;
  graphqlUrl?: string;
  /** The longest wait for a rate limit, if that is not the usual one. */
  longestWaitSeconds?: number;
}

export type ClientLog = Log & Partial<Pick<StepLog, 'debug'>>;

/** GitHub's API, for any repository. Outages and rate limits are retried; what still fails throws an ApiError. */
export class GitHubClient {
  private readonly octokit: ReturnType<typeof getOctokit>;
  private readonly graphqlUrl: string;

  constructor(
    { token, apiUrl, graphqlUrl = '/graphql', longestWaitSeconds }: ClientSettings,
    private readonly clock: Clock,
    log: ClientLog,
  ) {
    this.graphqlUrl = graphqlUrl;
    this.octokit = getOctokit(token, { baseUrl: apiUrl });
    this.octokit.hook.wrap('request', (send, options) => {
      const what = `${options.method} ${options.url}`;
      const sendOnce = (): Promise<Awaited<ReturnType<typeof send>>> =>
        withDeadline(
          { what: `GitHub's answer to ${what}`, seconds: REQUEST_SECONDS, clock, log },
          async ({ signal }) => {
            log.debug?.(what);
            // Octokit has bound `options` to its inner hooks, so a copy would not reach them.
            options.request = { ...options.request, signal };
            const reply = requireWholeBody(await send(options));
            if (options.url === graphqlUrl) throwIfRateLimited(reply);
            return reply;
          },
        );
      return withApiRetries(sendOnce, { isRepeatable: isRepeatable(options), longestWaitSeconds, clock, log });
    });
  }

  get<T>(request: ApiRequest): Promise<T> {
    return this.call('GET', request);
  }

  send<T>(method: 'POST' | 'PATCH', request: ApiRequest, body: object): Promise<T> {
    return this.call(method, request, body);
  }

  /** Only a rate limit is retried: after a time-out the caller should ask for less. */
  graphql<T>(query: string, variables: object): Promise<GraphqlReply<T>> {
    return this.call('POST', { path: this.graphqlUrl, needs: 'contents: read' }, { query, variables });
  }

  /** A POST that must not take effect twice. After an outage it is repeated only if `find` shows that it had none. */
  create<T>(request: ApiRequest, body: object, find: () => Promise<T | undefined>): Promise<T> {
    let wasSent = false;
    const findOrSend = async (): Promise<T> => {
      const found = wasSent ? await find() : undefined;
      wasSent = true;
      return found ?? this.send('POST', request, body);
    };
    const isTemporary = (error: unknown): boolean => error instanceof ApiError && error.code === 'github-unavailable';
    return withRetries(findOrSend, { attempts: CREATE_ATTEMPTS, isTemporary, clock: this.clock });
  }

  /** The reply's body as a stream, after redirects. */
  download(request: ApiRequest): Promise<ReadableStream<Uint8Array>> {
    const headers = request.accept ? { accept: request.accept } : {};
    return this.call('GET', request, { headers, request: { parseSuccessResponseBody: false } });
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
      return reply.status === NO_CONTENT ? (undefined as T) : reply.data;
    } catch (error) {
      throw toApiError(error, request.path, request.needs);
    }
  }
}

/** A POST may have taken effect though no reply came. Only a git object or a status that is made twice does no harm. */
function isRepeatable({ method, url }: { method: string; url: string }): boolean {
  return method !== 'POST' || /\/git\/(blobs|trees|commits)$|\/statuses\/\w+$/.test(url);
}

/** Octokit returns a body that broke off, or is no JSON, as text, and would then take it for an empty list. */
function requireWholeBody<Reply extends { status: number; data: unknown }>(reply: Reply): Reply {
  if (reply.status === NO_CONTENT || typeof reply.data === 'object') return reply;
  // 500 is the status that Octokit itself gives to a connection that fails.
  throw Object.assign(new Error('the reply broke off or is no JSON'), { status: 500 });
}
