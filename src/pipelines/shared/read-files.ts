import type { Skipped } from '../../badges/run.js';
import { isNamedForReports, unpackedElsewhere } from '../../reports/files/archives.js';
import { type DamagedArchive, reportsLostIn } from '../../reports/files/damaged-archive.js';
import { rawDataNotices } from '../../reports/files/raw-data.js';
import { unchangedFiles } from '../../reports/files/tracked.js';
import { type ReadOptions, readReports } from '../../reports/read.js';
import { recognise } from '../../reports/recognise.js';
import type { InvalidReport, Report } from '../../reports/report.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { TrackedFiles } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import type { Log } from '../../support/log.js';
import { openArchives } from './open-archives.js';
import { warnOfNoMatch } from './workspace-reports.js';

/** Archives that are not opened: those inside another, and those packed in other ways. */
const UNOPENED_ARCHIVE = /\.(?:zip|tar|tgz|tar\.gz|7z|rar|xz|txz|zst|tzst|bz2|tbz2)$/i;

interface FilesToRead extends ReadOptions {
  files: CollectedFile[];
  trackedFiles: TrackedFiles;
  /** The globs of the `reports` input or flag, for the workspace. */
  inputGlobs: string[];
  /** The globs of all badges' own `reports`. */
  badgeGlobs: string[];
  log: Log;
}

export interface FilesRead {
  files: CollectedFile[];
  reports: Report[];
  skipped: Skipped[];
}

/** What some globs say of a file. With no globs, both answers are no. */
interface Globs {
  matches(file: CollectedFile): boolean;
  namesArchive(path: string | undefined): boolean;
}

/** The files that are to be read, once archives are opened. */
interface ChosenFiles {
  files: CollectedFile[];
  damaged: DamagedArchive[];
  skipped: Skipped[];
}

/** From the files that were found to the reports that count. The action and the CLI share this step. */
export async function readFiles(request: FilesToRead): Promise<FilesRead> {
  const { log } = request;
  const { files, damaged, skipped } = await chooseFilesToRead(request);
  const reports = await readReports(files, { ...request, details: true });
  for (const notice of await rawDataNotices(files, reports)) log.notice(notice);
  for (const { path } of files.filter(isUnopenedArchiveOfReports)) {
    log.notice(`${path} was not opened. Only one level of zip or tar, gzipped or not, is read.`);
  }
  return { files, reports: [...reports, ...(await lostReports(damaged, reports, log))], skipped };
}

/** Opens the archives, and leaves out old files that came along and the copies of files that lie unpacked too. */
async function chooseFilesToRead(request: FilesToRead): Promise<ChosenFiles> {
  const { trackedFiles, inputGlobs, log } = request;
  const [input, badges] = await Promise.all([compile(inputGlobs), compile(request.badgeGlobs)]);
  const isFromInput = (file: CollectedFile): boolean => file.artifact === undefined && input.matches(file);

  // The workspace was searched with the repository's files in mind. An artifact may hold anything.
  const uploaded = request.files.filter(({ artifact }) => artifact !== undefined);
  const oldUploads = await unchangedFiles(uploaded, trackedFiles);
  const isNamed = ({ path }: CollectedFile): boolean => input.namesArchive(path) || badges.namesArchive(path);
  const { loose, inner, damaged, skipped } = await openArchives(setAside(request.files, oldUploads, badges), isNamed);

  const unnamed = inner.filter((file) => !isFromInput(file));
  const oldEntries = await unchangedFiles(unnamed, trackedFiles);
  const unasked = inputGlobs.length > 0 ? unnamed.filter(({ artifact }) => artifact === undefined) : [];
  const entries = setAside(inner, new Set([...oldEntries, ...unasked]), badges);
  const copies = await unpackedElsewhere(
    entries.filter(({ archive }) => !badges.namesArchive(archive)),
    loose.filter(({ onRequest }) => !onRequest),
  );
  const files = [...loose, ...entries.filter((file) => !copies.has(file))];
  if (unasked.length > 0 && !files.some(isFromInput)) warnOfNoMatch(inputGlobs, log);

  const old = [...oldUploads, ...oldEntries].filter((file) => !badges.matches(file));
  return { files, damaged, skipped: [...skipped, ...skippedAsTracked(await pathsOfReports(old))] };
}

/** `files` without those in `unwanted`, which only a badge that asks for them still sees. */
function setAside(files: CollectedFile[], unwanted: Set<CollectedFile>, badges: Globs): CollectedFile[] {
  return files.flatMap((file) => {
    if (!unwanted.has(file)) return [file];
    return badges.matches(file) ? [{ ...file, onRequest: true }] : [];
  });
}

async function compile(globs: string[]): Promise<Globs> {
  if (globs.length === 0) return { matches: () => false, namesArchive: () => false };
  const { fileMatcher, namesArchive } = await import('../../support/glob.js');
  return { matches: fileMatcher(globs), namesArchive: (path) => path !== undefined && namesArchive(globs, path) };
}

function isUnopenedArchiveOfReports({ path }: CollectedFile): boolean {
  return UNOPENED_ARCHIVE.test(path) && isNamedForReports(path);
}

async function lostReports(damaged: DamagedArchive[], reports: Report[], log: Log): Promise<InvalidReport[]> {
  const topics = (['tests', 'coverage'] as const).filter((topic) => reports.some(({ kind }) => kind === topic));
  const lost: InvalidReport[] = [];
  for (const archive of damaged) {
    const inArchive = await reportsLostIn(archive, topics);
    if (!inArchive) continue;
    lost.push(...inArchive);
    // With no badge to charge it to, no badge would warn of it.
    if (inArchive.length === 0) log.warn(`${archive.file.path}: ${archive.problem}`);
  }
  return lost;
}

async function pathsOfReports(files: CollectedFile[]): Promise<string[]> {
  const paths: string[] = [];
  for (const file of files) {
    // The file was just read whole, so only its gzip can fail, and then it is no report to mention.
    if (await recognise(file).catch(() => undefined)) paths.push(file.path);
  }
  return paths;
}

/** One line for each artifact or top folder, since a project may track hundreds of fixtures. */
export function skippedAsTracked(paths: string[]): Skipped[] {
  return [...groupBy(paths.toSorted(), (path) => path.split('/')[0]).values()].map(([first, ...others]) => ({
    what: others.length > 0 ? `${first} (and ${others.length} more)` : `${first}`,
    why: 'the repository tracks it, unchanged. Name it in "reports" to have it count',
  }));
}
