import type { XmlFormat } from '../format.js';
import { NO_BYTES } from '../input/bytes.js';
import { combineHeaders, EMPTY_HEADER, type HeaderAttributes, headerOf } from './headers.js';
import { TestCounter } from './test-counter.js';

const HEADER: HeaderAttributes = { total: ['total'], failed: ['failed'], skipped: ['skipped', 'not-run'] };

export const xunit2: XmlFormat = {
  name: 'xunit2',
  topic: 'tests',
  syntax: 'xml',
  roots: ['assemblies'],
  marker: /\s(?:test-framework|run-date|timestamp|passed|result)\s*=|<collection[\s>]|<assemblies\s*\/>/,
  reader(context) {
    const counter = new TestCounter(context);
    let header = EMPTY_HEADER;
    let hasErrors = false;
    return {
      open(tag) {
        if (tag.name === 'assembly') {
          header = combineHeaders(header, headerOf(tag, HEADER));
          hasErrors ||= Number(tag.text('errors')) > 0;
        }
        // An error outside any test, as in a fixture's clean-up, is one failure.
        if (tag.name === 'error' && tag.parent === 'errors') {
          counter.addNamed('', tag.text('type') ?? '', tag.text('name') ?? '', 'failed');
        }
        if (tag.name !== 'test') return;
        if (counter.needsNames) counter.identify(NO_BYTES, tag.valueBytes('type'), tag.valueBytes('name'));
        if (tag.is('result', 'Pass')) counter.add('passed');
        else if (tag.is('result', 'Fail')) counter.add('failed');
        else counter.add('skipped');
      },
      finish: () => counter.finishWithHeader(header, hasErrors),
    };
  },
};
