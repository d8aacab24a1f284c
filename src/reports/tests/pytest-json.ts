import type { JsonFormat } from '../format.js';
import { at, has, optionalList, requiredCount, requiredEntries, textAt } from '../input/json-values.js';
import type { TestCounts } from '../report.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

const OUTCOME_WORDS = new Map<string, TestOutcome>([
  ['passed', 'passed'],
  ['xpassed', 'passed'],
  // A test keeps this outcome if a later attempt passes.
  ['rerun', 'passed'],
  ['subtests passed', 'passed'],
  ['failed', 'failed'],
  ['error', 'failed'],
  ['skipped', 'skipped'],
  ['xfailed', 'skipped'],
]);

/** All tests passed, or there were none. */
const EXITS_WITHOUT_FAILURE: unknown[] = [0, 5];

/** What the plug-in pytest-json-report writes. */
export const pytestJson: JsonFormat = {
  name: 'pytest-json',
  topic: 'tests',
  syntax: 'json',
  key: 'exitcode',
  recognises: (beginning) =>
    has(beginning, 'created') && has(beginning, 'exitcode') && has(beginning, 'summary', 'total'),
  read(document, context) {
    const counter = new TestCounter(context);
    for (const test of optionalList(document, 'tests')) {
      addNode(counter, textAt(test, 'nodeid'), OUTCOME_WORDS.get(textAt(test, 'outcome')) ?? 'skipped');
      if (at(test, 'outcome') === 'rerun') counter.noteRetry();
    }
    const stated = summaryOf(document);
    for (const collector of optionalList(document, 'collectors')) {
      if (at(collector, 'outcome') !== 'failed') continue;
      addNode(counter, textAt(collector, 'nodeid'), 'failed');
      stated.failed++;
    }
    if (EXITS_WITHOUT_FAILURE.includes(at(document, 'exitcode'))) return counter.finish(stated);
    counter.failRun();
    return counter.finish({ ...stated, failed: Math.max(1, stated.failed) });
  },
};

function summaryOf(document: unknown): TestCounts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const [word] of requiredEntries(document, 'summary')) {
    const outcome = OUTCOME_WORDS.get(word);
    if (outcome) counts[outcome] += requiredCount(document, 'summary', word);
  }
  return counts;
}

/** Names `tests/a.py::Sums::adds[1]` as pytest's JUnit does: `adds[1]` of the class `tests.a.Sums`. */
function addNode(counter: TestCounter, nodeId: string, outcome: TestOutcome): void {
  const [path = ''] = nodeId.split('[', 1);
  const [file = '', ...inner] = path.split('::');
  const names = [file.replace(/\.py$/, '').replaceAll('/', '.'), ...inner];
  counter.addNamed('', names.slice(0, -1).join('.'), `${names.at(-1)}${nodeId.slice(path.length)}`, outcome);
}
