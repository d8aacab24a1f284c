import { join } from 'node:path';
import type { Evidence } from '../../badges/evidence.js';
import { modifiedAt } from '../../platform/workspace/disk-file.js';
import { measuredPaths } from '../../reports/merge/measured-paths.js';
import type { FileChange } from '../../support/file-change.js';
import { plural } from '../../support/words.js';

/** A sentence for each coverage report that was written before a changed file which it measures. */
export function describeOutdated(folder: string, { reports, trackedFiles }: Evidence, changes: FileChange[]): string[] {
  const changed = new Set(changes.map(({ path }) => path));
  const timeOf = (path: string): number | undefined => modifiedAt(join(folder, path));
  const coverage = reports.filter(({ kind }) => kind === 'coverage');
  return [...measuredPaths(coverage, trackedFiles)].flatMap(([{ file }, paths]) => {
    // A report in an archive has no time of its own.
    const written = timeOf(file.path) ?? Number.POSITIVE_INFINITY;
    const [first, ...others] = paths.filter((path) => changed.has(path) && (timeOf(path) ?? 0) > written);
    if (first === undefined) return [];
    const newer = others.length > 0 ? `"${first}" and ${plural(others.length, 'other file')}` : `"${first}"`;
    return [`"${file.path}" is older than ${newer}, so its line numbers may not fit. Run the tests again.`];
  });
}
