import type { XmlFormat } from '../format.js';
import { NO_BYTES } from '../input/bytes.js';
import { EMPTY_HEADER, type HeaderAttributes, headerOf } from './headers.js';
import { TestCounter } from './test-counter.js';

const HEADER: HeaderAttributes = {
  total: ['total'],
  failed: ['failed'],
  skipped: ['skipped', 'inconclusive', 'warnings'],
};

export const nunit3: XmlFormat = {
  name: 'nunit3',
  topic: 'tests',
  syntax: 'xml',
  roots: ['test-run'],
  reader(context) {
    const counter = new TestCounter(context);
    let header = EMPTY_HEADER;
    let hasRunFailed = false;
    return {
      open(tag) {
        if (tag.depth === 0) header = headerOf(tag, HEADER);
        // A suite fails with no failed test if its clean-up throws, or if its assembly does not load.
        if (tag.depth === 0 || tag.name === 'test-suite') hasRunFailed ||= tag.is('result', 'Failed');
        if (tag.name !== 'test-case') return;
        if (counter.needsNames) {
          counter.identify(
            NO_BYTES,
            tag.valueBytes('classname'),
            tag.valueBytes(tag.has('fullname') ? 'fullname' : 'name'),
          );
        }
        if (tag.is('result', 'Passed')) counter.add('passed');
        else if (tag.is('result', 'Failed')) counter.add('failed');
        else counter.add('skipped');
      },
      finish: () => counter.finishWithHeader(header, hasRunFailed),
    };
  },
};
