import type { Ratio, TestCounts } from '../report.js';

/** Bounds the memory that a log can take. */
const MOST_CLOSINGS = 10_000;

/** What one closing line, or one block of them, counts. */
export interface Closing extends TestCounts {
  /** The module, package or assembly. Only closings with different names are added up. */
  name?: string;
}

/** A coverage total, with its fraction if the tool prints one. */
export interface Total extends Partial<Ratio> {
  percent: number;
}

/** What one runner has printed in one step, or in one package of a step. */
export class Tally {
  readonly closings: Closing[] = [];
  totals: Total[] = [];
  /** The number of the last line that closed a run. Zero if none has. */
  closedAt = 0;
  /** Something failed that the runner does not count as a test, such as a file that did not load. */
  isBroken = false;
  /** The counts include tests that ran twice. */
  isRepeated = false;
  isMasked = false;

  /** `line` always describes the line that is being read. */
  constructor(
    readonly runner: string,
    private readonly line: { number: number; isMasked: boolean },
  ) {}

  close(counts: Partial<TestCounts> = {}, name?: string): Closing {
    const closing = { passed: 0, failed: 0, skipped: 0, name };
    if (this.closings.length < MOST_CLOSINGS) this.closings.push(closing);
    else if (counts.failed) this.markBroken();
    this.add(counts, closing);
    return closing;
  }

  /** For a runner that prints how many tests there were, and how many of them did not pass. */
  closeOutOf(total: number, { failed, skipped }: Omit<TestCounts, 'passed'>, name?: string): void {
    this.close({ passed: Math.max(0, total - failed - skipped), failed, skipped }, name);
  }

  closeWithoutCount(): void {
    this.closedAt = this.line.number;
  }

  /** For a further line of a block. Without a closing before it, the line is some other program's. */
  add({ passed = 0, failed = 0, skipped = 0 }: Partial<TestCounts>, closing = this.closings.at(-1)): void {
    if (!closing) return;
    closing.passed = Math.max(0, closing.passed + passed);
    closing.failed += failed;
    closing.skipped += skipped;
    this.closedAt = this.line.number;
    if (this.line.isMasked) this.isMasked = true;
  }

  markBroken(): void {
    this.isBroken = true;
  }

  addPercent(percent: number): void {
    this.addTotal({ percent });
  }

  addFraction(covered: number, total: number): void {
    this.addTotal({ percent: (covered * 100) / total, covered, total });
  }

  private addTotal(total: Total): void {
    if (this.line.isMasked) this.isMasked = true;
    if (total.percent >= 0 && total.percent <= 100) this.totals = lowestAndHighest([...this.totals, total]);
  }
}

/** The lowest total and the highest, which is all that choosing among them needs. */
export function lowestAndHighest(totals: Total[]): Total[] {
  const sorted = totals.toSorted((a, b) => a.percent - b.percent);
  return sorted.filter((_, index) => index === 0 || index === sorted.length - 1);
}
