// Two packages may each have a test `index loads`. This tells their reports from the shards and legs of one package.
import { posix } from 'node:path';
import type { TrackedFiles } from '../../support/file-tree.js';
import { addTo, groupBy } from '../../support/group-by.js';
import { once, remember } from '../../support/remember.js';
import type { CoverageReport, TestReport } from '../report.js';
import { isFileName } from '../tests/test-names.js';
import { workspacePath } from '../workspace-path.js';
import { areDifferentNames, foldersOf, labelOf, namesIn, packageOf, segmentsOf } from './origin.js';
import { sourceFilesOf } from './source-files.js';
import { testFilesOf } from './test-files.js';

/** What shows which project a test report is of, besides the report itself. */
export interface ProjectClues {
  trackedFiles?: TrackedFiles;
  coverage?: CoverageReport[];
}

/** Whether two reports that have a test's name in common are of different projects. */
export type AreApart = (a: TestReport, b: TestReport) => boolean;

const MANIFEST =
  /\/(?:package\.json|pyproject\.toml|setup\.py|go\.mod|Cargo\.toml|pom\.xml|build\.gradle(?:\.kts)?|composer\.json|Gemfile|mix\.exs|pubspec\.yaml|[^/]+\.(?:csproj|gemspec))$/;

/** The first sign that both reports have decides. */
export function projectTest(reports: TestReport[], { trackedFiles, coverage = [] }: ProjectClues): AreApart {
  const tracked = cached((report) => new Set(trackedFiles && testFilesOf(report, trackedFiles)));
  const packagesByName = once(() => packagesIn(trackedFiles));
  const home = cached((report) => packageOf(report) ?? trackedPackageOf(report, packagesByName()));
  const fullPaths = cached(fullPathsOf);
  const sourcesByFolder = once(() => measuredByFolder(coverage, trackedFiles));
  const sources = cached((report) => sourcesBeside(report, sourcesByFolder()));
  const label = cached(labelOf);
  const idsByLabel = once(() => idsByLabelOf(reports));

  const areApart: AreApart = (a, b) => {
    if (tracked(a).size > 0 && tracked(b).size > 0) return countShared(tracked(a), tracked(b)) === 0;
    if (home(a) && home(b)) return home(a) !== home(b);
    if (fullPaths(a).length > 0 && fullPaths(b).length > 0) return !shareFile(fullPaths(a), fullPaths(b));
    const haveOwnCoverage = sources(a).size > 0 && sources(b).size > 0 && sources(a) !== sources(b);
    if (haveOwnCoverage) return countShared(sources(a), sources(b)) === 0;
    if (!areDifferentNames(label(a), label(b))) return false;
    // The legs of a matrix run nearly the same tests. Packages share a few.
    const [first = new Set(), second = new Set()] = [a, b].map((report) => idsByLabel().get(label(report)));
    return countShared(first, second) * 2 <= Math.min(first.size, second.size);
  };
  const verdicts = cached(() => new Map<TestReport, boolean>());
  return (a, b) => a !== b && remember(verdicts(a), b, () => areApart(a, b));
}

function cached<T>(make: (report: TestReport) => T): (report: TestReport) => T {
  const known = new Map<TestReport, T>();
  return (report) => remember(known, report, () => make(report));
}

function countShared<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): number {
  if (a.size > b.size) return countShared(b, a);
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return shared;
}

/** Legs may split their tests differently, so all the shards of each are compared together. */
function idsByLabelOf(reports: TestReport[]): Map<string, Set<number>> {
  const byLabel = new Map<string, Set<number>>();
  for (const report of reports) {
    const ids = remember(byLabel, labelOf(report), () => new Set<number>());
    report.detail?.outcomes.forEach((id) => {
      ids.add(id);
    });
  }
  return byLabel;
}

/** The repository's folders that hold a package, by the words of their names. */
function packagesIn(trackedFiles: TrackedFiles | undefined): Map<string, string[]> {
  const folders = [...(trackedFiles?.keys() ?? [])].filter((path) => MANIFEST.test(path)).map(posix.dirname);
  return groupBy(new Set(folders), (folder) => namesIn([posix.basename(folder)]).join(' '));
}

/** The one package that the report, one of its folders or its artifact is named for. */
function trackedPackageOf(report: TestReport, packagesByName: Map<string, string[]>): string | undefined {
  for (const folder of segmentsOf(report).toReversed()) {
    const name = namesIn([folder]).join(' ');
    const packages = name ? packagesByName.get(name) : undefined;
    if (packages?.length === 1) return packages[0];
  }
  return undefined;
}

/** The test files that the report names from the root of a runner's workspace. */
function fullPathsOf({ detail, file }: TestReport): string[] {
  const places = (detail?.places ?? []).filter(isFileName).map((place) => workspacePath(place, file.workspace));
  return places.filter(({ base }) => base === 'repository').map(({ path }) => path);
}

/** `checkout path:` puts one folder before every path. */
function shareFile(a: string[], b: string[]): boolean {
  const includesAny = (paths: string[], others: Set<string>): boolean =>
    paths.some((path) => others.has(path) || others.has(path.slice(path.indexOf('/') + 1)));
  return includesAny(a, new Set(b)) || includesAny(b, new Set(a));
}

/** For each folder, the source files that the coverage reports in or below it measure. */
function measuredByFolder(
  coverage: CoverageReport[],
  trackedFiles: TrackedFiles | undefined,
): Map<string, Set<unknown>> {
  const filesByReport = new Map<CoverageReport, unknown[]>();
  for (const file of sourceFilesOf(coverage, trackedFiles).files) {
    for (const { report } of file) addTo(filesByReport, report, file);
  }
  const byFolder = new Map<string, Set<unknown>>();
  for (const [report, files] of filesByReport) {
    for (const folder of enclosingFolders(report)) {
      const measured = remember(byFolder, folder, () => new Set());
      for (const file of files) measured.add(file);
    }
  }
  return byFolder;
}

/** What the nearest coverage reports in the same artifact measure. */
function sourcesBeside(report: TestReport, byFolder: Map<string, Set<unknown>>): Set<unknown> {
  const nearest = enclosingFolders(report).findLast((folder) => byFolder.has(folder));
  return byFolder.get(nearest ?? '') ?? new Set();
}

/** `a` and `a/b` for `a/b/junit.xml` */
function enclosingFolders(report: CoverageReport | TestReport): string[] {
  return foldersOf(report).map((_, index, folders) => folders.slice(0, index + 1).join('/'));
}
