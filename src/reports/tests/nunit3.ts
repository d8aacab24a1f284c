import type { XmlFormat } from '../format.js';
import { EMPTY_SPAN } from '../input/bytes.js';
import { type HeaderAttributes, headerOf, NO_HEADER } from './headers.js';
import { Tally } from './test-counter.js';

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
    const tally = new Tally(context);
    let header = NO_HEADER;
    return {
      open(tag) {
        if (tag.depth === 0) header = headerOf(tag, HEADER);
        if (tag.name !== 'test-case') return;
        if (tally.needsIdentity) {
          tally.identify(EMPTY_SPAN, tag.span('classname'), tag.span(tag.has('fullname') ? 'fullname' : 'name'));
        }
        if (tag.is('result', 'Passed')) tally.add('passed');
        else tally.add(tag.is('result', 'Failed') ? 'failed' : 'skipped');
      },
      finish: () => tally.finishOr(header),
    };
  },
};
