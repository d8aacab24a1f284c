import { UsageError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { plural } from '../support/words.js';

/** Something wrong at a key of the configuration. */
export interface ConfigProblem {
  path: string[];
  problem: string;
}

/** Carries its lines apart, so that the action can list them with those of the inputs. */
export class ProblemsError extends UsageError {
  constructor(
    code: string,
    readonly lines: string[],
  ) {
    const heading = lines.length > 1 ? `${plural(lines.length, 'mistake')}:\n` : '';
    super(
      code,
      heading + lines.join('\n'),
      `Nothing was written. Correct ${heading ? 'these' : 'this'} and run again.`,
    );
  }
}

/** A sentence that offers the nearest valid word, or else all of them. */
export function suggestionFor(word: string, valid: readonly string[]): string {
  const guess = nearest(word, valid);
  return guess ? `Did you mean "${guess}"?` : `Use one of: ${valid.join(', ')}.`;
}
