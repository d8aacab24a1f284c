import type { CollectedFile } from '../support/collected-file.js';
import { compareText } from '../support/words.js';
import { LinePool } from './coverage/point-list.js';
import { withLastRun } from './coverage/simplecov-last-run.js';
import { LIMITS } from './errors.js';
import { unreadableReport } from './files/unreadable.js';
import { fingerprintsOf } from './fingerprint.js';
import type { ReadContext } from './format.js';
import { parseReport } from './parse.js';
import { type Recognition, recognise } from './recognise.js';
import type { Report, Topic } from './report.js';
import { TestIndex } from './tests/test-index.js';

/** Past this size, a lone report is read for its counts alone. */
export const MOST_BYTES_IN_DETAIL = 20 * 1024 * 1024;

export interface ReadOptions {
  /** Keep the source files and the tests' names of a lone report, unless it is very large. */
  details?: boolean;
  /** Keep the source files and the tests' names even of a lone report, which a plain badge does not need. */
  sourceFiles?: boolean;
}

/**
 * The reports among `files`, sorted by path. Any selection of them can be merged; those of two calls cannot.
 * Source files and test names cost time and memory, so they are read only for merging, or if `options` asks.
 */
export async function readReports(files: CollectedFile[], options: ReadOptions = {}): Promise<Report[]> {
  const recognised = await recogniseAll(files);
  const fingerprints = await fingerprintsOf([...recognised.keys()].filter(({ size }) => size <= LIMITS.streamedBytes));
  // Byte-identical files have one identity, and are read once.
  const identityOf = (file: CollectedFile): string | CollectedFile => fingerprints.get(file) ?? file;
  const coverage = [...recognised].filter(([, { format }]) => format.topic === 'coverage');
  const mergesCoverage = new Set(coverage.map(([file]) => identityOf(file))).size > 1;
  const shared: Omit<ReadContext, 'path'> = {};
  const wantsDetail = (topic: Topic): boolean => {
    const isSmall = [...recognised].every(
      ([file, { format }]) => format.topic !== topic || file.size <= MOST_BYTES_IN_DETAIL,
    );
    return options.sourceFiles === true || (options.details === true && isSmall);
  };
  if (wantsDetail('coverage') || mergesCoverage) shared.linePool = new LinePool();
  // Copies of a test report may be of two packages, so they are merged too.
  const testFormats = [...recognised.values()].map(({ format }) => format).filter(({ topic }) => topic === 'tests');
  if (wantsDetail('tests') || testFormats.length > 1) shared.testIndex = new TestIndex(new Set(testFormats).size > 1);

  const alreadyRead = new Map<string | CollectedFile, Report>();
  const reports: Report[] = [];
  for (const [file, recognition] of recognised) {
    let report = alreadyRead.get(identityOf(file));
    report ??= await parseReport(file, recognition, { ...shared, path: file.path });
    alreadyRead.set(identityOf(file), report);
    reports.push(await withLastRun({ ...report, file, fingerprint: fingerprints.get(file) }, files));
  }
  for (const file of files.filter((other) => !recognised.has(other))) {
    const unreadable = await unreadableReport(file);
    if (unreadable) reports.push(unreadable);
  }
  return reports.sort((a, b) => compareText(a.file.path, b.file.path));
}

async function recogniseAll(files: CollectedFile[]): Promise<Map<CollectedFile, Recognition>> {
  const recognised = new Map<CollectedFile, Recognition>();
  for (const file of files.toSorted((a, b) => compareText(a.path, b.path))) {
    // If not even the first bytes can be read, only the name can tell: `unreadableReport` meets the error again.
    const recognition = await recognise(file).catch(() => undefined);
    if (recognition) recognised.set(file, recognition);
  }
  return recognised;
}
