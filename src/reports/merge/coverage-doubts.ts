// Where merged reports leave the figure open. Each doubt says why, and how to end it.
import { addTo, groupBy } from '../../support/group-by.js';
import { sum } from '../../support/numbers.js';
import { once } from '../../support/remember.js';
import { overlapOf, sameLines, sumRatios } from '../coverage/points.js';
import { sameRatio } from '../coverage/source-file-builder.js';
import type { CoverageReport, Metric, Points, Ratio } from '../report.js';
import { folderOf } from './distinct.js';
import { pointsOf, ranAlike, ratioOfFile, statedRatio } from './file-coverage.js';
import type { Listing } from './listings.js';
import { labelOf } from './origin.js';

export interface JoinedFile {
  path: string;
  listings: Listing[];
  /** See `listingsThatCount`. */
  counting: Listing[];
  ratio: Ratio;
}

interface Merge {
  files: JoinedFile[];
  /** In the order of preference. */
  reports: CoverageReport[];
  /** The reports whose producers' figures stayed. */
  keptWhole: CoverageReport[];
  metric: Metric;
}

const MERGE_FIRST = 'Merge the runs with the coverage tool itself, and upload only that report';
const MERGED_NAME = /(?<![a-z])(?:merged|combined|aggregated?|total|all)(?![a-z])/i;
const FILTERED_NAME = /(?<![a-z])(?:raw|(?:un)?filtered|clean(?:ed)?)(?![a-z])/i;
/** A tool that counts every line lists at least this share of a file; one that counts statements seldom does. */
const MOST_LINES = 0.8;

/** From a report that only repeats another to that one. */
type Repeats = Map<CoverageReport, CoverageReport>;

export function doubtAboutCoverage(merge: Merge): string | undefined {
  const repeats = once(() => repeatsOf(merge));
  const general = unmeasuredDoubt(merge) ?? bareTotalsDoubt(merge) ?? filteredCopyDoubt(merge, repeats);
  if (general) return general;
  // Finding the repeats takes time, and can only end a doubt.
  if (!sharedFilesDoubt(merge, merge.files)) return undefined;

  const shared = merge.files
    .map((file) => ({ ...file, counting: file.counting.filter(({ report }) => !repeats().has(report)) }))
    .filter(({ counting }) => counting.length > 1);
  return hasMergedReport(shared, merge.metric) ? undefined : sharedFilesDoubt(merge, shared);
}

/** What several runs of one file leave open. */
function sharedFilesDoubt(merge: Merge, files: JoinedFile[]): string | undefined {
  const shared = files.filter(({ counting }) => counting.length > 1);
  for (const file of shared) {
    const doubt = merge.metric === 'lines' ? twoToolsDoubt(file) : unlikePointsDoubt(file, merge.metric);
    const found = doubt ?? countsDoubt(file, merge.metric);
    if (found) return found;
  }
  return hiddenLinesDoubt(merge, reportsOf(shared));
}

/** Each report that only repeats another, as a second format, a matrix leg or a module beside its aggregate does. */
function repeatsOf({ files, reports, metric }: Merge): Repeats {
  const records = new Map<CoverageReport, [Listing, JoinedFile][]>();
  for (const file of files) for (const listing of file.counting) addTo(records, listing.report, [listing, file]);

  const repeats: Repeats = new Map();
  for (const report of reports.toReversed()) {
    let originals: CoverageReport[] | undefined;
    for (const [listing, file] of records.get(report) ?? []) {
      const alike = file.counting.filter((other) => {
        const isCandidate =
          originals?.includes(other.report) ?? (other.report !== report && !repeats.has(other.report));
        return isCandidate && saysTheSame(listing, other, metric);
      });
      originals = alike.map((other) => other.report);
      if (originals.length === 0) break;
    }
    if (originals?.[0]) repeats.set(report, originals[0]);
  }
  return repeats;
}

function saysTheSame(a: Listing, b: Listing, metric: Metric): boolean {
  return sameRatio(a.source.totals[metric], b.source.totals[metric]) && ranAlike(a, b);
}

function reportsOf(files: JoinedFile[]): CoverageReport[] {
  return [...new Set(files.flatMap(({ counting }) => counting.map(({ report }) => report)))];
}

/** Whether one report has the result of every shared file, and at least two others add up to it, as its shards would. */
function hasMergedReport(shared: JoinedFile[], metric: Metric): boolean {
  const isSufficient = (report: CoverageReport, { counting, ratio }: JoinedFile): boolean => {
    const own = counting.find((listing) => listing.report === report);
    if (!own || !sameRatio(own.source.totals[metric], ratio)) return false;
    // Totals alone do not tell a merged report from the largest shard.
    if (counting.some(({ source }) => !source.points.lines)) return MERGED_NAME.test(report.file.path);
    return sameRatio(own.source.totals.lines, ratioOfFile(counting, 'lines'));
  };
  const reports = reportsOf(shared);
  const whole = reports.find((report) => shared.every((file) => isSufficient(report, file)));
  if (!whole) return false;
  const { covered } = statedRatio(whole, 'lines');
  const shares = reports.map((report) => statedRatio(report, 'lines').covered).filter((share) => share < covered);
  return shares.length > 1 && sum(shares) >= covered;
}

function unmeasuredDoubt({ files, metric }: Merge): string | undefined {
  if (metric !== 'statements') return undefined;
  const gaps = files.filter(({ counting }) => counting.length === 0).flatMap(({ listings }) => listings);
  const gap = gaps.find(({ source, report }) => source.totals.lines?.total && !report.totals.statements);
  return gap && `${gap.report.file.path} does not count statements, so its files are left out. Use "metric: lines"`;
}

