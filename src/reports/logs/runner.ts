import { sum } from '../../support/numbers.js';
import type { Tally } from './tally.js';

/** A pattern for a line, which starts with `^`, and what to do with its groups. A group that did not match is empty. */
export type LineRule = [pattern: RegExp, read: (...groups: string[]) => unknown];

/** A test runner or a coverage tool, as it shows in a log. */
export interface LogRunner {
  name: string;
  /** Called anew for each step or package, so the rules may keep state between lines. */
  rules(tally: Tally): LineRule[];
}

/** Adds up the numbers before these words, as in `3 passed, 1 skipped`. */
export function numberBefore(text: string, ...words: string[]): number {
  return sumOfMatches(text, `(\\d+) (?:${words.join('|')})\\b`);
}

/** Adds up the numbers after these labels, as in `Failures: 1, Errors: 2` and `failures=1, errors=2`. */
export function numberAfter(text: string, ...labels: string[]): number {
  return sumOfMatches(text, `(?:^|, )(?:${labels.join('|')})[:=] *(\\d+)`);
}

function sumOfMatches(text: string, pattern: string): number {
  return sum([...text.matchAll(new RegExp(pattern, 'g'))].map((match) => Number(match[1])));
}
