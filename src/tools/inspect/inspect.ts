import { diskFile } from '../../platform/workspace/disk-file.js';
import { entryAt } from '../../platform/workspace/stat.js';
import { readProblemOf } from '../../reports/errors.js';
import { readReport } from '../../reports/read.js';
import type { ValidReport } from '../../reports/report.js';
import { hasCode } from '../../support/errors.js';

type Reading = { report: ValidReport } | { problem: string };

export type Inspection = { file: string } & Reading;

const NO_SUCH_FILE = 'There is no such file. Check the path.';

/** The report in `file`, or why there is none. It never throws, so that one bad file does not hide the others. */
export async function inspectFile(file: string): Promise<Inspection> {
  try {
    return { file, ...(await read(file)) };
  } catch (error) {
    return { file, problem: hasCode(error, 'ENOENT', 'ENOTDIR') ? NO_SUCH_FILE : readProblemOf(error) };
  }
}

async function read(file: string): Promise<Reading> {
  const entry = entryAt(file);
  if (!entry) return { problem: NO_SUCH_FILE };
  if (entry.kind === 'directory') return { problem: 'It is a folder. Name the reports in it.' };
  if (entry.kind === 'special') return { problem: 'It is a pipe or a device. Save the report to a file first.' };
  if (entry.size === 0) return { problem: 'It is empty. Check that the tool ran and wrote its report here.' };

  const report = await readReport(diskFile(file, file, entry.size));
  if (!report) return { problem: 'It is not a report in any known format. docs/formats.md lists them.' };
  if (report.kind === 'invalid') return { problem: `Invalid ${report.format} report. ${report.problem}` };
  return { report };
}