function bareTotalsDoubt({ reports, metric }: Merge): string | undefined {
  const counted = reports.filter((report) => statedRatio(report, metric).total > 0);
  const bare = counted.find(({ sources }) => !sources?.length);
  const other = bare && counted.find((report) => report !== bare && labelOf(report) === labelOf(bare));
  if (!other) return undefined;
  return `${bare.file.path} names no source files, so it was added to ${other.file.path}, which may measure the same ones. Write a format that lists lines, such as lcov`;
}

/** A report that repeats a part of another beside it, whose other files no report has. */
function filteredCopyDoubt({ files }: Merge, repeats: () => Repeats): string | undefined {
  const alone = files.filter(({ listings, ratio }) => listings.length === 1 && ratio.total > 0);
  const aloneByReport = groupBy(alone, ({ listings }) => listings[0]?.report);
  if (alone.length === 0) return undefined;
  for (const [copy, raw] of repeats()) {
    const [extra] = aloneByReport.get(raw) ?? [];
    if (!extra) continue;
    const isBeside = copy.format === raw.format && folderOf(copy) === folderOf(raw);
    const isNamedSo = FILTERED_NAME.test(`${copy.file.path} ${raw.file.path}`);
    if (!isBeside && !isNamedSo) continue;
    return `${copy.file.path} is ${raw.file.path} without some files, such as ${extra.path}, and those were counted. Upload only one of the two, or name it in "reports"`;
  }
  return undefined;
}

/** Systems and compilers differ in a few lines. Tools differ in what they take for a line. */
function twoToolsDoubt({ path, counting }: JoinedFile): string | undefined {
  const [first, ...others] = counting.filter(({ source }) => source.points.lines);
  const other = first && others.find((listing) => countOtherLines(first, listing));
  if (!other) return undefined;
  return `${first.report.file.path} and ${other.report.file.path} count different lines of ${path}, as two coverage tools do. Measure all runs with one tool, or name one tool's reports in "reports"`;
}

function countOtherLines(a: Listing, b: Listing): boolean {
  if (a.source.points.lines?.lines === b.source.points.lines?.lines) return false;
  const [fewer, more] = pointsOf([a, b], 'lines').sort((x, y) => x.lines.length - y.lines.length);
  if (!fewer || !more || a.source.uncountedHits || b.source.uncountedHits) return false;
  if (overlapOf(fewer, more) >= MOST_LINES * more.lines.length) return false;
  const isDense = ({ lines }: Points): boolean => lines.length >= MOST_LINES * (lines.at(-1) ?? 0);
  return a.report.format !== b.report.format || (isDense(more) && !isDense(fewer));
}

/** V8 lists only the branches that a run came near, and formats put a branch on different lines. */
function unlikePointsDoubt({ path, counting }: JoinedFile, metric: Metric): string | undefined {
  const [first, ...others] = counting.filter(({ source }) => source.points[metric]);
  const differ = (a: Listing, b: Listing, of: Metric): boolean => {
    const [x, y] = pointsOf([a, b], of);
    return x !== undefined && y !== undefined && !sameLines(x.lines, y.lines);
  };
  const other = first && others.find((listing) => differ(first, listing, metric) && !differ(first, listing, 'lines'));
  if (!other) return undefined;
  return `${first.report.file.path} and ${other.report.file.path} list different ${metric} for ${path}. ${MERGE_FIRST}`;
}

/** Two runs that each cover a part may cover the same part or not. */
function countsDoubt({ path, counting, ratio }: JoinedFile, metric: Metric): string | undefined {
  const partial = counting.filter(({ source }) => statedRatio(source, metric).covered > 0);
  if (partial.length < 2 || ratio.covered === ratio.total) return undefined;
  const bare = partial.find(({ source }) => !source.points[metric]);
  const counted = partial.find(({ source }) => source.points[metric]?.countsOnly);
  const vague = bare ?? (counted && hasOpenLine(pointsOf(partial, metric)) ? counted : undefined);
  if (!vague) return undefined;
  return `${vague.report.file.path} says how many ${metric} of ${path} ran, but not which, and another report covers that file too, so the figure may be too low. Write lcov, or merge the runs with the coverage tool itself`;
}

/** Whether some line has points that ran in two reports, and no report in which all of them ran. */
function hasOpenLine(all: Points[]): boolean {
  const partly = new Map<number, number>();
  const wholly = new Set<number>();
  for (const { lines, hits } of all) {
    for (const [line, indexes] of groupBy(lines.keys(), (index) => lines[index] ?? 0)) {
      const ran = indexes.filter((index) => hits[index]).length;
      if (ran === indexes.length) wholly.add(line);
      else if (ran > 0) partly.set(line, (partly.get(line) ?? 0) + 1);
    }
  }
  return [...partly].some(([line, reports]) => reports > 1 && !wholly.has(line));
}

/** What a report counts but does not list cannot be merged. It is no loss if a report that stayed whole has as much. */
function hiddenLinesDoubt({ keptWhole, metric }: Merge, overlapping: CoverageReport[]): string | undefined {
  const listedIn = ({ sources = [] }: CoverageReport): Ratio =>
    sumRatios(sources.map((file) => statedRatio(file, metric)));
  const hiddenHits = (report: CoverageReport): number => statedRatio(report, metric).covered - listedIn(report).covered;
  const whole = overlapping.filter((report) => keptWhole.includes(report));
  for (const report of overlapping) {
    const [stated, listed] = [statedRatio(report, metric).total, listedIn(report).total];
    if (stated === listed || whole.some((other) => hiddenHits(other) >= hiddenHits(report))) continue;
    return `${report.file.path} counts ${stated} ${metric} but lists ${listed}, so it cannot be merged exactly. ${MERGE_FIRST}`;
  }
  return undefined;
}
