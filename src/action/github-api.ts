import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { type Api, ApiError, type ApiRequest } from '../collect/api.js';
import { messageOf } from '../support/errors.js';
import { asRecord } from '../support/json.js';
import type { Log } from '../support/log.js';

const LONGEST_WAIT_SECONDS = 15 * 60;
const RATE_LIMIT_RETRIES = 3;

export function githubApi(token: string, slug: string, log: Log): Api {
  const waitOut = (seconds: number, _request: object, _octokit: object, retries: number): boolean => {
    const waits = retries < RATE_LIMIT_RETRIES && seconds <= LONGEST_WAIT_SECONDS;
    if (waits) log.info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
    return waits;
  };
  const options = {
    retry: { retries: 4, retryAfterBaseValue: 400 },
    throttle: { onRateLimit: waitOut, onSecondaryRateLimit: waitOut },
  };
  const octokit = getOctokit(token, options, retry, throttling);

  const call = async <T>(method: string, request: ApiRequest, extra?: object): Promise<T> => {
    try {
      return (await octokit.request(`${method} /repos/${slug}${request.path}`, { ...request.query, ...extra })).data;
    } catch (error) {
      throw translate(error, request);
    }
  };

  return {
    get: (request) => call('GET', request),
    send: call,
    download: (request) => call('GET', request, { request: { parseSuccessResponseBody: false } }),
    async *pages<T>(request: ApiRequest) {
      try {
        // Octokit takes the list out of a reply that wraps it.
        const replies = octokit.paginate.iterator<T>(`GET /repos/${slug}${request.path}`, {
          ...request.query,
          per_page: 100,
        });
        for await (const { data } of replies) yield data;
      } catch (error) {
        throw translate(error, request);
      }
    },
  };
}

function translate(error: unknown, { path, needs }: ApiRequest): unknown {
  const { status, response } = asRecord(error);
  if (typeof status !== 'number') return error;
  const said = messageOf(error)
    .replace(/ - https:\/\/docs\.github\.com\S*/, '')
    .replace(/\.$/, '')
    .slice(0, 300);
  const message = `GitHub answered ${response ? status : 'nothing'} for ${path || 'the repository'}: ${said}.`;
  const isExhausted = asRecord(asRecord(response).headers)['x-ratelimit-remaining'] === '0';

  if (status === 429 || (status === 403 && (isExhausted || /rate limit/i.test(said)))) {
    return new ApiError(
      'rate-limited',
      status,
      message,
      'The rate limit did not lift in time. Run the workflow again later.',
    );
  }
  if (status >= 500)
    return new ApiError(
      'github-unavailable',
      status,
      message,
      'It was tried several times. Run the workflow again later.',
    );
  if (status === 401)
    return new ApiError('bad-token', status, message, 'Check the "token" input; a personal token may have expired.');
  if (status === 403 && /not accessible/i.test(said)) {
    return new ApiError('missing-permission', status, message, `Add "${needs}" to the workflow's permissions.`);
  }
  return new ApiError(
    'github-refused',
    status,
    message,
    `Check that it exists, and that the workflow's permissions have "${needs}".`,
  );
}
