import { malformed } from '../errors.js';
import { excerpt } from '../input/bytes.js';
import type { TestOutcome } from './outcome-list.js';

/** A format's words for each outcome. */
export type StatusWords = Record<TestOutcome, string[]>;

/** A test with no status has not run. An unknown word is an error, since it may stand for a failure. */
export function outcomeOfStatus(status: string, words: StatusWords): TestOutcome {
  if (words.passed.includes(status)) return 'passed';
  if (words.failed.includes(status)) return 'failed';
  if (words.skipped.includes(status) || status === '') return 'skipped';
  throw malformed(`a test has the unknown status ${excerpt(Buffer.from(status), 0)}`);
}
