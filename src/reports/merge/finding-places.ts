// Where a scan's findings are, in a form that is the same on every system and differs between packages.
import { posix } from 'node:path';
import type { TrackedFiles } from '../../support/file-tree.js';
import type { Finding, FindingsReport, Scan } from '../report.js';
import { type WorkspacePath, workspacePath } from '../workspace-path.js';
import { EndingIndex } from './ending-index.js';
import { foldersOf, namesIn, packageOf, wordsOf } from './origin.js';
import { resolvePaths } from './resolve-paths.js';

const MANIFEST =
  /(?:^|\/)(?:package\.json|pyproject\.toml|requirements[\w-]*\.txt|setup\.py|Cargo\.toml|go\.mod|pom\.xml)$/;
/** Only so many files of one name are tried, which keeps the time linear. */
const MAX_NAMESAKES = 100;

export interface ScanInReport {
  scan: Scan;
  report: FindingsReport;
}

export interface Place extends Pick<WorkspacePath, 'path' | 'base'> {
  /** For a dependency whose package is not known: the words of the report's path that may name the package. */
  label?: string;
}

export interface PlacedScan extends ScanInReport {
  /** By the path that the report gives. */
  places: Map<string, Place>;
}

export function placeScans(scans: ScanInReport[], trackedFiles: TrackedFiles): PlacedScan[] {
  const manifests = [...trackedFiles.keys()].filter((path) => MANIFEST.test(path));
  const packages = [...new Set(manifests.map((path) => posix.dirname(path)))];
  const placed = scans.map((entry) => ({ ...entry, places: placesOf(entry, trackedFiles, packages) }));
  alignMachines(placed);
  return placed;
}

export function placeOf(finding: Finding, { places }: PlacedScan): Place {
  return places.get(finding.path) ?? { path: '', base: 'unknown' };
}

function placesOf({ scan, report }: ScanInReport, trackedFiles: TrackedFiles, packages: string[]): Map<string, Place> {
  const names = [...foldersOf(report), posix.basename(report.file.path).replace(/\.(?:json|xml|sarif|gz)\b/g, '')];
  const written = [...new Set(scan.findings.map(({ path }) => path))];
  const paths = written.map((path) => workspacePath(path, report.file.workspace));
  const resolved = resolvePaths(paths, { folders: names }, trackedFiles);
  const isAboutDependencies = scan.topic === 'supply-chain';
  const home = (isAboutDependencies ? packageNamed(names, packages) : undefined) ?? packageOf(report);

  const locate = ({ path, base }: WorkspacePath, index: number): Place => {
    const inRepository = resolved[index];
    if (inRepository?.isTracked) return { path: inRepository.path, base: 'repository' };
    if (base === 'repository' || base === 'machine') return { path, base };
    if (home !== undefined)
      return { path: path.startsWith(`${home}/`) ? path : posix.join(home, path), base: 'repository' };
    // Two packages often share a vulnerable dependency, but hardly ever a finding at one line of one file.
    if (isAboutDependencies) return { path, base, label: namesIn(names).join(' ') };
    return { path, base };
  };
  return new Map(paths.map((path, index) => [written[index] ?? '', locate(path, index)]));
}

/** The package that a report's folders or name mention, else the repository's root. Undefined if it shows no packages. */
function packageNamed(names: string[], packages: string[]): string | undefined {
  if (packages.length === 0) return undefined;
  const words = new Set(names.flatMap(wordsOf));
  const mentioned = (folder: string): number => wordsOf(folder).filter((word) => words.has(word)).length;
  const named = packages.filter((folder) => wordsOf(posix.basename(folder)).every((word) => words.has(word)));
  return named.toSorted((a, b) => mentioned(b) - mentioned(a))[0] ?? '.';
}

/** Gives a path that starts at some machine's root the form that the same file has in another report. */
function alignMachines(scans: PlacedScan[]): void {
  const known = new EndingIndex((place: Place) => place.path);
  for (const { places } of scans) {
    for (const place of places.values()) if (place.base !== 'machine') known.add(place);
  }
  for (const { places } of scans) {
    const unmatched: Place[] = [];
    for (const [written, place] of places) {
      if (place.base !== 'machine') continue;
      const namesakes = known.find(place.path)?.items.slice(0, MAX_NAMESAKES);
      const same = namesakes?.find((other) => mayBeSameFile(place, other));
      if (same) places.set(written, same);
      else unmatched.push(place);
    }
    for (const place of unmatched) known.add(place);
  }
}

/** Two paths below one top folder are on one machine, where they differ only if the files do. */
function mayBeSameFile(onMachine: Place, other: Place): boolean {
  if (other.base !== 'machine') return onMachine.path.endsWith(`/${other.path}`);
  const topOf = (path: string): string => path.slice(0, path.indexOf('/', 1));
  return onMachine.path === other.path || topOf(onMachine.path) !== topOf(other.path);
}
