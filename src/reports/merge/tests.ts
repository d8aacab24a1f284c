import { groupBy } from '../../support/group-by.js';
import { preferenceOf } from '../formats.js';
import type { TestCounts, TestReport } from '../report.js';
import { OUTCOMES } from '../tests/test-counter.js';
import { distinct, folderOf, type MergeMode } from './distinct.js';

/** Reports of one format that together may be one run. */
interface ReportGroup {
  reports: TestReport[];
  preference: number;
  counts: TestCounts;
  /** Equal for runs of the same tests, whatever their format. Absent if a report does not list its tests. */
  signature: number | undefined;
}

/** Each test once, with its worst outcome. */
export function mergeTests(reports: TestReport[], mode: MergeMode): TestCounts {
  if (mode === 'sum') return sumOf(reports);
  const singly = inOneFormat(distinct(reports).map((report) => [report]));
  // One format may have a file for each class where another has one for the whole run.
  const counted = inOneFormat([...groupBy(singly, (report) => `${report.format} ${folderOf(report)}`).values()]);
  const listed = counted.flatMap(({ detail }) => (detail ? [detail.outcomeRanges] : []));
  const unlisted = counted.filter((report) => !report.detail && !counted.some((other) => summarises(report, other)));
  return sumOf([{ counts: worstOutcomes(listed) }, ...unlisted]);
}

/** Formats name one test differently. So where several have the same tests, only the one with the worst run counts. */
function inOneFormat(groups: TestReport[][]): TestReport[] {
  return [...groupBy(groups.map(groupOf), (run) => run.signature ?? run).values()].flatMap((runs) => {
    const [worst] = runs.toSorted(
      (a, b) => b.counts.failed - a.counts.failed || b.counts.passed - a.counts.passed || a.preference - b.preference,
    );
    return runs.filter((run) => run.preference === worst?.preference).flatMap((run) => run.reports);
  });
}

function groupOf(reports: TestReport[]): ReportGroup {
  const isListed = reports.every(({ detail }) => detail);
  const signature = reports.reduce((sum, { detail }) => (sum + (detail?.signature ?? 0)) | 0, 0);
  const preference = reports[0] ? preferenceOf(reports[0]) : 0;
  return { reports, preference, counts: sumOf(reports), signature: isListed ? signature : undefined };
}

/** Whether a report without a list of tests only repeats the counts of one beside it. */
function summarises(report: TestReport, other: TestReport): boolean {
  return (
    other.format !== report.format &&
    (other.detail !== undefined || preferenceOf(other) < preferenceOf(report)) &&
    folderOf(other) === folderOf(report) &&
    OUTCOMES.every((outcome) => other.counts[outcome] === report.counts[outcome])
  );
}

function worstOutcomes(lists: Uint32Array[]): TestCounts {
  let size = 0;
  forEachRange(lists, (_, end) => {
    size = Math.max(size, end);
  });
  const worst = new Uint8Array(size);
  forEachRange(lists, (first, end, code) => {
    for (let id = first; id < end; id++) if ((worst[id] ?? 0) < code) worst[id] = code;
  });
  const byCode = new Uint32Array(OUTCOMES.length + 1);
  for (let id = 0; id < size; id++) {
    const code = worst[id] ?? 0;
    byCode[code] = (byCode[code] ?? 0) + 1;
  }
  const [, skipped = 0, passed = 0, failed = 0] = byCode;
  return { passed, failed, skipped };
}

function forEachRange(lists: Uint32Array[], visit: (first: number, end: number, code: number) => void): void {
  for (const outcomeRanges of lists) {
    for (let at = 0; at < outcomeRanges.length; at += 2) {
      const first = outcomeRanges[at] ?? 0;
      const packed = outcomeRanges[at + 1] ?? 0;
      visit(first, first + (packed >>> 2), packed & 3);
    }
  }
}

function sumOf(parts: { counts: TestCounts }[]): TestCounts {
  const sum = { passed: 0, failed: 0, skipped: 0 };
  for (const { counts } of parts) for (const outcome of OUTCOMES) sum[outcome] += counts[outcome];
  return sum;
}
