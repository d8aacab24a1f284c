// The rules for putting counts and totals together. They serve alike within a step, a log and a run.
import { groupBy } from '../../support/group-by.js';
import { sum } from '../../support/numbers.js';
import { type TestCounts, totalTests } from '../report.js';
import type { Shard } from './shard.js';
import { type Closing, lowestAndHighest, type Total } from './tally.js';

/** Totals that lie further apart than this many points measure different things. */
const WIDEST_SPREAD = 2;

/** Of counts that may be of the same tests: the one with most failures, else the largest. */
export function pickCounts<T extends TestCounts>(candidates: T[]): T | undefined {
  return candidates
    .filter((counts) => totalTests(counts) > 0)
    .sort((a, b) => b.failed - a.failed || totalTests(b) - totalTests(a) || b.passed - a.passed)[0];
}

export function addUp(all: TestCounts[]): TestCounts {
  const total = (outcome: keyof TestCounts): number => sum(all.map((counts) => counts[outcome]));
  return { passed: total('passed'), failed: total('failed'), skipped: total('skipped') };
}

/** Adds what bears different names. A closing without a name may be of any of them, so it stands alone. */
export function joinClosings(closings: Closing[]): TestCounts | undefined {
  const byName = groupBy(closings, ({ name }) => name);
  const unnamed = byName.get(undefined) ?? [];
  byName.delete(undefined);
  const named = [...byName.values()].flatMap((same) => pickCounts(same) ?? []);
  return pickCounts([addUp(named), ...unnamed.map((closing) => addUp([closing]))]);
}

/** The sets of steps in which one command shows every shard once. */
export function wholeShardSets<T extends { shard?: Shard }>(steps: T[]): T[][] {
  const sharded = steps.filter(({ shard }) => shard);
  return [...groupBy(sharded, ({ shard }) => `${shard?.of} ${shard?.command}`).values()].filter((set) => {
    const indexes = set.map(({ shard }) => shard?.index ?? 0).sort((a, b) => a - b);
    return set.length === set[0]?.shard?.of && indexes.every((index, place) => index === place + 1);
  });
}

/** The lowest total, if they all agree. */
export function pickTotal(totals: Total[]): Total | undefined {
  const [lowest, highest = lowest] = lowestAndHighest(totals);
  return lowest && highest && highest.percent - lowest.percent <= WIDEST_SPREAD ? lowest : undefined;
}
