import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { readIfExists, staysInside } from '../platform/workspace/files.js';
import { hasCode } from './errors.js';
import { compareText } from './words.js';

export interface TreeEntry {
  name: string;
  isFolder: boolean;
}

/** A project's files, on disk or in a commit. Paths have forward slashes and start at the project's root. */
export interface FileTree {
  /** A folder's entries, sorted by name; none if it is absent. The root is `''`. */
  list(folder: string): Promise<TreeEntry[]>;
  /** Undefined if there is no such file, or if a symbolic link leads out of the project. */
  read(path: string): Promise<Buffer | undefined>;
}

export function diskTree(root: string): FileTree {
  return {
    async list(folder) {
      try {
        const entries = await readdir(join(root, folder), { withFileTypes: true });
        return entries
          .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
          .sort((a, b) => compareText(a.name, b.name));
      } catch (error) {
        if (hasCode(error, 'ENOENT', 'ENOTDIR')) return [];
        throw error;
      }
    },
    async read(path) {
      return (await staysInside(root, path)) ? readIfExists(join(root, path)) : undefined;
    },
  };
}
