import { setTimeout } from 'node:timers/promises';

/** Time, for waiting. Nothing that is published depends on it. Tests pass one that does not really wait. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  /** Calls `tick` once a second, until the function that it returns is called. */
  everySecond(tick: () => void): () => void;
}

export const SYSTEM_CLOCK: Clock = {
  now: Date.now,
  sleep: setTimeout,
  everySecond(tick: () => void): () => void {
    const timer = setInterval(tick, 1000);
    return () => clearInterval(timer);
  },
};
