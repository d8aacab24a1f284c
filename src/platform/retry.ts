import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;

/** Runs `work` until it succeeds or fails for good. The pauses are random, so that rivals do not collide again. */
export async function retry<T>(
  work: (attempt: number) => Promise<T>,
  { attempts, when }: { attempts: number; when: (error: unknown) => boolean },
): Promise<T> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await work(attempt);
    } catch (error) {
      if (attempt === attempts || !when(error)) throw error;
      await sleep(Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** attempt) * (0.2 + Math.random() * 0.8));
    }
  }
}
