import type { FileTree } from '../../support/file-tree.js';

export const DEFAULT_CHANGELOG = 'CHANGELOG.md';

const PLACES = [
  ['', DEFAULT_CHANGELOG],
  ['', 'changelog.md'],
  ['docs', 'CHANGELOG.md'],
  ['', 'CHANGELOG'],
  ['', 'CHANGES.md'],
  ['', 'HISTORY.md'],
  ['', 'NEWS.md'],
] as const;

/**
 * The project's changelog. Names are matched against the folder's listing, so that every file system gives the same
 * answer. Another letter case (`Changelog.md`) counts when no name matches exactly.
 */
export async function findChangelog(tree: FileTree): Promise<{ path: string; bytes: Buffer } | undefined> {
  const listings = { '': await tree.list(''), docs: await tree.list('docs') };
  for (const fold of [(name: string) => name, (name: string) => name.toLowerCase()]) {
    for (const [folder, wanted] of PLACES) {
      const entry = listings[folder].find(({ name, isFolder }) => !isFolder && fold(name) === fold(wanted));
      if (!entry) continue;
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      const bytes = await tree.read(path);
      if (bytes) return { path, bytes };
    }
  }
  return undefined;
}
