// Joins the records of one source file, which come in the order of their reports' preference.
import { groupBy } from '../../support/group-by.js';
import {
  agree,
  bestOf,
  type LineNumbers,
  lineNumbersOf,
  lineNumbersOfBlocks,
  ratioOf,
  sameLines,
  unionOf,
} from '../coverage/points.js';
import { isGuess } from '../coverage/simplecov-guess.js';
import { EMPTY_RATIO, sameRatio } from '../coverage/source-file-builder.js';
import type { Metric, Points, Ratio, Totals } from '../report.js';
import type { Listing } from './listings.js';

export function statedRatio({ totals }: { totals: Totals }, metric: Metric): Ratio {
  return totals[metric] ?? EMPTY_RATIO;
}

/** The records that measure the metric, less those that say worse what another says. */
export function listingsThatCount(all: Listing[], metric: Metric): Listing[] {
  let listings = all.filter(({ source }) => source.totals[metric]);
  if (listings.length < 2) return listings;
  // Statements cannot be united with lines, and a Go profile is truer than a conversion of it.
  listings = preferring(listings, ({ source }) => source.countsStatements === true);
  // For a file that was never loaded, SimpleCov guesses the lines, and V8's tools make up a branch and a function.
  if (metric === 'lines') listings = preferring(listings, ({ source }) => !isGuess(source));
  else listings = preferring(listings, ({ source }) => !isPlaceholder(source.totals, metric));
  if (listings[0]?.report.format === listings.at(-1)?.report.format) return listings;
  return listings.filter(
    (listing, rank) => !listings.some((other, otherRank) => otherRank < rank && restates(listing, other, metric)),
  );
}

function preferring(listings: Listing[], isBetter: (listing: Listing) => boolean): Listing[] {
  return listings.some(isBetter) ? listings.filter(isBetter) : listings;
}

function isPlaceholder(totals: Totals, metric: Metric): boolean {
  return totals.lines?.covered === 0 && totals[metric]?.total === 1;
}

/** Whether `listing` is the same run as `other` in another format, and has no detail that `other` lacks. */
function restates(listing: Listing, other: Listing, metric: Metric): boolean {
  if (listing.report.format === other.report.format || listing.module.folder !== other.module.folder) return false;
  if (listing.source.points[metric] && !other.source.points[metric]) return false;
  return ranAlike(listing, other);
}

/** Whether the same lines ran, as far as the two records show. */
export function ranAlike({ source: a }: Listing, { source: b }: Listing): boolean {
  if (a.points.lines && b.points.lines) return agree(a.points.lines, b.points.lines);
  return sameRatio(a.totals.lines, b.totals.lines);
}

/** What ran in any of the records that count. */
export function ratioOfFile(listings: Listing[], metric: Metric): Ratio {
  if (listings.length === 0) return EMPTY_RATIO;
  const withoutPoints = listings.filter(({ source }) => !source.points[metric]);
  const stated = withoutPoints.map(({ source }) => statedRatio(source, metric));
  const countsLines = listings.every(({ source }) => source.points[metric] === source.points.lines);
  if (metric === 'lines' || (metric === 'statements' && countsLines)) return bestOf(lineRatios(listings, stated));
  return bestOf([...unitedRatios(listings, metric), ...stated]);
}

export function lineNumbersOfFile(all: Listing[]): LineNumbers | undefined {
  const listings = listingsThatCount(all, 'lines');
  const blocks = listings.flatMap(({ source }) => (source.blocks ? [source.blocks] : []));
  if (blocks.length > 0) return lineNumbersOfBlocks(blocks);
  const points = pointsOf(listings, 'lines');
  if (points.length === 0) return undefined;
  return lineNumbersOf(unionOf(points));
}

export function pointsOf(listings: Listing[], metric: Metric): Points[] {
  return listings.map(({ source }) => source.points[metric]).filter((points) => points !== undefined);
}

/** Bare totals compete with the united lines only if they count the same lines. */
function lineRatios(listings: Listing[], stated: Ratio[]): Ratio[] {
  const points = pointsOf(listings, 'lines');
  if (points.length === 0) return stated;
  const uncountedHits = listings.reduce((most, { source }) => Math.max(most, source.uncountedHits ?? 0), 0);
  const { covered, total } = ratioOf(unionOf(points));
  const united = { covered: Math.max(0, covered - uncountedHits), total: Math.max(0, total - uncountedHits) };
  return [united, ...stated.filter((ratio) => ratio.total === united.total)];
}

/** Formats put a branch or function on different lines, so two formats' points are united only if those agree. */
function unitedRatios(listings: Listing[], metric: Metric): Ratio[] {
  const byFormat = [...groupBy(listings, ({ report }) => report.format).values()]
    .map((ofFormat) => pointsOf(ofFormat, metric))
    .filter((points) => points.length > 0)
    .map(unionOf);
  return byFormat.map(({ lines }) => ratioOf(unionOf(byFormat.filter((other) => sameLines(other.lines, lines)))));
}
