// Sorts the reports' records into the source files that they describe.
import type { TrackedFiles } from '../../support/file-tree.js';
import { compareText } from '../../support/words.js';
import type { CoverageReport } from '../report.js';
import { prefixOf } from './ending-index.js';
import { KnownFiles, type SourceFile } from './known-files.js';
import { type Listing, type Module, modulesOf } from './listings.js';
import { type Comparison, doubtAbout, isOneProject, mayBeOneFile, type Pair, strongestFirst } from './same-project.js';

interface SourceFiles {
  files: SourceFile[];
  /** Set if two reports may as well be of one project as of two. */
  doubt: string | undefined;
}

const FULLEST_FIRST = ['repository', 'machine', 'unknown', 'image'];

/**
 * Records with one full path are one file. Any other record joins a file of an earlier report if the two reports,
 * compared as wholes, are of one project.
 */
export function sourceFilesOf(reports: CoverageReport[], trackedFiles: TrackedFiles | undefined): SourceFiles {
  const known = new KnownFiles();
  let doubt: string | undefined;

  for (const module of modulesOf(reports, trackedFiles).sort(fullestFirst)) {
    const matches = matchModule(module, known);
    doubt ??= matches.doubt;
    for (const listing of module.listings) known.add(listing, matches.found.get(listing));
  }
  return { files: known.files, doubt };
}

/** The known file of each of a module's records that has one. No two records get the same file by comparison. */
function matchModule(
  { listings }: Module,
  known: KnownFiles,
): { found: Map<Listing, SourceFile>; doubt: string | undefined } {
  const found = new Map<Listing, SourceFile>();
  for (const listing of listings) {
    const file = known.withFullPathOf(listing);
    if (file) found.set(listing, file);
  }

  const taken = new Set(found.values());
  const open = listings.filter((listing) => !found.has(listing));
  const isFree = ({ listing, file }: Pair): boolean => !found.has(listing) && !taken.has(file);
  let doubt: string | undefined;
  for (const comparison of comparisonsOf(open, known).sort(strongestFirst)) {
    if (!comparison.pairs.some(isFree) || !isOneProject(comparison)) continue;
    doubt ??= doubtAbout(comparison);
    for (const pair of comparison.pairs) {
      if (!isFree(pair)) continue;
      found.set(pair.listing, pair.file);
      taken.add(pair.file);
    }
  }
  return { found, doubt };
}

/** Fuller paths go first, so that a shorter one finds the files whose paths end in it. */
function fullestFirst(a: Module, b: Module): number {
  const [first, second] = [a.listings[0], b.listings[0]];
  if (!first || !second) return 0;
  return (
    Number(second.isTracked) - Number(first.isTracked) ||
    FULLEST_FIRST.indexOf(first.base) - FULLEST_FIRST.indexOf(second.base) ||
    b.listings.length - a.listings.length ||
    compareText(first.report.file.path, second.report.file.path)
  );
}

/** Pairs the records with their namesakes, grouped by the other report and by the change of prefix between the two. */
function comparisonsOf(listings: Listing[], known: KnownFiles): Comparison[] {
  const byModule = new Map<Module, Map<string, Comparison>>();
  for (const listing of listings) {
    const match = known.namesakesOf(listing);
    if (!match) continue;
    const ownPrefix = prefixOf(listing.path, match.length);
    for (const file of match.items) {
      const [other] = file;
      if (!mayBeOneFile(listing, other, match.length)) continue;
      const otherPrefix = prefixOf(other.path, match.length);
      const byPrefixes = byModule.get(other.module) ?? new Map<string, Comparison>();
      byModule.set(other.module, byPrefixes);
      const key = `${ownPrefix}\n${otherPrefix}`;
      const comparison = byPrefixes.get(key) ?? { own: listing, other, ownPrefix, otherPrefix, pairs: [] };
      byPrefixes.set(key, comparison);
      comparison.pairs.push({ listing, file });
    }
  }
  return [...byModule.values()].flatMap((byPrefixes) => [...byPrefixes.values()]);
}
