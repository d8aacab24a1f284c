import { posix } from 'node:path';
import picomatch from 'picomatch';
import { messageOf } from '../../support/errors.js';
import type { FileTree, TreeEntry } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import { remember } from '../../support/remember.js';
import { decodeTextFile } from '../../support/text-file.js';
import { Field } from './fields.js';

/** A file that is being read. */
export interface Source {
  path: string;
  text: string;
  /** False for a file in a legacy code page, whose letters beyond ASCII are a guess. */
  isUnicode: boolean;
  /** The file's structure. What later proves to have the wrong shape is a warning that names the file. */
  parse(syntax: (text: string) => unknown): Field;
}

/** A project's files for the detectors. In the action each read is a fetch, so only listed files are read. */
export class ProjectFiles {
  private readonly listings = new Map<string, Promise<TreeEntry[]>>();
  private readonly warnings = new Set<string>();

  constructor(
    private readonly tree: FileTree,
    private readonly log: Log,
  ) {}

  /** Paths in `folder` that match, in any letter case. Only the last segment is a glob; ending in `/`, it finds folders. */
  async find(pattern: string, folder = ''): Promise<string[]> {
    const { dir, base } = posix.parse(pattern);
    const parent = [folder, dir].filter(Boolean).join('/');
    const matches = picomatch(base, { dot: true, nocase: true });
    return (await this.list(parent))
      .filter(({ name, isFolder }) => isFolder === pattern.endsWith('/') && matches(name))
      .map(({ name }) => posix.join(parent, name));
  }

  /** What `reader` makes of a file. If it throws, the file is skipped with a warning. */
  async read<T>(path: string, reader: (source: Source) => T): Promise<T | undefined> {
    const bytes = await this.tree.read(path);
    if (!bytes) return undefined;
    const { text, isUnicode } = decodeTextFile(bytes);
    const complain = (problem: string): void => this.warn(`${path}: ${problem}, so it is ignored.`);
    try {
      return reader({ path, text, isUnicode, parse: (syntax) => new Field(syntax(text), complain) });
    } catch (error) {
      const cause = messageOf(error).split('\n', 1).join().replace(/[:.]$/, '');
      this.warn(`${path} cannot be parsed, so it is skipped: ${cause}.`);
      return undefined;
    }
  }

  /** Reads each file that matches. */
  async readAll<T>(pattern: string, reader: (source: Source) => T, folder = ''): Promise<NonNullable<T>[]> {
    const results: NonNullable<T>[] = [];
    for (const path of await this.find(pattern, folder)) {
      const result = await this.read(path, reader);
      if (result !== undefined && result !== null) results.push(result);
    }
    return results;
  }

  /** Says each thing once, however often a file is read. */
  warn(message: string): void {
    if (!this.warnings.has(message)) this.log.warn(message);
    this.warnings.add(message);
  }

  private list(folder: string): Promise<TreeEntry[]> {
    return remember(this.listings, folder, () => this.listIfPresent(folder));
  }

  private async listIfPresent(folder: string): Promise<TreeEntry[]> {
    // A script's `cd /tmp` leaves the project.
    if (posix.isAbsolute(folder)) return [];
    const { dir, base } = posix.parse(folder);
    const isPresent = folder === '' || (await this.list(dir)).some(({ name, isFolder }) => isFolder && name === base);
    return isPresent ? this.tree.list(folder) : [];
  }
}
