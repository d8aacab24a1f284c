// Reports that others tell in more detail, where paths could not show that.
import { sameRatio, totalsOf } from '../coverage/source-file-builder.js';
import { preferenceOf } from '../formats.js';
import type { CoverageReport } from '../report.js';
import { folderOf } from './distinct.js';
import { labelOf, withoutCopies } from './origin.js';

const NYC_FOLDER = '.nyc_output/';

export function withoutRestatements(reports: CoverageReport[]): CoverageReport[] {
  const classes = new Set(reports.flatMap((report) => [...(report.classes ?? [])]));
  const bare = withoutCopies(reports.filter(({ sources }) => !sources?.length));
  const detailed = reports.filter(({ sources }) => sources?.length);
  return [
    ...bare.filter((report) => !reports.some((other) => restatesTotals(report, other))),
    ...detailed.filter((report) => !isRawData(report, reports)).map((report) => withoutClasses(report, classes)),
  ];
}

/** Working files look like reports. nyc's know no source map, and SimpleCov's no `:nocov:` comment. */
function isRawData(report: CoverageReport, reports: CoverageReport[]): boolean {
  if (report.format === 'simplecov-resultset') {
    return reports.some((other) => other.format === 'simplecov-json' && folderOf(other) === folderOf(report));
  }
  const [project = '', inside] = report.file.path.split(NYC_FOLDER);
  return inside !== undefined && reports.some(({ file }) => file.path.startsWith(`${project}coverage/`));
}

function restatesTotals(bare: CoverageReport, other: CoverageReport): boolean {
  if (other.format === bare.format || !sameRatio(other.totals.lines, bare.totals.lines)) return false;
  const isBetter = Boolean(other.sources?.length) || preferenceOf(other) < preferenceOf(bare);
  return isBetter && labelOf(other) === labelOf(bare);
}

/** JaCoCo's CSV lists classes where its XML lists files. */
function withoutClasses(report: CoverageReport, classes: Set<string>): CoverageReport {
  if (report.format !== 'jacoco-csv' || !report.sources) return report;
  const sources = report.sources.filter(({ path }) => !classes.has(path.split('$')[0] ?? ''));
  return sources.length === report.sources.length ? report : { ...report, sources, totals: totalsOf(sources) };
}
