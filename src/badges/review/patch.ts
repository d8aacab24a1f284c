import { posix } from 'node:path';
import type { LineNumbers } from '../../reports/coverage/points.js';
import type { MergedFile } from '../../reports/merge/coverage.js';
import type { Ratio } from '../../reports/report.js';
import { addsLines, type FileChange, isChangedLine } from '../../support/file-change.js';
import { groupBy } from '../../support/group-by.js';
import { sum } from '../../support/numbers.js';
import { compareText } from '../../support/words.js';
import type { PlannedBadge } from '../plan.js';
import { coveredFiles, sourceFilter } from '../sources/coverage.js';
import { ownEvidenceBehind, type Sides } from './sides.js';
import { isSourceFile } from './source-file.js';

/** How many of the added and changed lines ran, of those that a report lists. */
export interface Patch extends Ratio {
  /** The files with a changed line that did not run, the one with most such lines first. */
  uncovered: { path: string; lines: number[] }[];
  /** The changed source files for which no report lists lines. */
  unmeasured: string[];
}

/** Counts the changed lines in the reports of `badges`. A file counts as not measured only if one of `expected` takes its path. */
export async function measurePatch(badges: PlannedBadge[], sides: Sides, expected = badges): Promise<Patch> {
  const listed: MergedFile[][] = [];
  for (const badge of badges) listed.push(await coveredFiles(badge, await ownEvidenceBehind(badge, sides.now)));
  const byPath = groupBy(listed.flat(), ({ path }) => path);
  const measuredExtensions = new Set([...byPath.keys()].map((path) => posix.extname(path)));
  const filters = await Promise.all(expected.map(({ settings }) => sourceFilter(settings.paths)));
  const shouldBeMeasured = (path: string): boolean =>
    // A report may list a file that has no code, such as one of types alone.
    byPath.get(path)?.some(({ ratio }) => ratio.total > 0) ??
    (isSourceFile(path, measuredExtensions) && filters.some((includes) => includes?.(path, false) ?? true));

  const files: (LineNumbers & { path: string })[] = [];
  const unmeasured: string[] = [];
  for (const change of sides.changes.filter(addsLines)) {
    const { path } = change;
    const lines = change.isUnnumbered ? undefined : unitedLines(byPath.get(path) ?? []);
    if (lines) files.push({ path, ...changedAmong(lines, change) });
    else if (shouldBeMeasured(path)) unmeasured.push(path);
  }
  const covered = sum(files.map((file) => file.covered.length));
  const uncovered = files
    .filter((file) => file.uncovered.length > 0)
    .map((file) => ({ path: file.path, lines: file.uncovered }))
    .sort((a, b) => b.lines.length - a.lines.length || compareText(a.path, b.path));
  const total = covered + sum(uncovered.map(({ lines }) => lines.length));
  return { covered, total, uncovered, unmeasured: unmeasured.sort(compareText) };
}

/** A line ran if any record of its file says so. Undefined if none lists the file's lines. */
export function unitedLines(records: MergedFile[]): LineNumbers | undefined {
  const all = records.flatMap((record) => record.lineNumbers() ?? []);
  if (all.length < 2) return all[0];
  const covered = new Set(all.flatMap((lines) => lines.covered));
  const uncovered = new Set(all.flatMap((lines) => lines.uncovered).filter((line) => !covered.has(line)));
  const ascending = (lines: Set<number>): number[] => [...lines].sort((a, b) => a - b);
  return { covered: ascending(covered), uncovered: ascending(uncovered) };
}

function changedAmong({ covered, uncovered }: LineNumbers, change: FileChange): LineNumbers {
  const isChanged = (line: number): boolean => isChangedLine(change, line);
  return { covered: covered.filter(isChanged), uncovered: uncovered.filter(isChanged) };
}
