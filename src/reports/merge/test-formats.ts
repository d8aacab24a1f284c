// Formats name one test differently, so between formats a test is known by its title.
import { addTo, groupBy } from '../../support/group-by.js';
import { sum } from '../../support/numbers.js';
import { once, remember } from '../../support/remember.js';
import { type TestReport, totalTests } from '../report.js';
import { OUTCOMES } from '../tests/outcome-list.js';
import type { Titles } from '../tests/test-names.js';
import { folderOf } from './distinct.js';
import { labelOf, packageOf } from './origin.js';
import { type MergedTest, worseOf } from './test-set.js';

/** From a known test to the same test in the other format. */
type Twins = Map<MergedTest, MergedTest>;
/** The known tests that may be the one with these titles. */
type Search = (titles: Titles) => MergedTest[];

/** No format adds more words before a title. */
const MAX_ADDED_WORDS = 20;

/** The known tests, and those of another format that are not among them. Each keeps its worst outcome. */
export function joinFormats(known: MergedTest[], others: MergedTest[]): MergedTest[] {
  const byTitle = searchByTitle(known);
  const byEnding = once(() => searchByEnding(known));
  const twins: Twins = new Map();
  const added: MergedTest[][] = [];
  for (const [report, tests] of groupBy(others, (test) => test.report)) {
    let pairs = pairUp(report, tests, byTitle, twins);
    // Formats may name a few tests of one run differently, as Cucumber's do the rows of an outline.
    const sharesMost = shareOf(pairs, tests) > 0.5;
    const isSameRun = reportsIn(pairs).some(
      (other) => haveSameCounts(report, other) && (sharesMost || hasUnnamedTests(report) || hasUnnamedTests(other)),
    );
    // A few equal titles are chance. One suite in two formats has most titles in common, or else all their endings.
    if (!isSameRun && !sharesMost) {
      pairs = pairUp(report, tests, byEnding(), twins);
      if (shareOf(pairs, tests) < 1) pairs.clear();
    }
    for (const [twin, test] of pairs) twins.set(twin, test);
    const paired = new Set(pairs.values());
    if (!isSameRun) added.push(tests.filter((test) => !paired.has(test)));
  }
  const joined = known.map((test) => ({ ...test, outcome: worseOf(test.outcome, (twins.get(test) ?? test).outcome) }));
  return [...joined, ...added.flat()];
}

export function haveSameCounts(a: TestReport, b: TestReport): boolean {
  return OUTCOMES.every((outcome) => a.counts[outcome] === b.counts[outcome]);
}

/** A title may leave out the class, but not have another. A group of TAP goes by its subtests, which other formats list. */
function searchByTitle(known: MergedTest[]): Search {
  const byFull = groupBy(known, (test) => titlesOf(test).full);
  const byOwn = groupBy(known, (test) => titlesOf(test).own);
  return ({ full, own, subtests = [] }) => {
    const same = [byFull.get(full), byOwn.get(full), byFull.get(own)].flatMap((found) => found ?? []);
    const inner = subtests.flatMap((title) => byOwn.get(title) ?? byFull.get(title) ?? []);
    return [...same, ...inner.filter(({ outcome }) => outcome === 'failed'), ...inner];
  };
}

/** Some reporters put a test's groups before its title, and some do not. */
function searchByEnding(known: MergedTest[]): Search {
  const byFull = groupBy(known, (test) => titlesOf(test).full);
  const byEnding = new Map<string, MergedTest[]>();
  for (const test of known) for (const ending of endingsOf(titlesOf(test).full)) addTo(byEnding, ending, test);
  return ({ full }) => [...(byEnding.get(full) ?? []), ...endingsOf(full).flatMap((end) => byFull.get(end) ?? [])];
}

/** `a b c`, `b c` and `c` */
function endingsOf(title: string): string[] {
  const words = title.split(' ');
  return words.slice(0, MAX_ADDED_WORDS).map((_, first) => words.slice(first).join(' '));
}

/** Gives each of a report's tests the nearest known test of its title that has no twin yet. */
function pairUp(report: TestReport, tests: MergedTest[], search: Search, taken: Twins): Twins {
  const pairs: Twins = new Map();
  const nearness = new Map<TestReport, number>();
  const nearnessOf = (twin: MergedTest): number =>
    remember(nearness, twin.report, () => nearnessBetween(report, twin.report));
  for (const namesakes of groupBy(tests, (test) => JSON.stringify(titlesOf(test))).values()) {
    const titles = namesakes[0] && titlesOf(namesakes[0]);
    if (!titles?.own) continue;
    const free = [...new Set(search(titles))]
      .filter((twin) => !taken.has(twin) && !pairs.has(twin) && nearnessOf(twin) >= 0)
      .sort((a, b) => nearnessOf(b) - nearnessOf(a));
    for (const [index, test] of namesakes.entries()) {
      const twin = free[index];
      if (twin) pairs.set(twin, test);
    }
  }
  return pairs;
}

/** Negative for reports of different packages. */
function nearnessBetween(a: TestReport, b: TestReport): number {
  const [home, otherHome] = [packageOf(a), packageOf(b)];
  if (home && otherHome && home !== otherHome) return -1;
  return Number(folderOf(a) === folderOf(b)) + Number(labelOf(a) === labelOf(b));
}

/** How much of the smaller side is paired: of `tests`, or of the reports that have their twins. */
function shareOf(pairs: Twins, tests: MergedTest[]): number {
  if (pairs.size === 0) return 0;
  const named = tests.filter((test) => titlesOf(test).own);
  return pairs.size / Math.min(named.length, sum(reportsIn(pairs).map(({ counts }) => totalTests(counts))));
}

function reportsIn(pairs: Twins): TestReport[] {
  return [...new Set([...pairs.keys()].map(({ report }) => report))];
}

/** Some reports count what they do not name: Node's JUnit a test with subtests, Jest's JSON a file that fails to load. */
function hasUnnamedTests({ detail }: TestReport): boolean {
  return [...(detail?.outcomes.ids() ?? [])].some((id) => !detail?.index.titles?.[id]?.own);
}

function titlesOf({ id, report }: MergedTest): Titles {
  return report.detail?.index.titles?.[id] ?? { full: '', own: '' };
}
