import { posix } from 'node:path';
import type { TrackedFiles } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import type { Report } from '../report.js';
import { workspacePath } from '../workspace-path.js';

/** For each coverage report, the repository's files that it measures. A path that may be several files is left out. */
export function measuredPaths(reports: Report[], trackedFiles: TrackedFiles | undefined): Map<Report, string[]> {
  const byName = groupBy(trackedFiles?.keys() ?? [], (path) => posix.basename(path));
  const resolve = (written: string): string[] => {
    const { path } = workspacePath(written);
    if (trackedFiles?.has(path)) return [path];
    const namesakes = byName.get(posix.basename(path)) ?? [];
    const matches = namesakes.filter((tracked) => tracked.endsWith(`/${path}`) || path.endsWith(`/${tracked}`));
    return matches.length === 1 ? matches : [];
  };
  const measured = new Map<Report, string[]>();
  for (const report of reports) {
    if (report.kind !== 'coverage') continue;
    measured.set(report, [...new Set(report.sources?.flatMap(({ path }) => resolve(path)))]);
  }
  return measured;
}
