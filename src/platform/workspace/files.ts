import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { hasCode } from '../../support/errors.js';
import { holdInterrupt } from '../interrupt.js';

/** Like the other calls here it reads synchronously: a trip through the thread pool costs more than a small file. */
export async function readIfExists(path: string): Promise<Buffer | undefined> {
  try {
    return readFileSync(path);
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR')) return undefined;
    throw error;
  }
}

/**
 * Replaces a file in one step, keeping its mode and writing through a symbolic link.
 * It is synchronous so that Ctrl-C cannot come between the write and the rename.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  holdInterrupt();
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content);
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function removeFile(path: string): void {
  rmSync(path);
}

/** What stands at a path, without following a symbolic link. `other` is a folder, a link, or a path that cannot be. */
export function entryKindAt(path: string): 'nothing' | 'file' | 'other' {
  try {
    return lstatSync(path).isFile() ? 'file' : 'other';
  } catch (error) {
    return hasCode(error, 'ENOENT') ? 'nothing' : 'other';
  }
}

/** Whether `path`, taken from `root`, stays below it once symbolic links are followed. It need not exist yet. */
export async function staysInside(root: string, path: string): Promise<boolean> {
  const [realRoot, realTarget] = [followLinks(resolve(root)), followLinks(resolve(root, path))];
  if (realRoot === undefined || realTarget === undefined) return false;
  const way = relative(realRoot, realTarget);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Undefined for a path through a broken link: there is no telling where a write would land. */
function followLinks(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!hasCode(error, 'ENOENT', 'ENOTDIR', 'ELOOP')) throw error;
    if (isLink(path)) return undefined;
    const parent = followLinks(dirname(path));
    return parent && join(parent, basename(path));
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // Nothing is there, or one of its folders is at fault, which the caller looks at next.
    return false;
  }
}

export function toPosixPath(path: string): string {
  return path.split(sep).join('/');
}
