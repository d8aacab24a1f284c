import { UserError } from '../../support/errors.js';

/** A line of a workflow's `permissions`. */
export type Permission =
  'actions: read' | 'contents: read' | 'pull-requests: write' | 'security-events: read' | 'vulnerability-alerts: read';

export interface ApiRequest {
  /** Below `/repos/OWNER/REPO`, percent-encoded. */
  path: string;
  query?: Record<string, string>;
  /** What a refusal tells the user to add. */
  needs: Permission;
}

/** One repository's REST API. Outages and rate limits are retried; what remains is thrown as an ApiError. */
export interface Api {
  get<T>(request: ApiRequest): Promise<T>;
  /** Yields a list page by page. */
  pages<T>(request: ApiRequest): AsyncIterable<T[]>;
  send<T>(method: 'POST' | 'PATCH', request: ApiRequest, body: object): Promise<T>;
  /** The reply's body, after redirects. */
  download(request: ApiRequest): Promise<AsyncIterable<Uint8Array>>;
}

export class ApiError extends UserError {
  constructor(
    override readonly code:
      | 'missing-permission'
      | 'bad-token'
      | 'rate-limited'
      | 'github-unavailable'
      | 'github-refused',
    readonly status: number,
    message: string,
    hint: string,
  ) {
    super(code, message, hint);
  }
}

/** Undefined for what never existed, was deleted, or has expired. */
export async function unlessGone<T>(reply: Promise<T>): Promise<T | undefined> {
  try {
    return await reply;
  } catch (error) {
    if (error instanceof ApiError && (error.status === 404 || error.status === 410)) return undefined;
    throw error;
  }
}

export async function allPages<T>(api: Api, request: ApiRequest): Promise<T[]> {
  const items: T[] = [];
  for await (const page of api.pages<T>(request)) items.push(...page);
  return items;
}
