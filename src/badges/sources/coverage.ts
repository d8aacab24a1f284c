import type { MergedFile, MergeOptions } from '../../reports/merge/coverage.js';
import { type HeadlineRatio, headlineOf, measureCoverage } from '../../reports/merge/metrics.js';
import type { Ratio } from '../../reports/report.js';
import type { Value } from '../badge.js';
import { coverageDetails } from '../details.js';
import type { BadgeEvidence } from '../evidence.js';
import type { CoverageMeasurement } from '../measurement.js';
import type { PlannedBadge } from '../plan.js';
import { colorAt } from '../scale.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind, unsureWarning } from './reports.js';

const COLORS = { 90: 'brightgreen', 80: 'green', 70: 'yellowgreen', 60: 'yellow', 50: 'orange' };

export const coverage: BadgeSource = {
  madeFrom: 'reports',
  show: (counts) => (counts.kind === 'coverage' ? coverageValue(counts) : undefined),
  async read({ name, settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['coverage'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'coverage');
    if (reports.length === 0) return undefined;

    const { metric = 'lines', merge = 'auto', paths } = settings;
    const options = { trackedFiles: evidence.trackedFiles, includes: await sourceFilter(paths) };
    const merged = measureCoverage(reports, metric, merge, options);
    if (merged?.doubt) log.warn(unsureWarning(name, merged.doubt));
    else if (paths && merged?.files?.length === 0) {
      log.warn(`The "paths" of the badge "${name}" match no measured file. They start at the repository's root.`);
    }

    const ratio = merged?.ratio ?? { covered: 0, total: 0 };
    const headline = metric === 'lines' ? headlineOf(reports, merge, options) : undefined;
    return {
      ...coverageValue({ kind: 'coverage', metric, ...ratio }),
      headline: headline && describeHeadline(headline, ratio),
      files: filesOf(reports),
      listDetails: () => coverageDetails(merged?.files ?? [], evidence.trackedFiles),
    };
  },
};

/** The source files that a badge counts, with their lines. */
export async function coveredFiles({ settings }: PlannedBadge, evidence: BadgeEvidence): Promise<MergedFile[]> {
  const options = { trackedFiles: evidence.trackedFiles, includes: await sourceFilter(settings.paths) };
  return measureCoverage(ofKind(evidence.reports, 'coverage'), 'lines', settings.merge ?? 'auto', options)?.files ?? [];
}

export function coverageValue(measurement: CoverageMeasurement): Value {
  if (measurement.total === 0) return { message: 'n/a', color: 'lightgrey', measurement };
  return { ...percentValue(percentOf(measurement)), measurement };
}

export function percentValue(value: number): Value {
  return {
    message: `${value}%`,
    color: colorAt(COLORS, value) ?? 'red',
    quantity: { value, unit: '%', better: 'higher' },
  };
}

/** Rounded down, so that 100% means that nothing is missed. */
export function percentOf({ covered, total }: Ratio): number {
  return Math.floor((covered * 1000) / total) / 10;
}

function describeHeadline({ ratio, of }: HeadlineRatio, shown: Ratio): string | undefined {
  if (ratio.total === 0 || percentOf(ratio) === percentOf(shown)) return undefined;
  return `${percentOf(ratio)}% of ${of}`;
}

/** Where it is not known at which of a path's folders the repository starts, a glob may start at any. */
export async function sourceFilter(globs: string[] | undefined): Promise<MergeOptions['includes']> {
  if (!globs) return undefined;
  const { pathMatcher } = await import('../../support/glob.js');
  const fromRoot = pathMatcher(globs);
  const fromAnyFolder = pathMatcher(globs.map((glob) => glob.replace(/^(!?)(?:\.\/)?/, '$1**/')));
  return (path, hasForeignStart) => (hasForeignStart ? fromAnyFolder(path.replace(/^\//, '')) : fromRoot(path));
}
