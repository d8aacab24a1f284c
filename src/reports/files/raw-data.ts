import { posix } from 'node:path';
import type { CollectedFile } from '../../support/collected-file.js';
import { addTo } from '../../support/group-by.js';
import { compareText } from '../../support/words.js';
import { decodeHead } from '../input/decode.js';
import type { Report } from '../report.js';
import { isFixture } from './names.js';
import { RAW_DATA, type RawData } from './raw-data-kinds.js';

const HEAD_BYTES = 64 * 1024;

/** One notice for each kind of raw data among `files` of which `reports` has no report. */
export async function rawDataNotices(files: CollectedFile[], reports: Report[]): Promise<string[]> {
  const reportFiles = new Set(reports.map(({ file }) => file));
  const pathsByKind = new Map<RawData, string[]>();
  for (const file of files) {
    if (reportFiles.has(file) || isFixture(file.path)) continue;
    const kind = await rawDataIn(file);
    if (kind) addTo(pathsByKind, kind, file.path);
  }

  const notices: string[] = [];
  for (const [kind, paths] of pathsByKind) {
    if (await hasReportOf(kind, reports)) continue;
    const [first, ...others] = paths.sort(compareText);
    const subject = others.length > 0 ? `${first} (and ${others.length} more)` : first;
    notices.push(`${subject} ${describeRawData(kind)}`);
  }
  return notices.sort(compareText);
}

export async function rawDataIn(file: CollectedFile): Promise<RawData | undefined> {
  const name = posix.basename(file.path);
  const candidates = RAW_DATA.filter((kind) => kind.name.test(name));
  if (candidates.length === 0) return undefined;
  const head = await headOf(file);
  return candidates.find(({ content }) => content.test(head));
}

/** The rest of a sentence that starts with the file. */
export function describeRawData({ what, command }: RawData): string {
  return `is ${what}, from which no badge can be made. Make a report with: ${command}`;
}

/** Coverage of another language is no report of this data: the badge would lack a part of the project. */
async function hasReportOf({ topic, sources }: RawData, reports: Report[]): Promise<boolean> {
  for (const report of reports) {
    if (report.kind !== topic) continue;
    if (!sources || sources.test(await headOf(report.file))) return true;
  }
  return false;
}

/** A file that cannot be opened shows nothing. If it is named like a report, `unreadableReport` says so. */
async function headOf(file: CollectedFile): Promise<string> {
  const head = await decodeHead(file, HEAD_BYTES).catch(() => Buffer.alloc(0));
  return head.toString('latin1');
}
