import { posix } from 'node:path';
import { compareText } from '../../support/words.js';
import type { Report } from '../report.js';

/** `sum` is plain addition of everything. */
export type MergeMode = 'auto' | 'sum';

/** The reports in the order of their paths. Of byte-identical ones only the first stays. */
export function distinct<R extends Report>(reports: R[]): R[] {
  const seen = new Set<string>();
  return reports
    .toSorted((a, b) => compareText(a.file.path, b.file.path))
    .filter(({ fingerprint }) => fingerprint === undefined || (!seen.has(fingerprint) && seen.add(fingerprint)));
}

export function folderOf({ file }: Report): string {
  return posix.dirname(file.path);
}
