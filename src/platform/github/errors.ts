import { messageOf, UserError } from '../../support/errors.js';
import { asRecord } from '../../support/json.js';

/** A line of a workflow's `permissions`. */
export type Permission =
  | 'actions: read'
  | 'contents: read'
  | 'contents: write'
  | 'pull-requests: write'
  | 'statuses: write'
  | 'security-events: read'
  | 'vulnerability-alerts: read';

export type ApiErrorCode =
  'missing-permission' | 'bad-token' | 'rate-limited' | 'github-unavailable' | 'github-refused';

/** A request to GitHub's API that failed, after any retries. */
export class ApiError extends UserError {
  constructor(
    override readonly code: ApiErrorCode,
    readonly status: number,
    message: string,
    hint: string,
    options: ErrorOptions,
  ) {
    super(code, message, hint, options);
  }
}

/** What one of Octokit's errors says. */
export interface FailedReply {
  code: ApiErrorCode;
  status: number;
  message: string;
  /** Undefined if no whole reply came. */
  headers?: Record<string, unknown>;
}

const HINTS: Record<ApiErrorCode, (needs: Permission) => string> = {
  'rate-limited': () => 'The rate limit did not lift in time. Run the workflow again later.',
  'github-unavailable': () => 'GitHub may be down. Run the workflow again later.',
  'bad-token': () => 'Check the "token" input; a personal token may have expired.',
  'missing-permission': (needs) => `Add "${needs}" to the workflow's permissions.`,
  'github-refused': (needs) => `Check that it exists, and that the workflow's permissions have "${needs}".`,
};

/** Turns one of Octokit's errors into an ApiError. Any other error stays as it is. */
export function toApiError(cause: unknown, subject: string, needs: Permission): unknown {
  const reply = failedReplyOf(cause);
  if (!reply) return cause;
  const answer = reply.headers ? reply.status : 'nothing';
  const message = `GitHub answered ${answer} for ${subject}: ${reply.message}.`;
  return new ApiError(reply.code, reply.status, message, HINTS[reply.code](needs), { cause });
}

/** Undefined for an error that is not Octokit's. */
export function failedReplyOf(error: unknown): FailedReply | undefined {
  const { status, response } = asRecord(error);
  if (typeof status !== 'number') return undefined;
  const message = messageOf(error)
    .replace(/ - https:\/\/docs\.github\.com\S*/, '')
    .replace(/\.$/, '')
    .slice(0, 300);
  const headers = response ? asRecord(asRecord(response).headers) : undefined;
  return { code: codeOf(status, message, headers), status, message, headers };
}

function codeOf(status: number, message: string, headers: Record<string, unknown> = {}): ApiErrorCode {
  if (status >= 500 || status === 408) return 'github-unavailable';
  if (status === 401) return 'bad-token';
  if (status === 429) return 'rate-limited';
  if (status !== 403) return 'github-refused';
  // GitHub answers 403 for a missing permission, for a rate limit, and for a feature that is switched off.
  if (/not accessible/i.test(message)) return 'missing-permission';
  const asksToWait = headers['retry-after'] !== undefined || headers['x-ratelimit-remaining'] === '0';
  return asksToWait || /rate limit/i.test(message) ? 'rate-limited' : 'github-refused';
}

/** Undefined for what never existed, was deleted, or has expired. */
export async function undefinedIfGone<T>(reply: Promise<T>): Promise<T | undefined> {
  try {
    return await reply;
  } catch (error) {
    if (error instanceof ApiError && [404, 410].includes(error.status)) return undefined;
    throw error;
  }
}
