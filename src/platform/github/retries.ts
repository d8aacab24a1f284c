import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../support/errors.js';
import { asRecord } from '../../support/json.js';
import type { Log } from '../../support/log.js';
import { ApiError, type ApiRequest } from './errors.js';

const LONGEST_WAIT_SECONDS = 15 * 60;

/** Seconds before each further try, unless the reply names a time. What is not listed cannot succeed later. */
const PAUSES: Partial<Record<ApiError['code'], number[]>> = {
  'github-unavailable': [0.4, 1.6, 3.6, 6.4],
  'rate-limited': [60, 60, 60],
};

const HINTS: Record<ApiError['code'], (request: ApiRequest) => string> = {
  'rate-limited': () => 'The rate limit did not lift in time. Run the workflow again later.',
  'github-unavailable': () => 'It was tried several times. Run the workflow again later.',
  'bad-token': () => 'Check the "token" input; a personal token may have expired.',
  'missing-permission': ({ needs }) => `Add "${needs}" to the workflow's permissions.`,
  'github-refused': ({ needs }) => `Check that it exists, and that the workflow's permissions have "${needs}".`,
};

interface Trouble {
  status: number;
  said: string;
  /** Undefined if no whole reply came. */
  headers?: Record<string, unknown>;
}

/** Octokit's plugins for this obey `retry-after` only beside certain words, and repeat a 429 without waiting. */
export async function patiently<T>(request: () => T | Promise<T>, log: Log): Promise<T> {
  const failures: ApiError['code'][] = [];
  for (;;) {
    try {
      return await request();
    } catch (error) {
      const trouble = troubleOf(error);
      if (!trouble) throw error;
      const code = codeOf(trouble);
      const pause = PAUSES[code]?.[failures.filter((earlier) => earlier === code).length];
      const seconds = pause && (secondsAsked(trouble) ?? pause);
      if (seconds === undefined || seconds > LONGEST_WAIT_SECONDS) throw error;
      if (code === 'rate-limited') log.info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
      failures.push(code);
      await sleep(seconds * 1000);
    }
  }
}

/** One of Octokit's errors as an ApiError. Any other stays as it is. */
export function translate(error: unknown, request: ApiRequest): unknown {
  const trouble = troubleOf(error);
  if (!trouble) return error;
  const { status, said, headers } = trouble;
  const code = codeOf(trouble);
  const message = `GitHub answered ${headers ? status : 'nothing'} for ${request.path || 'the repository'}: ${said}.`;
  return new ApiError(code, status, message, HINTS[code](request));
}

function troubleOf(error: unknown): Trouble | undefined {
  const { status, response } = asRecord(error);
  if (typeof status !== 'number') return undefined;
  const said = messageOf(error)
    .replace(/ - https:\/\/docs\.github\.com\S*/, '')
    .replace(/\.$/, '')
    .slice(0, 300);
  return { status, said, headers: response ? asRecord(asRecord(response).headers) : undefined };
}

function codeOf(trouble: Trouble): ApiError['code'] {
  const { status, said } = trouble;
  if (status >= 500 || status === 408) return 'github-unavailable';
  if (status === 401) return 'bad-token';
  if (status === 403 && /not accessible/i.test(said)) return 'missing-permission';
  const isLimit = status === 403 && (secondsAsked(trouble) !== undefined || /rate limit/i.test(said));
  return status === 429 || isLimit ? 'rate-limited' : 'github-refused';
}

function secondsAsked({ headers = {} }: Trouble): number | undefined {
  const retryAfter = Number(headers['retry-after']);
  if (retryAfter >= 0) return retryAfter;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] !== '0' || Number.isNaN(reset)) return undefined;
  // A second more, since the two clocks may differ.
  return Math.max(0, Math.ceil(reset - Date.now() / 1000)) + 1;
}
