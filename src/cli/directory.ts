import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../support/errors.js';

/** A command's `[DIR]` argument as an absolute path. */
export function existingDirectory(argument = '.'): string {
  if (!statSync(argument, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      'no-such-directory',
      `${argument} is not a directory.`,
      'Name an existing directory, or leave it out to use the current one.',
    );
  }
  return resolve(argument);
}
