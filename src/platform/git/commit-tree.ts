import { posix } from 'node:path';
import type { FileTree, TreeEntry } from '../../support/file-tree.js';
import { remember } from '../../support/remember.js';
import { compareText } from '../../support/words.js';
import type { Git } from './git.js';

export interface GitEntry extends TreeEntry {
  mode: string;
  id: string;
}

export type BlobReader = (id: string) => Promise<Buffer>;

const SYMBOLIC_LINK = '120000';
const MAX_LINKS_FOLLOWED = 8;

export function isPlainFile(entry: GitEntry): boolean {
  return entry.mode.startsWith('100');
}

/** The files of a commit. In a partial clone, only those that are read are fetched. */
export class CommitTree implements FileTree {
  private readonly folders = new Map<string, Promise<GitEntry[]>>();
  private readonly blobs = new Map<string, Promise<Buffer>>();

  constructor(
    private readonly git: Git,
    /** Undefined for a branch that does not exist yet, which has no files. */
    readonly commit: string | undefined,
    private readonly readBlob: BlobReader = (id) => git.bytes(['cat-file', 'blob', id]),
  ) {}

  list(folder: string): Promise<GitEntry[]> {
    return remember(this.folders, folder, async () => {
      const entry = folder === '' ? undefined : await this.entry(folder);
      const tree = folder === '' ? this.commit : entry?.isFolder && entry.id;
      return tree ? parseTree(await this.git.text(['ls-tree', '-z', '--full-tree', tree])) : [];
    });
  }

  async entry(path: string): Promise<GitEntry | undefined> {
    const { dir, base } = posix.parse(path);
    return (await this.list(dir)).find(({ name }) => name === base);
  }

  async read(path: string): Promise<Buffer | undefined> {
    const target = await this.followLinks(path);
    const entry = target === undefined ? undefined : await this.entry(target);
    return entry && isPlainFile(entry) ? this.blob(entry.id) : undefined;
  }

  /** The path that `path` stands for. Undefined if a link leads out of the repository, or in a circle. */
  async followLinks(path: string, linksLeft = MAX_LINKS_FOLLOWED): Promise<string | undefined> {
    const steps = path.split('/');
    for (let depth = 1; depth <= steps.length; depth += 1) {
      const entry = await this.entry(steps.slice(0, depth).join('/'));
      if (entry?.mode !== SYMBOLIC_LINK) continue;
      const target = (await this.blob(entry.id)).toString();
      const next = posix.join(...steps.slice(0, depth - 1), target, ...steps.slice(depth));
      const leaves = posix.isAbsolute(target) || next.split('/')[0] === '..';
      return leaves || linksLeft === 0 ? undefined : this.followLinks(next, linksLeft - 1);
    }
    return path;
  }

  private blob(id: string): Promise<Buffer> {
    return remember(this.blobs, id, () => this.readBlob(id));
  }
}

function parseTree(listing: string): GitEntry[] {
  const entries = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)\0/g)];
  return entries
    .map(([, mode = '', type, id = '', name = '']) => ({ name, isFolder: type === 'tree', mode, id }))
    .sort((a, b) => compareText(a.name, b.name));
}
