import type { Log } from '../../support/log.js';
import type { Clock } from '../clock.js';
import { type ApiErrorCode, type FailedReply, failedReplyOf } from './errors.js';

const LONGEST_WAIT_SECONDS = 15 * 60;

/** Seconds before each further attempt, unless the reply names a time. An error that is not listed is final. */
const PAUSES: Partial<Record<ApiErrorCode, number[]>> = {
  'github-unavailable': [0.4, 1.6, 3.6, 6.4],
  'rate-limited': [60, 60, 60],
};

interface ApiRetryPolicy {
  /** False for a request that must not take effect twice. It is repeated only if a rate limit refused it. */
  isRepeatable: boolean;
  longestWaitSeconds?: number;
  clock: Clock;
  log: Log;
}

/**
 * Repeats a request after an outage or a rate limit. Octokit's plugins for this are not used: they obey `retry-after`
 * only if the message holds certain words, and repeat a 429 without waiting.
 */
export async function withApiRetries<T>(
  request: () => Promise<T>,
  { isRepeatable, longestWaitSeconds = LONGEST_WAIT_SECONDS, clock, log }: ApiRetryPolicy,
): Promise<T> {
  const earlierErrors: ApiErrorCode[] = [];
  for (;;) {
    try {
      return await request();
    } catch (error) {
      const reply = failedReplyOf(error);
      if (!reply) throw error;
      if (!isRepeatable && reply.code !== 'rate-limited') throw error;
      const seconds = pauseAfter(reply, earlierErrors, clock);
      if (seconds === undefined || seconds > longestWaitSeconds) throw error;

      if (reply.code === 'rate-limited') log.info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
      else log.info(`A request to GitHub failed: ${reply.message}. Trying again in ${seconds} s.`);
      earlierErrors.push(reply.code);
      await clock.sleep(seconds * 1000);
    }
  }
}

/** The seconds to wait before the next attempt. Undefined if there is to be none. */
function pauseAfter(reply: FailedReply, earlierErrors: ApiErrorCode[], clock: Clock): number | undefined {
  const retriesSoFar = earlierErrors.filter((code) => code === reply.code).length;
  const usualPause = PAUSES[reply.code]?.[retriesSoFar];
  if (usualPause === undefined) return undefined;
  return secondsAsked(reply, clock) ?? usualPause;
}

/** https://docs.github.com/en/rest/using-the-rest-api/rate-limits-for-the-rest-api#exceeding-the-rate-limit */
function secondsAsked({ headers = {} }: FailedReply, clock: Clock): number | undefined {
  const retryAfter = Number(headers['retry-after']);
  if (retryAfter >= 0) return retryAfter;
  const resetTime = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] !== '0' || Number.isNaN(resetTime)) return undefined;
  // GitHub's clock may be behind ours, so wait a second more.
  return Math.max(0, Math.ceil(resetTime - clock.now() / 1000)) + 1;
}
