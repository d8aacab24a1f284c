// From several coverage reports to one figure:
// 1. `listings.ts` finds each record's file in the repository.
// 2. `source-files.ts` joins the records of one file. Where the repository does not tell, it compares whole reports.
// 3. `file-coverage.ts` unites each file's lines, and this file adds the files up.
// 4. `coverage-doubts.ts` says if the reports leave the figure open.
import type { TrackedFiles } from '../../support/file-tree.js';
import { addTo } from '../../support/group-by.js';
import { compareText } from '../../support/words.js';
import { type LineNumbers, sumRatios } from '../coverage/points.js';
import { EMPTY_RATIO, sameRatio } from '../coverage/source-file-builder.js';
import { preferenceOf } from '../formats.js';
import type { CoverageReport, Metric, Ratio } from '../report.js';
import { doubtAboutCoverage, type JoinedFile } from './coverage-doubts.js';
import type { MergeMode } from './distinct.js';
import { lineNumbersOfFile, listingsThatCount, ratioOfFile, statedRatio } from './file-coverage.js';
import { type Listing, listingsOf } from './listings.js';
import { withoutCopies } from './origin.js';
import { withoutRestatements } from './restatements.js';
import { sourceFilesOf } from './source-files.js';

export interface MergeOptions {
  trackedFiles?: TrackedFiles;
  /** Which source files count. `hasForeignStart`: the path begins with a machine's folders or a Go module's name. */
  includes?(path: string, hasForeignStart: boolean): boolean;
}

export interface MergedCoverage {
  /** The total for the metric. It follows the producers' own figures, so the files need not add up to it. */
  ratio: Ratio;
  /** Absent if the reports were read with counters only: see `ReadOptions.sourceFiles`. */
  files?: MergedFile[];
  /** Why the figure may not be that of one whole run, and how to make it so. */
  doubt?: string;
}

export interface MergedFile {
  /** With forward slashes, and from the repository's root as far as that is known. */
  path: string;
  /** The file's total for the metric. */
  ratio: Ratio;
  /** Undefined if the reports have only the file's totals. Each call merges the lines anew, so none stay in memory. */
  lineNumbers(): LineNumbers | undefined;
}

/** What ran in any of the reports that measure the metric. Undefined if none of them does. */
export function mergeCoverage(
  reports: CoverageReport[],
  metric: Metric,
  mode: MergeMode,
  options: MergeOptions = {},
): MergedCoverage | undefined {
  const measuring = reports.filter((report) => report.totals[metric]);
  if (measuring.length === 0) return undefined;
  const bare =
    options.includes && measuring.find((report) => !report.sources?.length && statedRatio(report, metric).total);
  if (bare) {
    const others = reports.filter((report) => report !== bare);
    const doubt = `${bare.file.path} names no source files, so "paths" leaves it out. Write a format that lists them, such as lcov`;
    return { ratio: EMPTY_RATIO, ...mergeCoverage(others, metric, mode, options), doubt };
  }
  if (mode === 'sum') return addUp(measuring, metric, options);
  if (measuring.every(({ sources }) => !sources)) return addUp(withoutCopies(measuring), metric, options);
  // Every source file has statements, so a report that does not count them leaves a gap.
  const relevant = metric === 'statements' ? reports : measuring;
  if (relevant.length === 1) return addUp(relevant, metric, options);
  return mergeByFile(relevant, metric, options);
}

/** Plain addition of the producers' figures. A file that two reports list is there twice. */
function addUp(reports: CoverageReport[], metric: Metric, options: MergeOptions): MergedCoverage {
  const stated = sumRatios(reports.map((report) => statedRatio(report, metric)));
  if (reports.some(({ sources }) => !sources)) return { ratio: stated };
  const listings = reports.flatMap((report) => listingsOf(report, options.trackedFiles));
  const files = listings
    .filter((listing) => isIncluded(listing, options))
    .map((listing) => ({
      path: fullPathOf(listing),
      ratio: statedRatio(listing.source, metric),
      lineNumbers: () => lineNumbersOfFile([listing]),
    }));
  const isWhole = files.length === listings.length;
  return { ratio: isWhole ? stated : sumRatios(files.map(({ ratio }) => ratio)), files };
}

function mergeByFile(reports: CoverageReport[], metric: Metric, options: MergeOptions): MergedCoverage {
  const ranked = withoutRestatements(reports).sort(
    (a, b) =>
      preferenceOf(a) - preferenceOf(b) ||
      statedRatio(b, metric).covered - statedRatio(a, metric).covered ||
      compareText(a.file.path, b.file.path),
  );
  const ranks = new Map(ranked.map((report, rank) => [report, rank]));
  const sourceFiles = sourceFilesOf(ranked, options.trackedFiles);
  const joined = sourceFiles.files
    .filter(([fullest]) => isIncluded(fullest, options))
    .map((file): JoinedFile => {
      const listings = file.toSorted((a, b) => (ranks.get(a.report) ?? 0) - (ranks.get(b.report) ?? 0));
      const counting = listingsThatCount(listings, metric);
      return { path: fullPathOf(file[0]), listings, counting, ratio: ratioOfFile(counting, metric) };
    });

  const { ratio, keptWhole } = totalOf(joined, ranked, metric);
  return {
    ratio,
    files: joined.map((file) => ({
      path: file.path,
      ratio: file.ratio,
      lineNumbers: () => lineNumbersOfFile(file.listings),
    })),
    doubt: sourceFiles.doubt ?? doubtAboutCoverage({ files: joined, reports: ranked, keptWhole, metric }),
  };
}

/** If no other report covers more of a report's files, its producer's figure stays: it may not be a count of lines. */
function totalOf(
  files: JoinedFile[],
  reports: CoverageReport[],
  metric: Metric,
): { ratio: Ratio; keptWhole: CoverageReport[] } {
  // The files' ratios, under the first report that has that ratio by itself, or under undefined if none has.
  const ratiosByReport = new Map<CoverageReport | undefined, Ratio[]>(reports.map((report) => [report, []]));
  for (const { listings, ratio } of files) {
    const sufficient = listings.find(({ source }) => sameRatio(statedRatio(source, metric), ratio));
    addTo(ratiosByReport, sufficient?.report, ratio);
  }
  const keptWhole = reports.filter((report) => ratiosByReport.get(report)?.length === (report.sources?.length ?? 0));
  for (const report of keptWhole) ratiosByReport.set(report, [statedRatio(report, metric)]);
  return { ratio: sumRatios([...ratiosByReport.values()].flat()), keptWhole };
}

function fullPathOf({ path, module }: Listing): string {
  return module.home ? `${module.home}/${path}` : path;
}

function isIncluded(listing: Listing, { includes }: MergeOptions): boolean {
  if (!includes) return true;
  const hasForeignStart = !listing.isTracked && (listing.base === 'machine' || listing.isImportPath);
  return includes(fullPathOf(listing), hasForeignStart);
}
