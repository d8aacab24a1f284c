import type { XmlFormat } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import { EMPTY_HEADER, type HeaderAttributes, headerOf } from './headers.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

const HEADER: HeaderAttributes = { total: ['total'], failed: ['failures', 'errors'], skipped: ['inconclusive'] };
const FAILURES = ['failure', 'failed', 'error', 'notrunnable', 'cancelled'];
const SKIPS = ['ignored', 'skipped', 'inconclusive'];

export const nunit2: XmlFormat = {
  name: 'nunit2',
  topic: 'tests',
  syntax: 'xml',
  roots: ['test-results'],
  marker: /<test-suite[\s>]|<test-results\s[^>]*\b(?:total|not-run)\s*=/,
  reader(context) {
    const counter = new TestCounter(context);
    let header = EMPTY_HEADER;
    let hasFailedSuite = false;
    let test: { name: string; outcome: TestOutcome } | undefined;
    return {
      open(tag) {
        if (tag.depth === 0) header = headerOf(tag, HEADER);
        // Only `result` tells a failed suite from one whose tests were all skipped.
        else if (tag.name === 'test-suite') hasFailedSuite ||= FAILURES.includes(wordOf(tag, 'result'));
        else if (tag.name === 'test-case') test = { name: tag.text('name') ?? '', outcome: outcomeOf(tag) };
        // Some writers give no verdict but this element.
        else if (tag.name === 'failure' && test?.outcome === 'passed') test.outcome = 'failed';
      },
      close(name) {
        if (name !== 'test-case' || !test) return;
        counter.addNamed('', classOf(test.name), test.name, test.outcome);
        test = undefined;
      },
      finish: () => counter.finishWithHeader(header, hasFailedSuite),
    };
  },
};

/** Writers before NUnit 2.5 have no `result`. */
function outcomeOf(testCase: XmlTag): TestOutcome {
  const result = wordOf(testCase, 'result');
  if (FAILURES.includes(result)) return 'failed';
  if (SKIPS.includes(result) || wordOf(testCase, 'executed') === 'false') return 'skipped';
  return wordOf(testCase, 'success') === 'false' ? 'failed' : 'passed';
}

function wordOf(tag: XmlTag, attribute: string): string {
  return tag.text(attribute)?.toLowerCase() ?? '';
}

/** `App.Sums.Adds(1.5)` gives `App.Sums`. */
function classOf(fullName: string): string {
  const [method = ''] = fullName.split('(', 1);
  return method.slice(0, Math.max(0, method.lastIndexOf('.')));
}
