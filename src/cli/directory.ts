import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Argument } from 'commander';
import { UsageError } from '../support/errors.js';

export function projectArgument(): Argument {
  return new Argument('[dir]', 'the project (default: the current directory)');
}

/** A command's `[dir]` argument as an absolute path. */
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
