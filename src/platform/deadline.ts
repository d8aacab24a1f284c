import type { Log } from '../support/log.js';
import type { Clock } from './clock.js';

/** How long a request may be silent, and how long a transfer may make no progress. */
export const REQUEST_SECONDS = 20;
export const TRANSFER_SECONDS = 60;

const SECONDS_BETWEEN_LINES = 10;

export interface Deadline {
  /** Reads like "the download of coverage". */
  what: string;
  seconds: number;
  clock: Clock;
  log: Log;
}

/** What the work gets: a signal to stop at, and a way to say that it has moved on. */
interface Watchdog {
  signal: AbortSignal;
  progress(): void;
}

/**
 * Runs `work`, and aborts its signal once it has made no progress for `seconds`. The log says meanwhile what is awaited.
 * Seconds are counted as they tick, so the time that the process spends on parsing is not held against the server.
 */
export async function withDeadline<T>(
  { what, seconds, clock, log }: Deadline,
  work: (watchdog: Watchdog) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let silentSeconds = 0;
  const stopCounting = clock.everySecond(() => {
    silentSeconds += 1;
    if (silentSeconds >= seconds) controller.abort(new Error(`nothing came for ${seconds} s`));
    else if (silentSeconds % SECONDS_BETWEEN_LINES === 0)
      log.info(`Still waiting for ${what} after ${silentSeconds} s.`);
  });
  const progress = (): void => {
    silentSeconds = 0;
  };
  try {
    return await work({ signal: controller.signal, progress });
  } finally {
    stopCounting();
  }
}

/** For work that takes no signal: it is left running, and the caller gets the signal's reason as an error. */
export function abandonedAt<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    work.then(resolve, reject);
  });
}
