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

/** Every file that a repository tracks: its path from the root, and the id that git gives its content, or `''`. */
export type TrackedFiles = ReadonlyMap<string, string>;
