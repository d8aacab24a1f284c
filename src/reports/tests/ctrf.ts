import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, optionalCount, requiredCount, textAt } from '../input/json-values.js';
import { TestCounter } from './test-counter.js';

export const ctrf: JsonFormat = {
  name: 'ctrf',
  topic: 'tests',
  syntax: 'json',
  key: 'passed',
  recognises(beginning) {
    const results = at(beginning, 'results');
    const isSummarised = has(results, 'summary', 'passed') && (has(results, 'tool') || has(results, 'tests'));
    return at(beginning, 'reportFormat') === 'CTRF' || isSummarised || has(results, 'tool', 'name');
  },
  read(document, context) {
    const counter = new TestCounter(context);
    for (const test of arrayItems(at(document, 'results', 'tests'))) {
      // The summary gives the figure, so a status of a reporter's own does no harm.
      const status = at(test, 'status');
      const outcome = status === 'passed' || status === 'failed' ? status : 'skipped';
      counter.addNamed(suiteOf(test), '', textAt(test, 'name'), outcome, textAt(test, 'filePath'));
      const isRetried = at(test, 'flaky') === true || Number(at(test, 'retries')) > 0;
      if (isRetried && outcome === 'passed') counter.noteRetry();
    }
    const summary = at(document, 'results', 'summary');
    return counter.finish({
      passed: requiredCount(summary, 'passed'),
      failed: requiredCount(summary, 'failed'),
      skipped: optionalCount(summary, 'skipped') + optionalCount(summary, 'pending') + optionalCount(summary, 'other'),
    });
  },
};

/** `suite` is one name, or a list of nested ones. */
function suiteOf(test: unknown): string {
  const suite = at(test, 'suite');
  if (typeof suite === 'string') return suite;
  const names = arrayItems(suite).filter((name) => typeof name === 'string');
  return names.join(' > ');
}
