import { addTo, groupBy } from '../../support/group-by.js';
import { agree, ratioOf, sameItems, sumOf, unionOf } from '../coverage/points.js';
import { NOTHING, sameRatio, totalsOf } from '../coverage/source-draft.js';
import { preferenceOf } from '../formats.js';
import type { CoverageReport, Metric, Points, Ratio } from '../report.js';
import { distinct, folderOf, type MergeMode } from './distinct.js';
import { type Listing, sameFiles } from './same-files.js';
import { bestOf } from './source-file.js';

const NYC_FOLDER = '.nyc_output/';

/** What ran in any of the reports. Undefined if none of them measures the metric. */
export function mergeCoverage(reports: CoverageReport[], metric: Metric, mode: MergeMode): Ratio | undefined {
  const ownFigure = (report: CoverageReport): Ratio => report.totals[metric] ?? NOTHING;
  const measuring = reports.filter((report) => report.totals[metric]);
  if (measuring.length === 0) return undefined;
  if (mode === 'sum' || measuring.length === 1) return sumOf(measuring.map(ownFigure));

  const ranked = withoutRestatements(distinct(measuring)).sort(
    (a, b) => preferenceOf(a) - preferenceOf(b) || ownFigure(b).covered - ownFigure(a).covered,
  );
  const ranks = new Map(ranked.map((report, rank) => [report, rank]));
  const byAuthor = new Map<CoverageReport | undefined, Ratio[]>(ranked.map((report) => [report, []]));
  for (const listings of sameFiles(ranked)) {
    listings.sort((a, b) => (ranks.get(a.report) ?? 0) - (ranks.get(b.report) ?? 0));
    const ratio = mergeFile(listings, metric);
    addTo(byAuthor, listings.find(({ source }) => sameRatio(source.totals[metric] ?? NOTHING, ratio))?.report, ratio);
  }
  // A report to whose files the others add nothing keeps its producer's figure, which may not be a count of lines.
  const figures = [...byAuthor].map(([report, ratios]) =>
    report && ratios.length === (report.sources?.length ?? 0) ? ownFigure(report) : sumOf(ratios),
  );
  return sumOf(figures);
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

/** `all` is in the order of preference. */
function mergeFile(all: Listing[], metric: Metric): Ratio {
  const measuring = all.filter(({ source }) => source.totals[metric]);
  const inStatements = measuring.filter(({ source }) => source.countsStatements);
  const listings = (inStatements.length > 0 ? inStatements : measuring).filter(
    (listing, rank, others) => !others.some((other, otherRank) => otherRank < rank && restates(listing, other, metric)),
  );
  if (listings.length === 0) return NOTHING;
  const stated = listings.flatMap(({ source }) => (source.points[metric] ? [] : (source.totals[metric] ?? [])));
  return bestOf(metric === 'lines' ? lineRatios(listings, stated) : [...unitedRatios(listings, metric), ...stated]);
}

/** Whether `listing` is the same run as `other` in another format, and has no detail that `other` lacks. */
function restates(listing: Listing, other: Listing, metric: Metric): boolean {
  if (listing.report.format === other.report.format || listing.folder !== other.folder) return false;
  const [a, b] = [listing.source, other.source];
  if (a.points[metric] && !b.points[metric]) return false;
  return a.points.lines && b.points.lines
    ? agree(a.points.lines, b.points.lines)
    : sameRatio(a.totals.lines, b.totals.lines);
}

function pointsOf(listings: Listing[], metric: Metric): Points[] {
  return listings.map(({ source }) => source.points[metric]).filter((points) => points !== undefined);
}

/** Bare totals compete with the united lines only if they count the same lines. */
function lineRatios(listings: Listing[], stated: Ratio[]): Ratio[] {
  const points = pointsOf(listings, 'lines');
  if (points.length === 0) return stated;
  const surplus = listings.reduce((most, { source }) => Math.max(most, source.surplus ?? 0), 0);
  const { covered, total } = ratioOf(unionOf(points));
  const united = { covered: Math.max(0, covered - surplus), total: Math.max(0, total - surplus) };
  return [united, ...stated.filter((ratio) => ratio.total === united.total)];
}

/** Formats put a branch or function on different lines, so two formats' points are united only if those agree. */
function unitedRatios(listings: Listing[], metric: Metric): Ratio[] {
  const byFormat = [...groupBy(listings, ({ report }) => report.format).values()]
    .map((ofFormat) => pointsOf(ofFormat, metric))
    .filter((points) => points.length > 0)
    .map(unionOf);
  return byFormat.map(({ lines }) => ratioOf(unionOf(byFormat.filter((other) => sameItems(other.lines, lines)))));
}
