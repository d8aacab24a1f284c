import { addTo, groupBy } from '../../support/group-by.js';
import { agree, type LineNumbers, lineNumbersOf, ratioOf, sameLines, sumRatios, unionOf } from '../coverage/points.js';
import { EMPTY_RATIO, sameRatio, totalsOf } from '../coverage/source-file-builder.js';
import { preferenceOf } from '../formats.js';
import type { CoverageReport, Metric, Points, Ratio, Totals } from '../report.js';
import { workspacePath } from '../workspace-path.js';
import { distinct, folderOf, type MergeMode } from './distinct.js';
import { type Listing, sameFiles } from './same-files.js';
import { bestOf } from './source-file.js';

const NYC_FOLDER = '.nyc_output/';

export interface MergedCoverage {
  /** The total for the metric. It follows the producers' own figures, so the files need not add up to it. */
  ratio: Ratio;
  /** Absent if the reports were read with counters only: see `ReadOptions.sourceFiles`. */
  files?: MergedFile[];
}

export interface MergedFile {
  /** With forward slashes, and without the prefix of a runner's workspace. */
  path: string;
  /** The file's total for the metric. */
  ratio: Ratio;
  /** Undefined if the reports have only the file's totals. Each call merges the lines anew, so none stay in memory. */
  lineNumbers(): LineNumbers | undefined;
}

/** What ran in any of the reports that measure the metric. Undefined if none of them does. */
export function mergeCoverage(reports: CoverageReport[], metric: Metric, mode: MergeMode): MergedCoverage | undefined {
  const measuring = reports.filter((report) => report.totals[metric]);
  if (measuring.length === 0) return undefined;
  if (mode === 'sum') return addUp(measuring, metric);
  const different = distinct(measuring);
  if (different.length === 1) return addUp(different, metric);
  return mergeByFile(different, metric);
}

/** Plain addition of the producers' figures. A file that two reports list is there twice. */
function addUp(reports: CoverageReport[], metric: Metric): MergedCoverage {
  const ratio = sumRatios(reports.map((report) => statedRatio(report, metric)));
  if (reports.some(({ sources }) => !sources)) return { ratio };
  const files = reports
    .flatMap(({ sources }) => sources ?? [])
    .map((source) => ({
      path: workspacePath(source.path).path,
      ratio: statedRatio(source, metric),
      lineNumbers: () => source.points.lines && lineNumbersOf(source.points.lines),
    }));
  return { ratio, files };
}

function mergeByFile(reports: CoverageReport[], metric: Metric): MergedCoverage {
  const ranked = withoutRestatements(reports).sort(
    (a, b) => preferenceOf(a) - preferenceOf(b) || statedRatio(b, metric).covered - statedRatio(a, metric).covered,
  );
  const ranks = new Map(ranked.map((report, rank) => [report, rank]));
  const files: MergedFile[] = [];
  // The files' ratios, under the first report that has that ratio by itself, or under undefined if none has.
  const ratiosByReport = new Map<CoverageReport | undefined, Ratio[]>(ranked.map((report) => [report, []]));
  for (const listings of sameFiles(ranked)) {
    const path = fullestPath(listings);
    listings.sort((a, b) => (ranks.get(a.report) ?? 0) - (ranks.get(b.report) ?? 0));
    const ratio = mergeRatios(listings, metric);
    files.push({ path, ratio, lineNumbers: () => mergeLineNumbers(listings) });
    const sufficient = listings.find(({ source }) => sameRatio(statedRatio(source, metric), ratio));
    addTo(ratiosByReport, sufficient?.report, ratio);
  }
  const subtotals = [...ratiosByReport].map(([report, ratios]) => {
    // If no other report covers more of a report's files, its producer's figure stays: it may not be a count of lines.
    if (report && ratios.length === (report.sources?.length ?? 0)) return statedRatio(report, metric);
    return sumRatios(ratios);
  });
  return { ratio: sumRatios(subtotals), files };
}

