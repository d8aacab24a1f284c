const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** The stand-in's own time, so that every commit and run has the same date whenever the tests run. */
export class Clock {
  #now = Date.parse('2026-03-02T09:00:00Z');

  /** A minute after the time last given, as GitHub writes times. */
  next() {
    this.#now += MINUTE;
    return new Date(this.#now).toISOString().replace('.000', '');
  }

  skipDays(days) {
    this.#now += days * DAY;
  }
}
