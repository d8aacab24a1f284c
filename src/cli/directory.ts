import { resolve } from 'node:path';
import { Argument } from 'commander';
import { isDirectory } from '../platform/workspace/stat.js';
import { UsageError } from '../support/errors.js';

export function projectArgument(): Argument {
  return new Argument('[dir]', 'the project (default: the current directory)');
}

/** A command's `[dir]` argument as an absolute path. */
export function existingDirectory(argument = '.'): string {
  if (!isDirectory(argument)) {
    throw new UsageError(
      'no-such-directory',
      `${argument} is not a directory.`,
      'Name an existing directory, or leave it out to use the current one.',
    );
  }
  return resolve(argument);
}
