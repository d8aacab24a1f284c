import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { FileTree, TrackedFiles, TreeEntry } from '../../support/file-tree.js';
import { remember } from '../../support/remember.js';
import { compareText } from '../../support/words.js';
import type { Git } from './git.js';

interface GitEntry extends TreeEntry {
  mode: string;
  id: string;
}

/** Where a commit's folders and files are read from. */
export interface GitObjects {
  /** The entries of a tree, or of a commit's root, sorted by name. */
  listTree(id: string): Promise<GitEntry[]>;
  readBlob(id: string): Promise<Buffer>;
}

export function localObjects(git: Git): GitObjects {
  return {
    listTree: async (id) => parseTree(await git.text(['ls-tree', '-z', '--full-tree', id])),
    readBlob: (id) => git.bytes(['cat-file', 'blob', id]),
  };
}

const SYMBOLIC_LINK = '120000';
const MAX_LINKS_FOLLOWED = 8;

export function isPlainFile(entry: GitEntry): boolean {
  return entry.mode.startsWith('100');
}

export type ObjectFormat = 'sha1' | 'sha256';

/** The hash that a repository names its objects with, going by the id of any one of them. */
export function objectFormatOf(id: string): ObjectFormat {
  return id.length === 64 ? 'sha256' : 'sha1';
}

/** The id that git gives a file with this content. */
export function blobIdOf(content: Buffer, format: ObjectFormat = 'sha1'): string {
  return createHash(format).update(`blob ${content.length}\0`).update(content).digest('hex');
}

/** The files of a commit. In a partial clone, only those that are read are fetched. */
export class CommitTree implements FileTree {
  private readonly folders = new Map<string, Promise<GitEntry[]>>();
  private readonly blobs = new Map<string, Promise<Buffer>>();

  constructor(
    private readonly objects: GitObjects,
    /** Undefined for a branch that does not exist yet, which has no files. */
    readonly commit: string | undefined,
  ) {}

  list(folder: string): Promise<GitEntry[]> {
    return remember(this.folders, folder, async () => {
      if (this.commit === undefined) return [];
      if (folder === '') return this.objects.listTree(this.commit);
      const entry = await this.entry(folder);
      return entry?.isFolder ? this.objects.listTree(entry.id) : [];
    });
  }

  async entry(path: string): Promise<GitEntry | undefined> {
    const { dir, base } = posix.parse(path);
    return (await this.list(dir)).find(({ name }) => name === base);
  }

  async read(path: string): Promise<Buffer | undefined> {
    const target = await this.followLinks(path);
    if (target === undefined) return undefined;
    const entry = await this.entry(target);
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
      const leavesRepository = posix.isAbsolute(target) || next.split('/')[0] === '..';
      if (leavesRepository || linksLeft === 0) return undefined;
      return this.followLinks(next, linksLeft - 1);
    }
    return path;
  }

  private blob(id: string): Promise<Buffer> {
    return remember(this.blobs, id, () => this.objects.readBlob(id));
  }
}

/** Every file of a commit, in one listing. In a partial clone this fetches no file. */
export async function listTrackedFiles(git: Git, commit: string): Promise<TrackedFiles> {
  const listing = await git.text(['ls-tree', '-r', '-z', commit]);
  const files = new Map<string, string>();
  for (const [, id = '', path = ''] of listing.matchAll(/\d+ blob (\w+)\t([^\0]*)\0/g)) files.set(path, id);
  return files;
}

function parseTree(listing: string): GitEntry[] {
  const entries = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)\0/g)];
  return entries
    .map(([, mode = '', type, id = '', name = '']) => ({ name, isFolder: type === 'tree', mode, id }))
    .sort((a, b) => compareText(a.name, b.name));
}
