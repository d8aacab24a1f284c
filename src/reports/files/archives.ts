// What an archive's name, first bytes and entries say about it.
import { posix } from 'node:path';
import { type CollectedFile, isNamedLikeArchive } from '../../support/collected-file.js';
import { groupBy } from '../../support/group-by.js';
import { fingerprintsOf } from '../fingerprint.js';
import { headOf, unpack } from '../input/decode.js';
import { suggestsReports, topicOfName } from './names.js';

/** An artifact or archive past this size is opened only if its name suggests reports, or the user names it. */
export const LARGE_ARCHIVE_BYTES = 25 * 1024 * 1024;
export const TAR_BLOCK_BYTES = 512;
const TAR_MAGIC_OFFSET = 257;

/** A release's folder is named for its version, branch or commit. */
const RELEASE_FOLDER = /^[^/]*(?:[-_@]v?\d+\.\d[^/]*|-(?:main|master|[\da-f]{7,40}))\//;
const MANIFEST =
  /^(?:[^/]+\/)?(?:package\.json|PKG-INFO|pyproject\.toml|setup\.py|Cargo\.toml|go\.mod|pom\.xml|composer\.json|Gemfile|CMakeLists\.txt|Makefile)$/;
const README_OR_LICENCE = /^[^/]+\/(?:README|LICEN[CS]E|COPYING)(?:\.\w+)?$/;
const SAMPLE_FOLDER = /(?:^|\/)(?:examples?|samples?|docs?|demos?|vendor|third[-_]party)\//i;
/** A jar, a wheel, an office document, and a trace of Playwright's. */
const PACKAGE_FILE = /^(?:META-INF\/MANIFEST\.MF|[^/]+\.dist-info\/WHEEL|\[Content_Types\]\.xml|[\w-]+\.trace)$/;
const FOREIGN_FOLDER = /(?:^|\/)(?:node_modules|site-packages|\.git|__MACOSX|[^/]+\.dist-info)\//;

export type ArchiveKind = 'zip' | 'tar';

/** Jars, wheels and documents are zips too, but their endings say that they are something else. */
export function mayBeArchive({ path }: CollectedFile): boolean {
  const hasEnding = /\.[a-z]\w*$/i.test(path);
  return !hasEnding || isNamedLikeArchive(path) || /\.gz$/i.test(path);
}

export async function archiveKindOf(file: CollectedFile): Promise<ArchiveKind | undefined> {
  const head = await headOf(unpack(file), TAR_BLOCK_BYTES);
  if (['504b0304', '504b0506'].includes(head.toString('hex', 0, 4))) return 'zip';
  if (head.toString('latin1', TAR_MAGIC_OFFSET).startsWith('ustar')) return 'tar';
  const isEmptyTar = isNamedLikeArchive(file.path) && head.equals(Buffer.alloc(TAR_BLOCK_BYTES));
  return isEmptyTar ? 'tar' : undefined;
}

/** Whether this entry shows that its archive is a package or a release. The reports in those are not of this run. */
export function showsPackage(entry: string, archive: string): boolean {
  if (PACKAGE_FILE.test(entry)) return true;
  const isFromNpm = entry.startsWith('package/') && /\d\.tgz$/.test(archive);
  if (isFromNpm || entry === 'package/package.json') return true;
  return RELEASE_FOLDER.test(entry) && (MANIFEST.test(entry) || README_OR_LICENCE.test(entry));
}

/**
 * The entries that are worth opening. An archive of a project's sources may be a workspace with results in it, but its
 * thousands of other files are none, and neither are its samples.
 */
export function worthOpening(entries: CollectedFile[], archive: string): CollectedFile[] {
  const innerPathOf = (entry: CollectedFile): string => entry.path.slice(`${entry.archive}/`.length);
  const holdsSources = entries.some((entry) => MANIFEST.test(innerPathOf(entry)));
  if (!holdsSources || isNamedForReports(archive)) return entries;
  return entries.filter((entry) => {
    const path = innerPathOf(entry);
    if (SAMPLE_FOLDER.test(path)) return false;
    return topicOfName(path) !== undefined || suggestsReports(posix.basename(path));
  });
}

export function isForeign(entry: string): boolean {
  return FOREIGN_FOLDER.test(entry);
}

/** Whether an archive's own name says that it holds reports. `pytest-cov-4.1.0.tar.gz` is a release, whatever its words. */
export function isNamedForReports(path: string): boolean {
  const name = posix.basename(path);
  return suggestsReports(name) && !/[-_]v?\d+\.\d+\.\d+/.test(name);
}

/** The files from archives that also lie unpacked in the same artifact or project. */
export async function unpackedElsewhere(inner: CollectedFile[], loose: CollectedFile[]): Promise<Set<CollectedFile>> {
  const likenessOf = (file: CollectedFile): string =>
    JSON.stringify([file.run?.id, file.artifact, file.size, posix.basename(file.path)]);
  const looseByLikeness = groupBy(loose, likenessOf);
  const candidates = inner.filter((file) => looseByLikeness.has(likenessOf(file)));
  const originals = [...new Set(candidates.map(likenessOf))].flatMap((likeness) => looseByLikeness.get(likeness) ?? []);
  const fingerprints = await fingerprintsOf([...candidates, ...originals]);

  const keyOf = (file: CollectedFile, path: string): string => `${likenessOf(file)} ${fingerprints.get(file)} ${path}`;
  const known = new Set<string>();
  for (const file of originals.filter((original) => fingerprints.has(original))) {
    // The archive may have been made in any folder above the file.
    const segments = file.path.split('/');
    for (let start = 0; start < segments.length; start++) known.add(keyOf(file, segments.slice(start).join('/')));
  }
  return new Set(candidates.filter((file) => known.has(keyOf(file, file.path.slice(`${file.archive}/`.length)))));
}
