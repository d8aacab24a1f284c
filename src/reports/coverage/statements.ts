import type { CoverageReport, SourceCoverage } from '../report.js';

/** Whether coverage.py wrote the report, in any of its formats. */
export function isFromCoveragePy({ format, sources = [] }: CoverageReport): boolean {
  return format === 'coveragepy-json' || (sources.length > 0 && sources.every(({ path }) => /\.py[wx]?$/.test(path)));
}

/** The report, with its lines as its statements too if that is what its producer calls them. */
export function withStatements(report: CoverageReport): CoverageReport {
  if (report.totals.statements || !countsStatementsAsLines(report)) return report;
  const sources = report.sources?.map(
    (source): SourceCoverage => ({
      ...source,
      totals: { ...source.totals, statements: source.totals.lines },
      points: { ...source.points, statements: source.points.lines },
    }),
  );
  return { ...report, sources, totals: { ...report.totals, statements: report.totals.lines } };
}

function countsStatementsAsLines(report: CoverageReport): boolean {
  if (report.format === 'go-cover' || report.format === 'opencover') return true;
  // Istanbul's Clover says "statements" and counts lines.
  if (report.format === 'clover')
    return !report.sources?.some(({ path }) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(path));
  return isFromCoveragePy(report);
}
