import type { JsonFormat } from '../format.js';
import { has, optionalCount, requiredList, textAt } from '../input/json-values.js';
import { outcomeOfStatus, type StatusWords } from './statuses.js';
import { TestCounter } from './test-counter.js';

const STATUSES: StatusWords = { passed: ['passed'], failed: ['failed'], skipped: ['pending', 'skipped'] };

export const rspecJson: JsonFormat = {
  name: 'rspec-json',
  topic: 'tests',
  syntax: 'json',
  key: 'examples',
  // The summary comes after the examples.
  recognises: (beginning) =>
    (has(beginning, 'examples') && has(beginning, 'summary', 'example_count')) ||
    ['full_description', 'status'].every((key) => has(beginning, 'examples', 0, key)),
  read(document, context) {
    const counter = new TestCounter(context);
    for (const example of requiredList(document, 'examples')) {
      const outcome = outcomeOfStatus(textAt(example, 'status'), STATUSES);
      counter.addNamed('', '', textAt(example, 'full_description'), outcome, textAt(example, 'file_path'));
    }
    const errors = optionalCount(document, 'summary', 'errors_outside_of_examples_count');
    return counter.finishAtLeast({ ...counter.counts, failed: counter.counts.failed + errors });
  },
};
