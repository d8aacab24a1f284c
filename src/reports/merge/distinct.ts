import { posix } from 'node:path';
import { compareText } from '../../support/words.js';
import type { Report } from '../report.js';

/** `sum` is plain addition of everything. */
export type MergeMode = 'auto' | 'sum';

/** The reports in the order of their paths. Of byte-identical ones only the first stays. */
export function distinct<R extends Report>(reports: R[]): R[] {
  const seen = new Set<string>();
  const kept: R[] = [];
  for (const report of reports.toSorted((a, b) => compareText(a.file.path, b.file.path))) {
    if (report.fingerprint !== undefined) {
      if (seen.has(report.fingerprint)) continue;
      seen.add(report.fingerprint);
    }
    kept.push(report);
  }
  return kept;
}

export function folderOf({ file }: Report): string {
  return posix.dirname(file.path);
}
