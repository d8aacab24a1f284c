import { readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, posix, relative, resolve } from 'node:path';
import type { CollectedFile } from '../../support/collected-file.js';
import { hasCode } from '../../support/errors.js';
import { diskFile } from './disk-file.js';
import { staysInside, toPosixPath } from './files.js';

/** Other people's packages ship reports and SBOMs of their own. */
const FOREIGN_FOLDERS = new Set(['.git', 'node_modules', 'site-packages']);

/** The files below `root` that the globs match, and the archives in which they may match one. */
export async function filesMatching(root: string, globs: readonly string[]): Promise<CollectedFile[]> {
  if (globs.length === 0) return [];
  const { archiveIn, archiveMatcher, globBases, pathMatcher } = await import('../../support/glob.js');
  const paths = new Set<string>();
  for (const base of globBases(globs).map((path) => archiveIn(path) ?? path)) {
    if (!(await staysInside(root, base))) continue;
    for (const path of [base, ...(await walk(root, base, { intoRepositories: true }))]) paths.add(path);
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

/** The paths of the files below `start`. Links to folders are not followed, so there are no loops and no way out. */
export async function walk(
  root: string,
  start: string,
  { intoRepositories }: { intoRepositories: boolean },
): Promise<string[]> {
  const paths: string[] = [];
  const folders = [start];
  for (const folder of folders) {
    const entries = unlessUnreadable(() => readdirSync(join(root, folder), { withFileTypes: true })) ?? [];
    if (!intoRepositories && folder !== start && entries.some(({ name }) => name === '.git')) continue;
    for (const entry of entries) {
      if (FOREIGN_FOLDERS.has(entry.name)) continue;
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) folders.push(path);
      else if (!entry.isSymbolicLink() || (await staysInside(root, path))) paths.push(path);
    }
  }
  return paths;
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
