import { UsageError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';

/** Something wrong at a key of the configuration. */
export interface ConfigProblem {
  /** The keys that lead to it from the top of the file. */
  path: string[];
  message: string;
}

/** Every problem that was found, one in each of `lines`, so that the action can list them with those of its inputs. */
export class ProblemsError extends UsageError {
  constructor(
    code: string,
    readonly lines: string[],
  ) {
    const hint = `Nothing was written. Correct ${lines.length > 1 ? 'these' : 'this'} and run again.`;
    super(code, listProblems(lines), hint);
  }
}

function listProblems(lines: string[]): string {
  const list = lines.join('\n');
  return lines.length > 1 ? `${lines.length} problems:\n${list}` : list;
}

/** A sentence that suggests the nearest valid word, or else lists all of them. */
export function suggestionFor(word: string, valid: readonly string[]): string {
  const guess = nearest(word, valid);
  return guess ? `Did you mean "${guess}"?` : `Use one of: ${valid.join(', ')}.`;
}
