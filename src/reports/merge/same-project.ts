// Whether two reports measure one project, where the repository's files do not tell.
import { sum } from '../../support/numbers.js';
import { isEveryLine, overlapOf, sameLines } from '../coverage/points.js';
import { isGuess } from '../coverage/simplecov-guess.js';
import type { SourceCoverage } from '../report.js';
import type { SourceFile } from './known-files.js';
import { type Listing, topOf } from './listings.js';
import { areDifferentNames, foldersOf, namesIn } from './origin.js';

/** The files that two reports have in common under one change of prefix. `own` and `other` are the first pair. */
export interface Comparison {
  own: Listing;
  other: Listing;
  ownPrefix: string;
  otherPrefix: string;
  pairs: Pair[];
}

export interface Pair {
  listing: Listing;
  file: SourceFile;
}

/** So many files of the same names and lines are no coincidence. */
const MANY_FILES = 3;
/** Another compiler, system or tool lists at least this share of the lines of the same files. */
const MOST_LINES = 0.8;

/** Whether two paths, which agree in their last `length` characters, can name one file at all. */
export function mayBeOneFile(a: Listing, b: Listing, length: number): boolean {
  if (a.report === b.report) return false;
  if (a.isTracked && b.isTracked) return a.path === b.path;
  const differsInCase = !a.path.endsWith(b.path.slice(-length));
  if (differsInCase && !a.ignoresCase && !b.ignoresCase) return false;
  const isOneAnEnding = a.path.length === length || b.path.length === length;
  // Only the folders in which a machine keeps the project can be exchanged for others. `x/a.js` is not `y/a.js`.
  const isExchangeable = ({ base, path, module }: Listing): boolean =>
    base === 'machine' && path.length - length <= module.start.length;
  return isOneAnEnding || isExchangeable(a) || isExchangeable(b);
}

export function isOneProject(comparison: Comparison): boolean {
  if (areInDifferentPackages(comparison)) return false;
  if (!isPrefixExplained(comparison)) return false;
  const { own, other, pairs } = comparison;
  const sources = pairs.map(({ listing, file }) => [listing.source, file[0].source] as const);
  const lines = sum(sources.map(([a, b]) => Math.min(sizeOf(a), sizeOf(b))));
  const alike = sources.filter(([a, b]) => haveSameLines(a, b));
  const isNamedAlike = own.module.label === other.module.label;
  if (!isNamedAlike && alike.length < pairs.length && haveOwnFiles(comparison)) return false;
  if (alike.length > 0 && sum(alike.map(([a, b]) => Math.min(sizeOf(a), sizeOf(b)))) * 2 >= lines) return true;

  // The lines differ, as they do between compilers and tools, but also between two packages' `src/index.js`.
  if (!isNamedAlike && pairs.length < MANY_FILES) return false;
  return sum(sources.map(([a, b]) => commonLines(a, b))) >= MOST_LINES * lines;
}

/** Why two reports that were taken for one project may be two. */
export function doubtAbout({ own, other, ownPrefix, otherPrefix, pairs }: Comparison): string | undefined {
  // Every service may be built at `/app`, and small ones look alike.
  const areImages = own.base === 'image' && other.base === 'image' && ownPrefix === otherPrefix;
  if (!areImages || own.module.label === other.module.label) return undefined;
  const telling = pairs.filter(({ listing }) => sizeOf(listing.source) > 0);
  if (telling.length >= MANY_FILES) return undefined;
  return (
    `${other.report.file.path} and ${own.report.file.path} list the same paths inside a container, and were taken for one project. ` +
    'If they are two, set "merge: sum"'
  );
}

/** A report beside this one comes first, then one that names this one's folder, the same paths, and more files. */
export function strongestFirst(a: Comparison, b: Comparison): number {
  const isBeside = ({ own, other }: Comparison): number => Number(own.module.folder === other.module.folder);
  const isInPlace = ({ ownPrefix, otherPrefix }: Comparison): number => Number(ownPrefix === otherPrefix);
  const isNamedAlike = ({ own, other }: Comparison): number => Number(own.module.label === other.module.label);
  return (
    isBeside(b) - isBeside(a) ||
    isInPlace(b) - isInPlace(a) ||
    b.pairs.length - a.pairs.length ||
    Number(isPrefixNamed(b)) - Number(isPrefixNamed(a)) ||
    isNamedAlike(b) - isNamedAlike(a)
  );
}

