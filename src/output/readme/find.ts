import { posix } from 'node:path';
import type { FileTree } from '../../support/file-tree.js';
import type { Markup } from '../markup.js';

export interface ReadmeFile {
  path: string;
  /** Undefined for a README that is yet to be written. */
  bytes: Buffer | undefined;
}

/** Where GitHub looks for the README to show, in its order. */
const FOLDERS = ['.github', '', 'docs'];

const MARKUPS = new Map<string, Markup>([
  ...['.md', '.markdown', '.mdown', '.mkdn', '.mkd'].map((extension) => [extension, 'markdown'] as const),
  ...['.rst', '.rest'].map((extension) => [extension, 'rst'] as const),
  ...['.adoc', '.asciidoc', '.asc'].map((extension) => [extension, 'asciidoc'] as const),
]);

/** The best first. GitHub also shows those from `.org` on, but a block cannot be written in them. */
const EXTENSIONS = [
  ...MARKUPS.keys(),
  '.org',
  '.textile',
  '.rdoc',
  '.pod',
  '.creole',
  '.mediawiki',
  '.wiki',
  '.txt',
  '',
];

export function markupOf(path: string): Markup | undefined {
  return MARKUPS.get(posix.extname(path).toLowerCase());
}

/** The README at `path`, or else the one that GitHub shows, or else the place for a new one. */
export async function findReadme(tree: FileTree, path?: string): Promise<ReadmeFile> {
  if (path) return { path: posix.normalize(path), bytes: await tree.read(posix.normalize(path)) };
  for (const folder of FOLDERS) {
    const names = (await tree.list(folder)).filter((entry) => !entry.isFolder).map((entry) => entry.name);
    const [name] = EXTENSIONS.flatMap((extension) =>
      names.filter((name) => name.toLowerCase() === `readme${extension}`),
    );
    if (name) return findReadme(tree, posix.join(folder, name));
  }
  return { path: 'README.md', bytes: undefined };
}
