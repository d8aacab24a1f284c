import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hasCode } from '../../support/errors.js';
import type { FileTree } from '../../support/file-tree.js';
import { compareText } from '../../support/words.js';
import { readIfExists, staysInside } from './files.js';

export function diskTree(root: string): FileTree {
  return {
    async list(folder) {
      try {
        const entries = readdirSync(join(root, folder), { withFileTypes: true });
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
