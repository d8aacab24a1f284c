import type { TrackedFiles } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import { remember } from '../../support/remember.js';
import type { CoverageReport, SourceCoverage } from '../report.js';
import { type WorkspacePath, workspacePath } from '../workspace-path.js';
import { folderOf } from './distinct.js';
import { foldersOf, labelOf, packageOf } from './origin.js';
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
}

/** The reports' records, each with its path in the repository where `trackedFiles` tell it. */
export function modulesOf(reports: CoverageReport[], trackedFiles: TrackedFiles | undefined): Module[] {
  // Shards repeat each other's paths.
  const places = new Map<string, WorkspacePath>();
  return reports.flatMap((report) =>
    [...groupBy(report.sources ?? [], moduleNameOf)].map(([name, sources]) => {
      const module: Module = { listings: [], folder: folderOf(report), label: labelOf(report), home: undefined };
      module.listings = sources.map((source) => {
        const { path, base, isImportPath, ignoresCase } = remember(places, source.path, () =>
          workspacePath(source.path),
        );
        return { path, base, isImportPath, ignoresCase, isTracked: false, source, report, module };
      });
      if (trackedFiles) placeInRepository(module.listings, report, name, trackedFiles);
      if (name !== OUTSIDE) module.home = homeOf(report, module.listings);
      return module;
    }),
  );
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
  const roots = report.roots?.map((root) => workspacePath(`${root}/`));
  const resolved = resolvePaths(listings, { folders: [...foldersOf(report), name], roots }, trackedFiles);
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

function homeOf(report: CoverageReport, listings: Listing[]): string | undefined {
  const home = packageOf(report);
  if (home === undefined || namesClasses(report)) return undefined;
  const [parent] = home.split('/');
  const startsElsewhere = ({ base, path, isImportPath, isTracked }: Listing): boolean =>
    isTracked || base === 'repository' || base === 'machine' || isImportPath || path.startsWith(`${parent}/`);
  return listings.some(startsElsewhere) ? undefined : home;
}

function namesClasses({ format }: CoverageReport): boolean {
  return format.startsWith('jacoco');
}
