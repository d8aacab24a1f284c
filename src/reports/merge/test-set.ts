import { addTo } from '../../support/group-by.js';
import { remember } from '../../support/remember.js';
import { withRoom } from '../input/id-table.js';
import type { TestCounts, TestReport } from '../report.js';
import { OUTCOMES, type TestOutcome } from '../tests/outcome-list.js';
import { packageOf } from './origin.js';
import type { AreApart } from './test-projects.js';

export interface MergedTest {
  id: number;
  /** The first report that listed it. */
  report: TestReport;
  outcome: TestOutcome;
}

/** The tests of several reports of one format, each once in each project, with its worst outcome. */
export class TestSet {
  private readonly reports: TestReport[] = [];
  /** By id, for the first project that has such a test: `(its report's place + 1) * 4 + its outcome's place`. */
  private firsts: Uint32Array = new Uint32Array(256);
  /** By id, and then by their reports' package, if that is known: the tests of that name in further projects. */
  private readonly namesakes = new Map<number, Map<string | undefined, MergedTest[]>>();

  constructor(private readonly areApart: AreApart) {}

  add(report: TestReport): void {
    const owner = this.reports.push(report);
    const home = packageOf(report);
    let [lastOwner, isApartFromLast] = [owner, false];
    report.detail?.outcomes.forEach((id, outcome) => {
      this.firsts = withRoom(this.firsts, id);
      const first = this.firsts[id] || owner * 4;
      if (first >>> 2 !== lastOwner) {
        lastOwner = first >>> 2;
        isApartFromLast = this.areApart(this.reports[lastOwner - 1] ?? report, report);
      }
      if (isApartFromLast) this.addNamesake({ id, report, outcome }, home);
      else this.firsts[id] = lastOwner * 4 + Math.max(first & 3, OUTCOMES.indexOf(outcome));
    });
  }

  *tests(): Generator<MergedTest> {
    for (let id = 0; id < this.firsts.length; id++) {
      const first = this.firsts[id] ?? 0;
      const report = first > 0 && this.reports[(first >>> 2) - 1];
      if (report) yield { id, report, outcome: OUTCOMES[first & 3] ?? 'failed' };
    }
    for (const byHome of this.namesakes.values()) yield* [...byHome.values()].flat();
  }

  private addNamesake(test: MergedTest, home: string | undefined): void {
    const byHome = remember(this.namesakes, test.id, () => new Map<string | undefined, MergedTest[]>());
    const candidates = home ? [byHome.get(undefined) ?? [], byHome.get(home) ?? []] : [...byHome.values()];
    const same = candidates.flat().findLast(({ report }) => !this.areApart(report, test.report));
    if (same) same.outcome = worseOf(same.outcome, test.outcome);
    else addTo(byHome, home, test);
  }
}

export function worseOf(a: TestOutcome, b: TestOutcome): TestOutcome {
  return OUTCOMES.indexOf(a) > OUTCOMES.indexOf(b) ? a : b;
}

export function countByOutcome(tests: Iterable<MergedTest>): TestCounts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const { outcome } of tests) counts[outcome]++;
  return counts;
}
