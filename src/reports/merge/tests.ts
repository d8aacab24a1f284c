// From several test reports to one count:
// 1. `retries.ts` makes one pass of a test that was retried.
// 2. `test-set.ts` joins the reports of one format by suite, class and name, within the projects of `test-projects.ts`.
// 3. `test-formats.ts` joins the formats by the tests' titles.
import { groupBy } from '../../support/group-by.js';
import { compareText } from '../../support/words.js';
import { preferenceOf } from '../formats.js';
import type { TestCounts, TestReport } from '../report.js';
import { OUTCOMES } from '../tests/outcome-list.js';
import { folderOf, type MergeMode } from './distinct.js';
import { withoutCopies } from './origin.js';
import { doubtAboutRetries, withoutRetries } from './retries.js';
import { haveSameCounts, joinFormats } from './test-formats.js';
import { type AreApart, type ProjectClues, projectTest } from './test-projects.js';
import { countByOutcome, type MergedTest, TestSet } from './test-set.js';

export interface TestClues extends ProjectClues {
  /** Whether the run that wrote the report succeeded. Undefined if that is not known. */
  runPassed?(report: TestReport): boolean | undefined;
}

interface MergedTests extends TestCounts {
  /** Why the counts may not be those of one whole run, and how to make them so. */
  doubt?: string;
}

/** The names of some of the merged tests. A test without a name is left out. */
export interface TestLists {
  failed: string[];
  retried: string[];
}

/** The reports that count, with their retries settled. */
interface CountingReports {
  listed: TestReport[];
  unlisted: TestReport[];
}

/** Each test once, with its worst outcome. */
export function mergeTests(all: TestReport[], mode: MergeMode, clues: TestClues = {}): MergedTests {
  if (mode === 'sum') return sumOf(all.map(({ counts }) => counts));
  const areApart = projectTest(all, clues);
  const { listed, unlisted } = countingReports(all, clues, areApart);
  const ofListed =
    listed.length < 2 ? listed.map(({ counts }) => counts) : [countByOutcome(joinListed(listed, areApart))];
  const counts = sumOf([...ofListed, ...unlisted.map((report) => report.counts)]);
  const withoutVerdict = all.filter((report) => clues.runPassed?.(report) === undefined);
  const doubt = doubtAboutRetries(withoutVerdict, areApart);
  return doubt ? { ...counts, doubt } : counts;
}

/** The failed and the retried tests among those that `mergeTests` counts. It costs nothing if there are none. */
export function listTests(all: TestReport[], mode: MergeMode, clues: TestClues = {}): TestLists {
  if (all.every(({ names }) => !names)) return { failed: [], retried: [] };
  const areApart = projectTest(all, clues);
  const { listed, unlisted } = mode === 'sum' ? { listed: [], unlisted: all } : countingReports(all, clues, areApart);
  const lists: TestLists = { failed: [], retried: [] };
  const failed = new Map(listed.flatMap(({ names }) => [...(names?.failed ?? [])]));
  const retried = new Map(listed.flatMap(({ names }) => [...(names?.retried ?? [])]));
  for (const { id, report, outcome } of joinListed(listed, areApart)) {
    if (outcome === 'failed') lists.failed.push(failed.get(report.detail?.index.firstIdOf(id) ?? id) ?? '');
    else if (retried.has(id)) lists.retried.push(retried.get(id) ?? '');
  }
  for (const { names } of unlisted) {
    lists.failed.push(...(names?.failed.values() ?? []));
    lists.retried.push(...(names?.retried.values() ?? []));
  }
  return { failed: lists.failed.filter(Boolean), retried: lists.retried.filter(Boolean) };
}

function countingReports(all: TestReport[], clues: TestClues, areApart: AreApart): CountingReports {
  const byVerdict = groupBy(all, (report) => clues.runPassed?.(report));
  const reports = [
    ...withoutRetries(byVerdict.get(true) ?? [], areApart),
    ...(byVerdict.get(false) ?? []),
    ...(byVerdict.get(undefined) ?? []),
  ].sort((a, b) => preferenceOf(a) - preferenceOf(b) || compareText(a.file.path, b.file.path));

  const unlisted = withoutCopies(reports.filter(({ detail }) => !detail)).filter(
    (report) => !reports.some((other) => summarises(report, other)),
  );
  return { listed: reports.filter(({ detail }) => detail), unlisted };
}

function joinListed(reports: TestReport[], areApart: AreApart): Iterable<MergedTest> {
  const [first = [], ...others] = [...groupBy(reports, ({ format }) => format).values()].map(
    (ofFormat): Iterable<MergedTest> => {
      const set = new TestSet(areApart);
      for (const report of ofFormat) set.add(report);
      return set.tests();
    },
  );
  let joined = first;
  for (const ofFormat of others) joined = joinFormats([...joined], [...ofFormat]);
  return joined;
}

/** Whether a report without a list of tests only repeats the counts of one beside it. */
function summarises(report: TestReport, other: TestReport): boolean {
  if (other.format === report.format || folderOf(other) !== folderOf(report)) return false;
  const isBetter = other.detail !== undefined || preferenceOf(other) < preferenceOf(report);
  return isBetter && haveSameCounts(report, other);
}

function sumOf(all: TestCounts[]): TestCounts {
  const sum = { passed: 0, failed: 0, skipped: 0 };
  for (const counts of all) for (const outcome of OUTCOMES) sum[outcome] += counts[outcome];
  return sum;
}
