import type { TrackedFiles } from '../../support/file-tree.js';
import type { CoverageReport, Report } from '../report.js';
import { listingsOf } from './listings.js';
import { testFilesOf } from './test-files.js';

/**
 * For each coverage report, the repository's source files that it measures, and for each test report the test files
 * that it names. A path that may be several tracked files, or none, is left out.
 */
export function measuredPaths(reports: Report[], trackedFiles: TrackedFiles | undefined): Map<Report, string[]> {
  const measured = new Map<Report, string[]>();
  for (const report of reports) {
    if (report.kind === 'coverage') measured.set(report, trackedFiles ? sourcesOf(report, trackedFiles) : []);
    if (report.kind === 'tests') measured.set(report, trackedFiles ? testFilesOf(report, trackedFiles) : []);
  }
  return measured;
}

function sourcesOf(report: CoverageReport, trackedFiles: TrackedFiles): string[] {
  const listings = listingsOf(report, trackedFiles);
  return [...new Set(listings.filter(({ isTracked }) => isTracked).map(({ path }) => path))];
}