function areInDifferentPackages(comparison: Comparison): boolean {
  const { own, other, otherPrefix, pairs } = comparison;
  const [home, otherHome] = [own.module.home, other.module.home];
  if (home && otherHome) return !`${home}/`.startsWith(`${otherHome}/`) && !otherHome.startsWith(`${home}/`);
  if (home && otherPrefix.startsWith(home.slice(0, home.indexOf('/') + 1))) return !isPrefixNamed(comparison);

  // Packages in differently named folders may have a few files of one name and shape, such as `src/index.js`.
  if (!own.module.isRelative || !areDifferentNames(own.module.label, other.module.label)) return false;
  if (otherPrefix && isPrefixNamed(comparison)) return false;
  const fewest = Math.min(own.module.listings.length, other.module.listings.length);
  return haveOwnFiles(comparison) && (pairs.length < MANY_FILES || pairs.length * 2 <= fewest);
}

/** A change of prefix needs a cause, or more than one file that it fits. */
function isPrefixExplained(comparison: Comparison): boolean {
  const { own, other, ownPrefix, otherPrefix, pairs } = comparison;
  if (ownPrefix === otherPrefix) return true;
  // Machines, and formats, start their paths in different folders.
  if (own.base !== other.base) return true;
  const [longer, prefix] = ownPrefix ? [own, ownPrefix] : [other, otherPrefix];
  if (own.base === 'repository') {
    // `checkout path:` moves all files of a report, usually by one folder.
    const movesAll = longer.module.listings.every(({ base, path }) => base !== 'repository' || path.startsWith(prefix));
    if (longer.isTracked || !movesAll) return false;
    return pairs.length > 1 || prefix.indexOf('/') === prefix.length - 1;
  }
  if (own.base === 'machine') {
    if (topOf(ownPrefix) !== topOf(otherPrefix)) return true;
    return pairs.length > 1 && own.module.label === other.module.label;
  }
  if (own.report.format !== other.report.format) return true;
  return pairs.length > 1 || isPrefixNamed(comparison);
}

/** Whether the report with the shorter paths lies in a folder, or an artifact, that is named for what they lack. */
function isPrefixNamed({ own, other, ownPrefix, otherPrefix }: Comparison): boolean {
  const [shorter, prefix] = ownPrefix ? [other, ownPrefix] : [own, otherPrefix];
  const lastFolder = prefix.split('/').at(-2) ?? '';
  if (foldersOf(shorter.report).includes(lastFolder)) return true;
  const names = namesIn([lastFolder]);
  return names.length > 0 && names.every((name) => shorter.module.label.split(' ').includes(name));
}

/** Whether each of the two reports has files that the other lacks. */
function haveOwnFiles({ own, other, pairs }: Comparison): boolean {
  return pairs.length < own.module.listings.length && pairs.length < other.module.listings.length;
}

function sizeOf({ totals }: SourceCoverage): number {
  return totals.lines?.total ?? 0;
}

/** Also true where the lines cannot be compared. */
function haveSameLines(a: SourceCoverage, b: SourceCoverage): boolean {
  if (a.countsStatements !== b.countsStatements || isGuess(a) || isGuess(b)) return true;
  if (sizeOf(a) === sizeOf(b) && (a.uncountedHits || b.uncountedHits)) return true;
  if (a.points.lines && b.points.lines) return sameLines(a.points.lines.lines, b.points.lines.lines);
  return sizeOf(a) === sizeOf(b);
}

function commonLines(a: SourceCoverage, b: SourceCoverage): number {
  const [first, second] = [a.points.lines, b.points.lines];
  if (!first || !second) return Math.min(sizeOf(a), sizeOf(b));
  const differInLength = isEveryLine(first) && isEveryLine(second) && sizeOf(a) !== sizeOf(b);
  return differInLength ? 0 : overlapOf(first, second);
}
