import type { Ratio, Totals } from '../report.js';

/** One metric of a record: what it lists, and what its summary lines state. */
class Tally {
  covered = 0;
  total = 0;
  stated: Ratio | undefined;

  /** Until both parts are stated, the list stands in for the other one. */
  state(part: keyof Ratio, count: number): void {
    const { covered, total } = this.stated ?? this;
    this.stated = part === 'total' ? { covered, total: count } : { covered: count, total };
  }

  listed(): Ratio {
    return { covered: this.covered, total: this.total };
  }

  /** The summary beats the list, unless it claims more hit than found, as some versions of grcov do for branches. */
  statedOrListed(): Ratio | undefined {
    const { stated } = this;
    if (stated && stated.covered <= stated.total) return stated;
    return stated || this.total > 0 ? this.listed() : undefined;
  }
}

/** The counts of one lcov record. */
export class RecordCounts {
  readonly lines = new Tally();
  readonly branches = new Tally();
  readonly functions = new Tally();

  totals(): Totals {
    const { lines } = this;
    const totals: Totals = { lines: lines.total === 0 && lines.stated ? lines.stated : lines.listed() };
    const branches = this.branches.statedOrListed();
    const functions = this.functions.statedOrListed();
    if (branches) totals.branches = branches;
    if (functions) totals.functions = functions;
    return totals;
  }
}
