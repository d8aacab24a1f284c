import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeTextFile } from '../../src/support/text-file.js';

test('any file comes back byte for byte', () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(marks, fc.uint8Array(), (mark, body) => {
    const bytes = Buffer.from([...mark, ...body]);
    const { text, encode } = decodeTextFile(bytes);
    expect(encode(text)).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a legacy file refuses a character that it cannot hold', () => {
  expect(() => decodeTextFile(Buffer.of(0xe9)).encode('日')).toThrow('cannot hold "日"');
});
