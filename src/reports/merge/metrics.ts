import { sumRatios } from '../coverage/points.js';
import { isFromCoveragePy, withStatements } from '../coverage/statements.js';
import type { CoverageReport, Metric, Ratio } from '../report.js';
import { type MergedCoverage, type MergeOptions, mergeCoverage } from './coverage.js';
import type { MergeMode } from './distinct.js';

export interface HeadlineRatio {
  ratio: Ratio;
  /** What it counts. */
  of: string;
}

/** The figure for a badge's `metric`. `combined` is lines and branches together, which is coverage.py's own total. */
export function measureCoverage(
  reports: CoverageReport[],
  metric: Metric | 'combined',
  mode: MergeMode,
  options: MergeOptions,
): MergedCoverage | undefined {
  if (metric === 'statements') return mergeCoverage(reports.map(withStatements), metric, mode, options);
  if (metric !== 'combined') return mergeCoverage(reports, metric, mode, options);
  const lines = mergeCoverage(reports, 'lines', mode, options);
  const branches = mergeCoverage(reports, 'branches', mode, options);
  if (!lines || !branches) return lines;
  return { ...lines, ratio: sumRatios([lines.ratio, branches.ratio]), doubt: lines.doubt ?? branches.doubt };
}

/** The figure with which the reports' tool leads its own output, if that is not one of lines and is sure. */
export function headlineOf(
  reports: CoverageReport[],
  mode: MergeMode,
  options: MergeOptions,
): HeadlineRatio | undefined {
  const sure = (metric: Metric | 'combined', of: string): HeadlineRatio | undefined => {
    const merged = measureCoverage(reports, metric, mode, options);
    return merged && !merged.doubt ? { of, ratio: merged.ratio } : undefined;
  };
  const hasBranches = reports.some(({ totals }) => totals.branches?.total);
  if (hasBranches && reports.every(isFromCoveragePy))
    return sure('combined', 'lines and branches, as coverage.py counts');
  if (reports.some(({ totals }) => totals.statements)) return sure('statements', 'statements');

  // Instructions have no places, so they cannot be merged or filtered.
  const [only, ...others] = reports.filter(({ format }) => format !== 'jacoco-csv');
  if (!only?.instructions || others.length > 0 || options.includes) return undefined;
  return { of: 'instructions, as JaCoCo counts', ratio: only.instructions };
}
