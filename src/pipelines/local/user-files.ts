import { existsSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { readIfExists, staysInside, toPosixPath, writeAtomically } from '../../platform/workspace/files.js';
import { UsageError, UserError } from '../../support/errors.js';

/** `--readme` as a path in the project. It is taken from the project's folder, unless only the current one has it. */
export async function readmeFlag(folder: string, flag: string | undefined): Promise<string | undefined> {
  if (flag === undefined) return undefined;
  const isFromHere =
    !existsSync(resolve(folder, flag)) && existsSync(flag) && (await staysInside(folder, resolve(flag)));
  const location = isFromHere ? resolve(flag) : resolve(folder, flag);
  if (statSync(location, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError('usage', `--readme ${flag} is a directory.`, 'Name a file, such as docs/README.md.');
  }
  const path = toPosixPath(relative(folder, location));
  await refuseOutside(folder, path);
  return path;
}

export async function refuseOutside(folder: string, path: string): Promise<void> {
  if (await staysInside(folder, path)) return;
  throw new UsageError(
    'outside-project',
    `${path} is outside ${folder}, or is a link that leads out of it or nowhere.`,
    'Name a file inside the project, or a DIR that holds this one.',
  );
}

export interface FileChange {
  /** As it is shown, and as it is found from the project's folder. */
  path: string;
  before: Buffer | undefined;
  after: Buffer;
}

/** Writes the files, unless one was edited while the question stood. */
export async function writeChanges(folder: string, changes: FileChange[]): Promise<void> {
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
