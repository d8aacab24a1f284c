import { malformed } from '../errors.js';
import type { JsonFormat } from '../format.js';
import { arrayItems, at, has, optionalCount, optionalList, requiredList, textAt } from '../input/json-values.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

const SKIPPED = ['skipped', 'pending', 'todo', 'disabled', 'focused'];

/** Jest's `--json`, which Vitest writes too. The list counts, since Vitest's `numPassedTests` can include skips. */
export const jestJson: JsonFormat = {
  name: 'jest-json',
  topic: 'tests',
  syntax: 'json',
  key: 'numTotalTests',
  recognises: (beginning) =>
    has(beginning, 'numTotalTestSuites') ||
    has(beginning, 'numFailedTestSuites') ||
    (has(beginning, 'numTotalTests') && has(beginning, 'testResults')) ||
    has(beginning, 'testResults', 0, 'assertionResults'),
  read(document, context) {
    const counter = new TestCounter(context);
    for (const file of requiredList(document, 'testResults')) {
      const path = textAt(file, 'name') || textAt(file, 'testFilePath');
      // Jest gives its reporters and result processors the same list under another key.
      const tests = optionalList(file, has(file, 'testResults') ? 'testResults' : 'assertionResults');
      for (const test of tests) {
        counter.addNamed('', '', nameOf(test), outcomeOf(test), path);
        if (Number(at(test, 'invocations')) > 1 && outcomeOf(test) === 'passed') counter.noteRetry();
      }

      const hasFailedTest = tests.some((test) => outcomeOf(test) === 'failed');
      if (hasFailed(file) && !hasFailedTest) counter.addNamed('', '', '', 'failed', path);
    }
    if (hasRunFailed(document)) counter.failRun();
    return counter.finish();
  },
};

function nameOf(test: unknown): string {
  const titles = [...arrayItems(at(test, 'ancestorTitles')), textAt(test, 'title')];
  return textAt(test, 'fullName').trim() || titles.join(' ').trim();
}

function outcomeOf(test: unknown): TestOutcome {
  const status = textAt(test, 'status');
  if (status === 'passed' || status === 'failed') return status;
  if (SKIPPED.includes(status)) return 'skipped';
  throw malformed('a test has a "status" that neither Jest nor Vitest writes');
}

/** A file fails with no failed test if it does not load, or if a hook throws. */
function hasFailed(file: unknown): boolean {
  return at(file, 'status') === 'failed' || Boolean(at(file, 'testExecError'));
}

function hasRunFailed(document: unknown): boolean {
  if (at(document, 'runExecError') || at(document, 'wasInterrupted') === true) return true;
  if (optionalCount(document, 'numRuntimeErrorTestSuites') > 0) return true;
  // `success` is also false if no test file was found, and in what reporters get, before Jest has set it.
  return at(document, 'success') === false && has(document, 'testResults', 0, 'assertionResults');
}
