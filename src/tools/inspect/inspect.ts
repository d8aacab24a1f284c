import { openArchives } from '../../pipelines/shared/open-archives.js';
import { diskFile } from '../../platform/workspace/disk-file.js';
import { entryAt } from '../../platform/workspace/stat.js';
import { readProblemOf } from '../../reports/errors.js';
import { describeRawData, rawDataIn, rawDataNotices } from '../../reports/files/raw-data.js';
import { EMPTY_FILE } from '../../reports/files/unreadable.js';
import { decodeHead } from '../../reports/input/decode.js';
import { readReports } from '../../reports/read.js';
import type { Report, ValidReport } from '../../reports/report.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { hasCode } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { manualUrl } from '../../support/manual.js';

export interface Refusal {
  file: string;
  problem: string;
}

export type Inspection = { file: string; report: ValidReport } | Refusal;

const NO_SUCH_FILE = 'There is no such file. Check the path.';

/** The report in a file, each of those in an archive, or why there is none. */
export function inspectFile(file: string, log: Log): Promise<Inspection[]> {
  return withFile(file, 'report', (opened) => inspectContent(opened, log));
}

/** What `inspect` makes of the file, or why it cannot be read. It never throws, so that one bad file does not hide the others. */
export async function withFile<T>(
  file: string,
  kind: 'report' | 'log',
  inspect: (opened: CollectedFile) => Promise<T[]>,
): Promise<(T | Refusal)[]> {
  const refusal = (problem: string): Refusal[] => [{ file, problem }];
  try {
    const entry = entryAt(file);
    if (!entry) return refusal(NO_SUCH_FILE);
    if (entry.kind === 'directory') return refusal(`It is a folder. Name the ${kind}s in it.`);
    if (entry.kind === 'special') return refusal(`It is a pipe or a device. Save the ${kind} to a file first.`);
    if (entry.size === 0) return refusal(EMPTY_FILE);
    return await inspect(diskFile(file, file, entry.size));
  } catch (error) {
    return refusal(hasCode(error, 'ENOENT', 'ENOTDIR') ? NO_SUCH_FILE : readProblemOf(error));
  }
}

async function inspectContent(file: CollectedFile, log: Log): Promise<Inspection[]> {
  const { loose, inner, damaged } = await openArchives([file], () => true);
  if (damaged[0]) return [{ file: file.path, problem: damaged[0].problem }];
  const files = [...loose, ...inner];
  const reports = await readReports(files);
  for (const notice of await rawDataNotices(files, reports)) log.notice(notice);
  if (reports.length > 0) return reports.map(inspectionOf);
  const problem = loose.length > 0 ? await whyNoReport(file) : 'The archive holds no report in any known format.';
  return [{ file: file.path, problem }];
}

function inspectionOf(report: Report): Inspection {
  const file = report.file.path;
  if (report.kind !== 'invalid') return { file, report };
  if (report.isUnrecognised) return { file, problem: report.problem };
  return { file, problem: `Invalid ${report.format} report. ${report.problem}` };
}

async function whyNoReport(file: CollectedFile): Promise<string> {
  // This throws the cause if the file cannot be opened.
  await decodeHead(file, 1);
  const rawData = await rawDataIn(file);
  if (rawData) return `It ${describeRawData(rawData)}`;
  return `It is not a report in any known format. They are listed at ${manualUrl('formats.md')}`;
}
