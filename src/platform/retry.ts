import type { Clock } from './clock.js';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;

interface RetryPolicy {
  attempts: number;
  isTemporary(error: unknown): boolean;
  clock: Clock;
}

/** Runs `work` until it succeeds, fails for good, or has had its attempts. */
export async function withRetries<T>(work: () => Promise<T>, policy: RetryPolicy): Promise<T> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await work();
    } catch (error) {
      if (attempt === policy.attempts || !policy.isTemporary(error)) throw error;
      await pauseAfterAttempt(attempt, policy.clock);
    }
  }
}

/** The pause grows with each attempt. It is random, so that two runs which have collided do not collide again. */
export function pauseAfterAttempt(attempt: number, clock: Clock): Promise<void> {
  const longest = Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** attempt);
  return clock.sleep(longest * (0.2 + Math.random() * 0.8));
}
