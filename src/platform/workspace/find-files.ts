import { type Dirent, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import type { CollectedFile } from '../../support/collected-file.js';
import { hasCode } from '../../support/errors.js';
import { type Log, SILENT } from '../../support/log.js';
import { warnOfClosedFolders } from './closed-folders.js';
import { diskFile } from './disk-file.js';
import { staysInside, toPosixPath } from './files.js';

/** Other people's packages ship reports and SBOMs of their own. */
const FOREIGN_FOLDERS = new Set(['.git', 'node_modules', 'site-packages']);

/** The files below `root` that the globs match, and the archives in which they may match one. */
export async function filesMatching(
  root: string,
  globs: readonly string[],
  log: Log = SILENT,
): Promise<CollectedFile[]> {
  if (globs.length === 0) return [];
  const { archiveIn, archiveMatcher, folderMatcher, globBases, pathMatcher } = await import('../../support/glob.js');
  const paths = new Set<string>();
  for (const base of globBases(globs).map((path) => archiveIn(path) ?? path)) {
    if (!(await staysInside(root, base))) continue;
    const found = await walk(root, base, { intoRepositories: true });
    for (const path of [base, ...found.paths]) paths.add(path);
    if (found.closed.length > 0) warnOfClosedFolders(found.closed.filter(folderMatcher(globs)), log);
  }
  const [matches, mayHoldMatch] = [pathMatcher(globs), archiveMatcher(globs)];
  return describeFiles(
    root,
    [...paths].filter((path) => matches(path) || mayHoldMatch(path)),
  );
}

/** A glob as seen from `root`; undefined if it leads outside. */
export async function globInside(root: string, glob: string): Promise<string | undefined> {
  const [, sign = '', pattern = ''] = /^(!?)(.*)$/s.exec(glob) ?? [];
  const inner = isAbsolute(pattern) ? toPosixPath(relative(root, pattern)) : pattern;
  const { globBases } = await import('../../support/glob.js');
  const [base = ''] = globBases([inner]);
  const isInside = !inner.split(/[\\/]/).includes('..') && (await staysInside(root, resolve(root, base)));
  return isInside ? `${sign}${inner || '.'}` : undefined;
}

interface Walk {
  paths: string[];
  /** The folders that this user may not look into. */
  closed: string[];
}

/** The paths of the files below `start`. Links to folders are not followed, so there are no loops and no way out. */
export async function walk(
  root: string,
  start: string,
  { intoRepositories }: { intoRepositories: boolean },
): Promise<Walk> {
  const paths: string[] = [];
  const closed: string[] = [];
  const folders = [start];
  for (const folder of folders) {
    const entries = entriesOf(join(root, folder));
    if (!entries) {
      closed.push(folder);
      continue;
    }
    if (!intoRepositories && folder !== start && entries.some(({ name }) => name === '.git')) continue;
    for (const entry of entries) {
      if (FOREIGN_FOLDERS.has(entry.name)) continue;
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) folders.push(path);
      else if (!entry.isSymbolicLink() || (await staysInside(root, path))) paths.push(path);
    }
  }
  return { paths, closed };
}

/** Undefined without the permission to list the folder, or to reach what it holds. */
function entriesOf(folder: string): Dirent[] | undefined {
  try {
    // Going through "." takes the second permission, which a listing alone does not.
    return readdirSync(`${folder}${sep}.`, { withFileTypes: true });
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return [];
    if (hasCode(error, 'EACCES', 'EPERM')) return undefined;
    throw error;
  }
}

export async function describeFiles(root: string, paths: string[]): Promise<CollectedFile[]> {
  const files: CollectedFile[] = [];
  for (const path of paths) {
    const stats = unlessUnreadable(() => statSync(join(root, path)));
    if (stats?.isFile()) files.push(diskFile(join(root, path), path, stats.size));
  }
  return files;
}

/** The calls are synchronous: for many small folders, a trip through the thread pool costs more than the call. */
function unlessUnreadable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EACCES', 'EPERM')) return undefined;
    throw error;
  }
}
