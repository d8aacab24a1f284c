// What lies behind a badge's figure. Users store it in the manifest, so every list is bounded and every text is cut.
import type { MergedFile } from '../reports/merge/coverage.js';
import type { TestLists } from '../reports/merge/tests.js';
import { type Ratio, type Scan, SEVERITIES, type Severity } from '../reports/report.js';
import type { TrackedFiles } from '../support/file-tree.js';
import { groupBy } from '../support/group-by.js';
import { sum } from '../support/numbers.js';
import { clip, compareText } from '../support/words.js';
import type { FindingsMeasurement } from './measurement.js';

const MOST = { folders: 12, files: 10, tests: 20, rules: 15 };
const LONGEST_NAME = 200;

export interface Details {
  folders?: Listed<CoveredPath>;
  /** Those with most left uncovered. */
  files?: Listed<CoveredPath>;
  failed?: Listed<string>;
  retried?: Listed<string>;
  rules?: Listed<RuleCount>;
  /** The lists lack the carried parts whose artifacts have expired. */
  isPartial?: true;
}

export interface Listed<T> {
  items: T[];
  /** How many were left out. */
  more: number;
}

export interface CoveredPath extends Ratio {
  /** The repository's root is `.`. */
  path: string;
  /** The repository has this path, so it can be linked to. */
  isTracked?: true;
}

export interface RuleCount {
  tool: string;
  /** Empty if the report names none. */
  rule: string;
  severity: Severity;
  count: number;
}

export function coverageDetails(all: MergedFile[], trackedFiles: TrackedFiles | undefined): Details | undefined {
  const files = all.filter(({ ratio }) => ratio.total > 0);
  const describe = (path: string, members: MergedFile[]): CoveredPath => ({
    path: shorten(path),
    covered: sum(members.map(({ ratio }) => ratio.covered)),
    total: sum(members.map(({ ratio }) => ratio.total)),
    isTracked: (shorten(path) === path && members.some((file) => trackedFiles?.has(file.path))) || undefined,
  });
  const folders = [...groupByFolder(files)].map(([path, members]) => describe(path, members));
  const gaps = files.filter(({ ratio }) => ratio.covered < ratio.total).map((file) => describe(file.path, [file]));
  return unlessEmpty({
    // A lone folder would only repeat the badge.
    folders: folders.length > 1 ? bounded(folders.sort(byMostUncovered), MOST.folders) : undefined,
    files: bounded(gaps.sort(byMostUncovered), MOST.files),
  });
}

/** Goes as deep into the tree as the list has room for, and at least to where it first branches. */
function groupByFolder(files: MergedFile[]): Map<string, MergedFile[]> {
  const byOwnFolder = groupBy(files, ({ path }) => path.slice(0, Math.max(0, path.lastIndexOf('/'))));
  const cutAt = (depth: number, folder: string): string => folder.split('/', depth).join('/') || '.';
  const countAt = (depth: number): number => new Set([...byOwnFolder.keys()].map((path) => cutAt(depth, path))).size;
  const deepest = [...byOwnFolder.keys()].reduce((most, path) => Math.max(most, path.split('/').length), 1);
  let depth = 1;
  while (depth < deepest && (countAt(depth) === 1 || countAt(depth + 1) <= MOST.folders)) depth++;
  const groups = groupBy([...byOwnFolder], ([path]) => cutAt(depth, path));
  return new Map([...groups].map(([path, folders]) => [path, folders.flatMap(([, members]) => members)]));
}

function byMostUncovered(a: CoveredPath, b: CoveredPath): number {
  return b.total - b.covered - (a.total - a.covered) || compareText(a.path, b.path);
}

/** `failedCount` includes the failures that have no name, or whose name was not read. */
export function testDetails({ failed, retried }: TestLists, failedCount: number): Details | undefined {
  const namesOf = (names: string[]): string[] => names.map((name) => clip(name, LONGEST_NAME)).sort(compareText);
  return unlessEmpty({
    failed: bounded(namesOf(failed), Math.min(MOST.tests, failedCount), failedCount),
    retried: bounded(namesOf(retried), MOST.tests),
  });
}

/** Only the findings that `measurement` counts: the worst first, then the most frequent. */
export function findingDetails(scans: Scan[], measurement: FindingsMeasurement): Details | undefined {
  const byRule = new Map<string, RuleCount>();
  for (const { tool, findings } of scans) {
    for (const { severity, rules, times = 1 } of findings) {
      if (measurement[severity] === 0) continue;
      const [rule = ''] = rules;
      const key = `${severity}\n${tool}\n${rule}`;
      const known = byRule.get(key);
      if (known) known.count += times;
      else byRule.set(key, { tool: clip(tool, LONGEST_NAME), rule: clip(rule, LONGEST_NAME), severity, count: times });
    }
  }
  const rules = [...byRule.values()].sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      b.count - a.count ||
      compareText(a.rule, b.rule) ||
      compareText(a.tool, b.tool),
  );
  return unlessEmpty({ rules: bounded(rules, MOST.rules) });
}

function bounded<T>(all: T[], most: number, total = all.length): Listed<T> | undefined {
  const items = all.slice(0, most);
  return items.length > 0 ? { items, more: total - items.length } : undefined;
}

function unlessEmpty(details: Details): Details | undefined {
  return Object.values(details).some(Boolean) ? details : undefined;
}

/** The end of a path says most. */
function shorten(path: string): string {
  return path.length > LONGEST_NAME ? `…${path.slice(1 - LONGEST_NAME)}` : path;
}
