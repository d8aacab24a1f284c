const FIRST_SIZE = 50;
const LARGEST_SIZE = 100;

/** How many repositories one query asks for. It halves when GitHub times out, and doubles again once GitHub keeps up. */
export class BatchSize {
  current = FIRST_SIZE;
  /** It doubles each time that growing fails, so that a server which is always slow is seldom tested. */
  private successesNeeded = 1;
  private successes = 0;
  private hasJustGrown = false;

  timedOut(): void {
    if (this.hasJustGrown) this.successesNeeded *= 2;
    this.current = Math.max(1, Math.floor(this.current / 2));
    this.successes = 0;
    this.hasJustGrown = false;
  }

  succeeded(): void {
    if (this.hasJustGrown) this.successesNeeded = 1;
    this.successes += 1;
    this.hasJustGrown = this.successes >= this.successesNeeded && this.current < LARGEST_SIZE;
    if (!this.hasJustGrown) return;
    this.current = Math.min(LARGEST_SIZE, this.current * 2);
    this.successes = 0;
  }
}
