import type { XmlFormat } from '../format.js';
import { EMPTY_SPAN } from '../input/bytes.js';
import { combined, type HeaderAttributes, headerOf, NO_HEADER } from './headers.js';
import { Tally } from './test-counter.js';

const HEADER: HeaderAttributes = { total: ['total'], failed: ['failed'], skipped: ['skipped', 'not-run'] };

export const xunit2: XmlFormat = {
  name: 'xunit2',
  topic: 'tests',
  syntax: 'xml',
  roots: ['assemblies'],
  sign: /\s(?:test-framework|run-date|timestamp|passed|result)\s*=|<collection[\s>]|<assemblies\s*\/>/,
  reader(context) {
    const tally = new Tally(context);
    let header = NO_HEADER;
    return {
      open(tag) {
        if (tag.name === 'assembly') header = combined(header, headerOf(tag, HEADER));
        // An error outside any test, as in a fixture's clean-up, is one failure.
        if (tag.name === 'error' && tag.parent === 'errors') {
          tally.addNamed('', tag.text('type') ?? '', tag.text('name') ?? '', 'failed');
        }
        if (tag.name !== 'test') return;
        if (tally.needsIdentity) tally.identify(EMPTY_SPAN, tag.span('type'), tag.span('name'));
        if (tag.is('result', 'Pass')) tally.add('passed');
        else tally.add(tag.is('result', 'Fail') ? 'failed' : 'skipped');
      },
      finish: () => tally.finishOr(header),
    };
  },
};
