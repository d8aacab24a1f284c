import type { TestCounts } from '../report.js';
import type { LineRule } from './runner.js';
import type { Tally } from './tally.js';

/**
 * Rules for a runner that closes with a line for each outcome, any of which may be absent. `lines` are in the order in
 * which it prints them, so a line that is out of order starts another block, as does one that matches `separator`.
 */
export function blockRules(tally: Tally, separator: RegExp, lines: [RegExp, keyof TestCounts][]): LineRule[] {
  let lastPlace = lines.length;
  const rules = lines.map(([pattern, outcome], place): LineRule => {
    function read(count: string): void {
      if (place <= lastPlace) tally.close();
      tally.add({ [outcome]: Number(count) });
      lastPlace = place;
    }
    return [pattern, read];
  });
  return [[separator, () => (lastPlace = lines.length)], ...rules];
}
