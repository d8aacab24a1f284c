import type { Metric, Ratio, Totals } from '../report.js';
import { BRF, BRH, FN, FNDA, FNF, FNH, LF, LH } from './lcov-keys.js';

/** One metric: what the open record lists, what its summary lines state, and the sum over the closed records. */
class Tally {
  covered = 0;
  total = 0;
  /** Undefined while no closed record has had the metric. */
  sum: Ratio | undefined;
  private isStated = false;
  private readonly stated: Ratio = { covered: 0, total: 0 };

  constructor(readonly metric: Metric) {}

  add(isHit: boolean): void {
    this.total++;
    if (isHit) this.covered++;
  }

  /** lcov gives a function's hits on a later line than the one that adds the function. */
  addHits(hits: number): void {
    if (hits > 0 && this.covered < this.total) this.covered++;
  }

  /** Takes a summary line. Until both parts are stated, the list stands in for the other one. */
  state(key: number, count: number): void {
    const isTotal = key === LF || key === BRF || key === FNF;
    const { covered, total } = this.isStated ? this.stated : this;
    this.stated.covered = isTotal ? covered : count;
    this.stated.total = isTotal ? count : total;
    this.isStated = true;
  }

  /** Adds the open record to the sum, and starts the next. */
  close(): void {
    const { isStated, stated } = this;
    const isLines = this.metric === 'lines';
    if (!isLines && !isStated && this.total === 0) return;
    // Lines go by their list, unless it is empty. The others go by their summary, unless it claims more hit than found,
    // as some versions of grcov do for branches.
    const usesSummary = isStated && (isLines ? this.total === 0 : stated.covered <= stated.total);
    const { covered, total } = usesSummary ? stated : this;
    this.sum ??= { covered: 0, total: 0 };
    this.sum.covered += covered;
    this.sum.total += total;
    this.covered = 0;
    this.total = 0;
    this.isStated = false;
  }
}

/** The counts of one lcov record, or of many in turn. */
export class RecordCounts {
  readonly lines = new Tally('lines');
  readonly branches = new Tally('branches');
  readonly functions = new Tally('functions');

  /** The metric that a summary line with this key is about. Undefined for any other key. */
  tallyOfSummary(key: number): Tally | undefined {
    if (key === LF || key === LH) return this.lines;
    if (key === BRF || key === BRH) return this.branches;
    return key === FNF || key === FNH ? this.functions : undefined;
  }

  /** Counts an `FN`, `FNDA` or summary line, given its first number. Returns false for any other key. */
  take(key: number, count: number): boolean {
    if (key === FN) this.functions.add(false);
    else if (key === FNDA) this.functions.addHits(count);
    else {
      const tally = this.tallyOfSummary(key);
      tally?.state(key, count);
      return tally !== undefined;
    }
    return true;
  }

  closeRecord(): void {
    this.lines.close();
    this.branches.close();
    this.functions.close();
  }

  /** The sums over the closed records. */
  totals(): Totals {
    const totals: Totals = {};
    for (const { metric, sum } of [this.lines, this.branches, this.functions]) if (sum) totals[metric] = sum;
    return totals;
  }
}
