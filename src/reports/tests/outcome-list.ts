import { withRoom } from '../input/id-table.js';
import type { TestCounts } from '../report.js';

export type TestOutcome = keyof TestCounts;

/** From the best to the worst. */
export const OUTCOMES = ['skipped', 'passed', 'failed'] as const;

/** The tests of one report, in its order. Most tests pass, in the order of their ids, so they are kept as ranges. */
export class OutcomeList {
  /** Two numbers for each range: the first id, then `length * 4 + the outcome's place in OUTCOMES`. */
  private ranges: Uint32Array = new Uint32Array(16);
  private length = 0;

  add(id: number, outcome: TestOutcome): void {
    const { length } = this;
    const code = OUTCOMES.indexOf(outcome);
    const last = length > 0 ? (this.ranges[length - 1] ?? 0) : 0;
    const continuesLast = length > 0 && (last & 3) === code && (this.ranges[length - 2] ?? 0) + (last >>> 2) === id;
    if (continuesLast) {
      this.ranges[length - 1] = last + 4;
      return;
    }
    this.ranges = withRoom(this.ranges, length + 1);
    this.ranges[length] = id;
    this.ranges[length + 1] = 4 + code;
    this.length += 2;
  }

  forEach(visit: (id: number, outcome: TestOutcome) => void): void {
    for (let at = 0; at < this.length; at += 2) {
      const first = this.ranges[at] ?? 0;
      const packed = this.ranges[at + 1] ?? 0;
      const outcome = OUTCOMES[packed & 3] ?? 'failed';
      for (let id = first; id < first + (packed >>> 2); id++) visit(id, outcome);
    }
  }

  /** The ids of all its tests, or of those with one outcome. */
  ids(only?: TestOutcome): Set<number> {
    const ids = new Set<number>();
    this.forEach((id, outcome) => {
      if (outcome === (only ?? outcome)) ids.add(id);
    });
    return ids;
  }
}
