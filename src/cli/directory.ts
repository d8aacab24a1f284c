import { relative, resolve } from 'node:path';
import { Argument } from 'commander';
import type { DirectoryChanges } from '../output/delivery/directory.js';
import { isDirectory } from '../platform/workspace/stat.js';
import { UsageError } from '../support/errors.js';
import { plural } from '../support/words.js';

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

/** What a command did to its output directory, or would have done. */
export function describeChanges({ folder, writes, removals }: DirectoryChanges, dryRun: boolean | undefined): string {
  const count = writes.size + removals.length;
  const nearby = relative('.', folder) || 'the current directory';
  const place = nearby.startsWith('..') ? folder : nearby;
  if (count === 0) return `Nothing to change in ${place}.`;
  return `${dryRun ? 'Would change' : 'Changed'} ${plural(count, 'file')} in ${place}.`;
}
