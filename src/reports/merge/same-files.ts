import { addTo, groupBy } from '../../support/group-by.js';
import { compareText } from '../../support/words.js';
import type { CoverageReport, SourceCoverage } from '../report.js';
import { type WorkspacePath, workspacePath } from '../workspace-path.js';
import { folderOf } from './distinct.js';
import { likenessOf, SAME_FILE_LIKENESS } from './source-file.js';

/** One report's record of a source file. */
export interface Listing extends WorkspacePath {
  report: CoverageReport;
  /** The report's own folder. */
  folder: string;
  source: SourceCoverage;
}

/** The listings of one file. The first has the longest path, and stands for the others. */
type SameFile = [Listing, ...Listing[]];

/** Paths from two machines of one kind must agree this far, which usually takes in the project's own folder. */
const FOREIGN_SEGMENTS = 3;
/** Longer endings are not compared, which keeps the time linear in a path's length. */
const MOST_SEGMENTS = 32;

/** Sorts the reports' records into the source files that they describe. */
export function sameFiles(reports: CoverageReport[]): Listing[][] {
  const paths = new Map<string, WorkspacePath>();
  const listings = reports.flatMap((report) => {
    const folder = folderOf(report);
    return (report.sources ?? []).map((source): Listing => {
      const place = paths.get(source.path) ?? workspacePath(source.path);
      paths.set(source.path, place);
      return { path: place.path, base: place.base, report, folder, source };
    });
  });
  return [...groupBy(listings, ({ path }) => path.slice(path.lastIndexOf('/') + 1)).values()].flatMap(sortOut);
}

/** Longer paths go first, so that a shorter one finds every file whose path ends in it. */
function sortOut(namesakes: Listing[]): Listing[][] {
  const files: SameFile[] = [];
  const byEnding = new Map<string, SameFile[]>();
  for (const listing of namesakes.sort(longestFirst)) {
    let file = bestHome(listing, byEnding.get(listing.path) ?? []) ?? foreignHome(listing, byEnding);
    const isNewPath = !file?.some(({ path }) => path === listing.path);
    if (file) file.push(listing);
    else {
      file = [listing];
      files.push(file);
    }
    if (isNewPath) for (const ending of endingsOf(listing.path)) addTo(byEnding, ending, file);
  }
  return files;
}

function longestFirst(a: Listing, b: Listing): number {
  return (
    Number(b.base === 'machine') - Number(a.base === 'machine') ||
    b.path.length - a.path.length ||
    compareText(a.path, b.path) ||
    compareText(a.base, b.base) ||
    (b.source.totals.lines?.total ?? 0) - (a.source.totals.lines?.total ?? 0)
  );
}

/** `a/b/c`, `b/c` and `c` */
function endingsOf(path: string): string[] {
  const segments = path.split('/').slice(1).slice(-MOST_SEGMENTS);
  return [path, ...segments.map((_, index) => segments.slice(index).join('/'))];
}

function bestHome(listing: Listing, candidates: SameFile[]): SameFile | undefined {
  let best: SameFile | undefined;
  let bestFit = 0;
  for (const file of candidates) {
    const fit = fitOf(listing, file);
    if (fit > bestFit) [best, bestFit] = [file, fit];
  }
  return best;
}

/** 0 if the listing is of another file. Among likely ones, a report side by side counts most, then the very path. */
function fitOf(listing: Listing, file: SameFile): number {
  const anchor = listing.base === 'unknown' ? undefined : file.find(({ base }) => base === listing.base);
  if (anchor?.path === listing.path) return Number.POSITIVE_INFINITY;
  if (anchor?.base === 'repository' || file.some((other) => isNamesake(listing, other))) return 0;
  const likeness = likenessOf(file[0].source, listing.source);
  const hasPath = file.some(({ path }) => path === listing.path);
  const hasOnlyTotals = !file[0].source.points.lines && !listing.source.points.lines;
  const isAlike = likeness >= SAME_FILE_LIKENESS || (hasPath && hasOnlyTotals);
  if (!isAlike || file.some(({ report }) => report === listing.report)) return 0;
  const isSideBySide = file.some(({ folder }) => folder === listing.folder);
  return likeness + 4 * Number(isSideBySide) + 2 * Number(hasPath);
}

/**
 * Formats start their relative paths in different folders. Within one format, `lib/index.js` and `index.js` are two
 * files, unless the report with the shorter path lies in `lib`, as a package's own does.
 */
function isNamesake(listing: Listing, longer: Listing): boolean {
  if (listing.base !== 'unknown' || longer.base !== 'unknown' || listing.report.format !== longer.report.format) {
    return false;
  }
  const prefix = longer.path.slice(0, -listing.path.length);
  return !`/${listing.folder}/`.includes(`/${prefix}`);
}

/** Two machines may keep the project anywhere. On one machine, two absolute paths are two files. */
function foreignHome(listing: Listing, byEnding: Map<string, SameFile[]>): SameFile | undefined {
  if (listing.base !== 'machine') return undefined;
  const top = topOf(listing.path);
  for (const ending of endingsOf(listing.path)) {
    const isLong = ending.split('/').length >= FOREIGN_SEGMENTS;
    const candidates = byEnding.get(ending)?.filter(([{ path }]) => {
      return !path.startsWith(top) && (isLong || systemOf(path) !== systemOf(listing.path));
    });
    const home = bestHome(listing, candidates ?? []);
    if (home) return home;
  }
  return undefined;
}

/** `/home/` or `C:/` */
function topOf(path: string): string {
  return path.slice(0, path.indexOf('/', 1) + 1);
}

function systemOf(path: string): 'windows' | 'macos' | 'linux' {
  if (!path.startsWith('/')) return 'windows';
  return path.startsWith('/Users/') ? 'macos' : 'linux';
}
