import type { TrackedFiles } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import { remember } from '../../support/remember.js';
import type { CoverageReport, SourceCoverage } from '../report.js';
import { type WorkspacePath, workspacePath } from '../workspace-path.js';
import { folderOf } from './distinct.js';
import { labelOf, packageOf, segmentsOf } from './origin.js';
import { resolvePaths } from './resolve-paths.js';

/** One report's record of a source file. */
export interface Listing extends WorkspacePath {
  /** The path is that of a file in the repository. */
  isTracked: boolean;
  source: SourceCoverage;
  report: CoverageReport;
  module: Module;
}

/** The records whose paths start at one place: usually a whole report, but an aggregate has one for each module. */
export interface Module {
  listings: Listing[];
  /** The report's own folder. */
  folder: string;
  /** See `labelOf`. */
  label: string;
  /** The package's folder, if the report lies in one and its paths start there. */
  home: string | undefined;
  /** The paths are relative to where the tool ran, and nothing more is known of them. */
  isRelative: boolean;
  /** The folders that most of its paths start with. */
  start: string;
}

/** The reports' records, each with its path in the repository where `trackedFiles` tell it. */
export function modulesOf(reports: CoverageReport[], trackedFiles: TrackedFiles | undefined): Module[] {
  // Shards repeat each other's paths.
  const placesByWorkspace = new Map<string | undefined, Map<string, WorkspacePath>>();
  return reports.flatMap((report) => {
    const { workspace } = report.file;
    const places = remember(placesByWorkspace, workspace, () => new Map<string, WorkspacePath>());
    const [folder, label, home] = [folderOf(report), labelOf(report), packageOf(report)];
    return [...groupBy(report.sources ?? [], moduleNameOf)].map(([name, sources]) => {
      const module: Module = { listings: [], folder, label, home: undefined, isRelative: false, start: '' };
      module.listings = sources.map((source) => {
        const { path, base, isImportPath, ignoresCase } = remember(places, source.path, () =>
          workspacePath(source.path, workspace),
        );
        return { path, base, isImportPath, ignoresCase, isTracked: false, source, report, module };
      });
      if (trackedFiles) placeInRepository(module.listings, report, name, trackedFiles);
      module.start = startOf(module.listings);
      module.isRelative = name !== OUTSIDE && startsAtOwnFolder(report, module.listings, home);
      if (module.isRelative) module.home = home;
      return module;
    });
  });
}

const lastListed = new WeakMap<TrackedFiles, { report: CoverageReport; listings: readonly Listing[] }>();

/** One report's records. A lone report is asked for several times in a row; keeping every shard's would fill the memory. */
export function listingsOf(report: CoverageReport, trackedFiles: TrackedFiles | undefined): readonly Listing[] {
  const last = trackedFiles && lastListed.get(trackedFiles);
  if (last?.report === report) return last.listings;
  const listings = modulesOf([report], trackedFiles).flatMap((module) => module.listings);
  if (trackedFiles) lastListed.set(trackedFiles, { report, listings });
  return listings;
}

const OUTSIDE = '..';

function moduleNameOf({ module, path }: SourceCoverage): string {
  return module ?? (path.startsWith(OUTSIDE) ? OUTSIDE : '');
}

function placeInRepository(
  listings: Listing[],
  report: CoverageReport,
  name: string,
  trackedFiles: TrackedFiles,
): void {
  const roots = report.roots?.map((root) => workspacePath(`${root}/`, report.file.workspace));
  const resolved = resolvePaths(listings, { folders: [...segmentsOf(report), name], roots }, trackedFiles);
  for (const [index, listing] of listings.entries()) {
    const place = resolved[index];
    if (!place) continue;
    // A generated class has a source folder of its own, so it does not follow the other files.
    if (!place.isTracked && namesClasses(report)) continue;
    listing.path = place.path;
    listing.isTracked = place.isTracked;
    if (place.isTracked && !place.hasRival) listing.base = 'repository';
    else if (listing.base !== 'repository') listing.base = 'unknown';
  }
}

function startsAtOwnFolder(report: CoverageReport, listings: Listing[], home: string | undefined): boolean {
  const parent = home?.slice(0, home.indexOf('/') + 1);
  const startsElsewhere = ({ base, path, isImportPath, isTracked }: Listing): boolean => {
    if (isTracked || isImportPath || base === 'repository' || base === 'machine') return true;
    return parent !== undefined && path.startsWith(parent);
  };
  return !namesClasses(report) && !listings.some(startsElsewhere);
}

/** Files under another top folder, such as a system's headers, do not shorten it. */
function startOf(listings: Listing[]): string {
  const [most = []] = [...groupBy(listings, ({ path }) => topOf(path)).values()].sort((a, b) => b.length - a.length);
  let start = most[0]?.path ?? '';
  for (const { path } of most) {
    while (!path.startsWith(start)) start = start.slice(0, start.slice(0, -1).lastIndexOf('/') + 1);
  }
  return start;
}

/** `/home/` or `C:/` */
export function topOf(path: string): string {
  return path.slice(0, path.indexOf('/', 1) + 1);
}

function namesClasses({ format }: CoverageReport): boolean {
  return format.startsWith('jacoco');
}
