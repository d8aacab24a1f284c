import { relative, resolve } from 'node:path';
import { readIfExists, staysInside, toPosixPath, writeAtomically } from '../../platform/workspace/files.js';
import { exists, isDirectory } from '../../platform/workspace/stat.js';
import { UsageError, UserError } from '../../support/errors.js';

/** `--readme` as a path in the project. It is taken from the project's folder, unless only the current one has it. */
export async function readmePath(folder: string, flag: string | undefined): Promise<string | undefined> {
  if (flag === undefined) return undefined;
  const isFromHere = !exists(resolve(folder, flag)) && exists(flag) && (await staysInside(folder, resolve(flag)));
  const location = isFromHere ? resolve(flag) : resolve(folder, flag);
  if (isDirectory(location)) {
    throw new UsageError('usage', `--readme ${flag} is a directory.`, 'Name a file, such as docs/README.md.');
  }
  const path = toPosixPath(relative(folder, location));
  await requireInside(folder, path);
  return path;
}

/** Throws unless `path` stays in the project, symbolic links included. */
export async function requireInside(folder: string, path: string): Promise<void> {
  if (await staysInside(folder, path)) return;
  throw new UsageError(
    'outside-project',
    `${path} is outside ${folder}, or is a link that leads out of it or nowhere.`,
    'Name a file inside the project, or a DIR that holds this one.',
  );
}

export interface FileEdit {
  /** As it is shown, and as it is found from the project's folder. */
  path: string;
  before: Buffer | undefined;
  after: Buffer;
}

export function isChanged({ before, after }: FileEdit): boolean {
  return !before?.equals(after);
}

/** Writes the files, unless one was edited since its `before` was read. */
export async function writeChanges(folder: string, changes: FileEdit[]): Promise<void> {
  for (const { path, before } of changes) {
    const now = await readIfExists(resolve(folder, path));
    if (now && !before?.equals(now)) {
      throw new UserError(
        'file-changed',
        `${path} has changed meanwhile, so nothing was written.`,
        'Run the command again.',
      );
    }
  }
  for (const { path, after } of changes) writeAtomically(resolve(folder, path), after);
}
