import type { CollectedFile } from '../support/collected-file.js';
import { compareText } from '../support/words.js';
import { LayoutPool } from './coverage/point-list.js';
import { LIMITS } from './fault.js';
import { fingerprintsOf } from './fingerprint.js';
import type { ReadContext } from './format.js';
import { measure } from './measure.js';
import { type Recognition, recognise } from './recognise.js';
import type { Report, Topic } from './report.js';
import { TestIndex } from './tests/tally.js';

/** The reports among `files`, sorted by path. Any selection of them can be merged; those of two calls cannot. */
export async function readReports(files: CollectedFile[]): Promise<Report[]> {
  const recognised = new Map<CollectedFile, Recognition>();
  for (const file of files.toSorted((a, b) => compareText(a.path, b.path))) {
    // A file of which not even the first bytes can be read is not known to be a report.
    const recognition = await recognise(file).catch(() => undefined);
    if (recognition) recognised.set(file, recognition);
  }
  const fingerprints = await fingerprintsOf([...recognised.keys()].filter(({ size }) => size <= LIMITS.streamedBytes));
  const identityOf = (file: CollectedFile): string | CollectedFile => fingerprints.get(file) ?? file;
  const hasSeveral = (topic: Topic): boolean =>
    new Set([...recognised].filter(([, { format }]) => format.topic === topic).map(([file]) => identityOf(file))).size >
    1;
  const shared: Omit<ReadContext, 'path'> = {
    layouts: hasSeveral('coverage') ? new LayoutPool() : undefined,
    testIndex: hasSeveral('tests') ? new TestIndex() : undefined,
  };

  const measured = new Map<string | CollectedFile, Report>();
  const reports: Report[] = [];
  for (const [file, recognition] of recognised) {
    const report = measured.get(identityOf(file)) ?? (await measure(file, recognition, { ...shared, path: file.path }));
    measured.set(identityOf(file), report);
    reports.push({ ...report, file, fingerprint: fingerprints.get(file) });
  }
  return reports;
}

/** One file on its own, with counters only. Undefined if it is no report; throws if it cannot be opened. */
export async function readReport(file: CollectedFile): Promise<Report | undefined> {
  const recognition = await recognise(file);
  return recognition && measure(file, recognition, { path: file.path });
}
