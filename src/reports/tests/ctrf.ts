import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, optionalCount, requiredCount, textAt } from '../input/json-values.js';
import { workspacePath } from '../workspace-path.js';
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
      const status = at(test, 'status');
      const suite =
        textAt(test, 'suite') ||
        arrayItems(at(test, 'suite'))
          .filter((part) => typeof part === 'string')
          .join(' > ');
      const file = workspacePath(textAt(test, 'filePath')).path;
      counter.addNamed(
        suite,
        file,
        textAt(test, 'name'),
        status === 'passed' || status === 'failed' ? status : 'skipped',
      );
    }
    const summary = at(document, 'results', 'summary');
    return counter.finish({
      passed: requiredCount(summary, 'passed'),
      failed: requiredCount(summary, 'failed'),
      skipped: optionalCount(summary, 'skipped') + optionalCount(summary, 'pending') + optionalCount(summary, 'other'),
    });
  },
};