function statedRatio({ totals }: { totals: Totals }, metric: Metric): Ratio {
  return totals[metric] ?? EMPTY_RATIO;
}

/** The path from the repository's root if a report has it, else the longest, which `sameFiles` puts first. */
function fullestPath(listings: Listing[]): string {
  const fullest = listings.find(({ base }) => base === 'repository') ?? listings[0];
  return fullest?.path ?? '';
}

/** Leaves out what other reports tell in more detail, where paths could not show that. */
function withoutRestatements(reports: CoverageReport[]): CoverageReport[] {
  const classes = new Set(reports.flatMap((report) => [...(report.classes ?? [])]));
  return reports.flatMap((report) => {
    if (isRawData(report, reports)) return [];
    if (!report.sources?.length) return reports.some((other) => restatesTotals(report, other)) ? [] : [report];
    if (report.format !== 'jacoco-csv') return [report];
    const sources = report.sources.filter(({ path }) => !classes.has(path.split('$')[0] ?? ''));
    return sources.length === report.sources.length ? [report] : [{ ...report, sources, totals: totalsOf(sources) }];
  });
}

/** nyc's working files look like reports, but have the lines of the code that ran, before any source map. */
function isRawData({ file }: CoverageReport, reports: CoverageReport[]): boolean {
  const [project = '', inside] = file.path.split(NYC_FOLDER);
  const isProjectReport = (path: string): boolean => path.startsWith(`${project}coverage/`);
  return inside !== undefined && reports.some((other) => isProjectReport(other.file.path));
}

function restatesTotals(bare: CoverageReport, other: CoverageReport): boolean {
  const isBetter = Boolean(other.sources?.length) || preferenceOf(other) < preferenceOf(bare);
  const isSameRun = folderOf(other) === folderOf(bare) && sameRatio(other.totals.lines, bare.totals.lines);
  return other.format !== bare.format && isBetter && isSameRun;
}

function mergeRatios(all: Listing[], metric: Metric): Ratio {
  const listings = listingsThatCount(all, metric);
  if (listings.length === 0) return EMPTY_RATIO;
  const withoutPoints = listings.filter(({ source }) => !source.points[metric]);
  const stated = withoutPoints.map(({ source }) => statedRatio(source, metric));
  if (metric === 'lines') return bestOf(lineRatios(listings, stated));
  return bestOf([...unitedRatios(listings, metric), ...stated]);
}

function mergeLineNumbers(all: Listing[]): LineNumbers | undefined {
  const points = pointsOf(listingsThatCount(all, 'lines'), 'lines');
  if (points.length === 0) return undefined;
  return lineNumbersOf(unionOf(points));
}

/** Of one file's listings, in the order of preference, those that measure the metric and repeat no earlier one. */
function listingsThatCount(all: Listing[], metric: Metric): Listing[] {
  const measuring = all.filter(({ source }) => source.totals[metric]);
  // Statements cannot be united with lines, and a Go profile is truer than a conversion of it.
  const inStatements = measuring.filter(({ source }) => source.countsStatements);
  const comparable = inStatements.length > 0 ? inStatements : measuring;
  return comparable.filter(
    (listing, rank) => !comparable.some((other, otherRank) => otherRank < rank && restates(listing, other, metric)),
  );
}

/** Whether `listing` is the same run as `other` in another format, and has no detail that `other` lacks. */
function restates(listing: Listing, other: Listing, metric: Metric): boolean {
  if (listing.report.format === other.report.format || listing.folder !== other.folder) return false;
  const [a, b] = [listing.source, other.source];
  if (a.points[metric] && !b.points[metric]) return false;
  if (a.points.lines && b.points.lines) return agree(a.points.lines, b.points.lines);
  return sameRatio(a.totals.lines, b.totals.lines);
}

function pointsOf(listings: Listing[], metric: Metric): Points[] {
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
