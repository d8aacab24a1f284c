import { join } from 'node:path';
import { MANIFEST_PATH, type Publication } from '../../badges/publication.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { entryKindAt, readIfExists, removeFile, staysInside, writeAtomically } from '../../platform/workspace/files.js';
import { type Destination, filesToWrite, type Occupant, retiredFiles } from './ownership.js';
import { readStored } from './stored.js';

export interface DirectoryChanges {
  folder: string;
  writes: Map<string, Buffer>;
  removals: string[];
}

export function readDirectory(folder: string): Promise<Publication | undefined> {
  return readStored(diskTree(folder).read, `in ${folder}`);
}

/** Whether the folder has something at `path` that its manifest does not list. */
export async function isForeignIn(folder: string, path: string): Promise<boolean> {
  if (entryKindAt(join(folder, path)) === 'nothing') return false;
  // A manifest that cannot be read is reported when the folder is written.
  const stored = await readDirectory(folder).catch(() => undefined);
  return !stored?.manifest.files.includes(path);
}

/** What it takes to bring an output directory up to date. `setting` names the input or flag that chose it. */
export async function planDirectory(
  folder: string,
  files: ReadonlyMap<string, Buffer>,
  setting: string,
): Promise<DirectoryChanges> {
  const destination: Destination = {
    owned: (await readDirectory(folder))?.manifest.files ?? [],
    occupant: (path, content) => occupantOf(folder, path, content),
    place: `in ${folder}`,
    setting,
  };
  return { folder, writes: await filesToWrite(files, destination), removals: await retiredFiles(files, destination) };
}

/** Synchronous, so that Ctrl-C cannot come between two files. */
export function applyDirectory({ folder, writes, removals }: DirectoryChanges): void {
  for (const path of removals) removeFile(join(folder, path));
  // The manifest goes first: if the process is killed, the next run still knows every file as its own.
  const inOrder = [...writes].sort(([a], [b]) => Number(b === MANIFEST_PATH) - Number(a === MANIFEST_PATH));
  for (const [path, content] of inOrder) writeAtomically(join(folder, path), content);
}

async function occupantOf(folder: string, path: string, content: Buffer): Promise<Occupant> {
  const location = join(folder, path);
  if (!(await staysInside(folder, path))) return 'blocked';
  const kind = entryKindAt(location);
  if (kind === 'nothing') return 'nothing';
  if (kind !== 'file') return 'blocked';
  return (await readIfExists(location))?.equals(content) ? 'same' : 'different';
}
