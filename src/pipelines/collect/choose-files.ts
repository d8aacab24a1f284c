import { lastRunBeside } from '../../reports/coverage/simplecov-last-run.js';
import type { InvalidReport, Report } from '../../reports/report.js';
import { mayQuoteSecrets } from '../../reports/scans/secrets.js';
import { describeReport } from '../../reports/summary.js';
import { type CollectedFile, isNamedLikeArchive } from '../../support/collected-file.js';
import { fileMatcher } from '../../support/glob.js';
import type { Log } from '../../support/log.js';

/** GitHub refuses a whole artifact for one of these in a path. */
const REFUSED_CHARACTERS = /[":<>|*?\r\n]/g;

interface ChosenFiles {
  /** By path in the artifact. */
  files: Map<string, Buffer | CollectedFile>;
  /** The paths of the reports that have findings, and were left out because they may quote a secret. */
  withheld: string[];
}

/** Decides which of the workspace's files are uploaded, and logs what each report says. */
export function chooseFiles(
  found: { files: CollectedFile[]; reports: Report[] },
  globs: string[],
  log: Log,
): ChosenFiles {
  const chosen: ChosenFiles = { files: new Map(), withheld: [] };
  const add = (path: string, content: Buffer | CollectedFile): void => {
    chosen.files.set(path.replace(REFUSED_CHARACTERS, percentEncoded), content);
  };
  const namesFiles = globs.some((glob) => !glob.startsWith('!'));
  const isNamed = namesFiles ? fileMatcher(globs) : () => false;

  for (const report of found.reports) {
    const { file } = report;
    if (report.kind === 'invalid') {
      log.warn(`${file.path}: ${report.problem}`);
      // An empty file still tells the publishing side that a report is broken.
      add(file.path, isSafeToUpload(report) ? file : Buffer.alloc(0));
      continue;
    }
    if (report.kind === 'findings' && mayQuoteSecrets(report) && !isNamed(file)) {
      log.notice(`${file.path} was left out, because it may quote a secret. Name it in "reports" to upload it.`);
      if (report.scans.some(({ findings }) => findings.length > 0)) chosen.withheld.push(file.path);
      continue;
    }
    const figures = describeReport(report).map(([label, value]) => `${label}: ${value}`);
    log.info(`${file.path} (${report.format}): ${figures.join('; ')}`);
    add(file.path, file);
    const lastRun = lastRunBeside(report, found.files);
    if (lastRun) add(lastRun.path, lastRun);
  }
  return chosen;
}

/** Of a file that cannot be read, only a test or coverage report is known to be neither a secret scan nor something else. */
function isSafeToUpload({ file, topic, isUnrecognised }: InvalidReport): boolean {
  if (isUnrecognised || isNamedLikeArchive(file.path)) return false;
  return topic === 'tests' || topic === 'coverage';
}

function percentEncoded(character: string): string {
  return `%${Buffer.from(character).toString('hex')}`;
}
