import type { Report, Topic } from '../../reports/report.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { Log } from '../../support/log.js';
import type { Reading } from '../source.js';

export function ofKind<K extends Report['kind']>(reports: Report[], kind: K): Extract<Report, { kind: K }>[] {
  return reports.filter((report): report is Extract<Report, { kind: K }> => report.kind === kind);
}

export function filesOf(reports: Report[]): CollectedFile[] {
  return reports.map(({ file }) => file);
}

/** One invalid report makes its badge invalid, because a figure from the other reports would cover part of the run. */
export function invalidReading(reports: Report[], topics: readonly Topic[], log: Log): Reading | undefined {
  const invalid = ofKind(reports, 'invalid').filter(({ topic }) => topics.includes(topic));
  if (invalid.length === 0) return undefined;
  for (const { file, format, problem } of invalid) log.warn(`${file.path} is an invalid ${format} report: ${problem}`);
  return { message: 'invalid report', color: 'lightgrey', isError: true, files: filesOf(invalid) };
}

/** The one warning of a badge whose reports leave its figure open. */
export function unsureWarning(badge: string, doubt: string): string {
  return `The badge "${badge}" may not be exact: ${doubt}.`;
}
