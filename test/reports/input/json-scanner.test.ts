import fc from 'fast-check';
import { expect, test } from 'vitest';
import { feed } from '../../../src/reports/input/feed.js';
import { JsonScanner } from '../../../src/reports/input/json-scanner.js';

const PATHS = [
  ['a', '*'],
  ['b', '*', 'a'],
];
const reduce = (value, key) => ({ key, text: JSON.stringify(value) });

async function scan(text, chunkSize = 7) {
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const scanner = new JsonScanner(
    PATHS.map((path) => ({ path, reduce })),
    10,
  );
  await feed(chunks(), scanner);
  const { document, trailer } = scanner.finish();
  return { document, trailer: trailer.toString() };
}

/** What the scanner must give, worked out from the whole document. */
function reduced(value, paths = PATHS, key = '') {
  if (paths.some((path) => path.length === 0)) return reduce(value, key);
  if (typeof value !== 'object' || value === null) return value;
  const below = (name) => paths.filter(([step]) => step === '*' || step === name).map((path) => path.slice(1));
  if (Array.isArray(value)) return value.map((item) => reduced(item, below('')));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, reduced(item, below(name), name)]));
}

// Written as text, since only text can repeat a key or spell it with an escape.
const key = fc.constantFrom('"a"', '"b"', '"\\u0061"', '"__proto__"', '"}\\"["', '"é\\\\"');
const { object: documents } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5 },
    key,
    fc.constantFrom('0', '-1.5e3', 'null'),
    tie('array'),
    tie('object'),
    tie('object'),
  ),
  array: fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
  object: fc
    .array(fc.tuple(key, tie('value')), { maxLength: 4 })
    .map((members) => `{\n${members.map((member) => member.join(' : ')).join(',')}}`),
}));

test('however its bytes arrive, a document is what JSON.parse gives, with the named values reduced', async () => {
  const property = fc.asyncProperty(documents, fc.integer({ min: 1, max: 40 }), async (text, chunkSize) => {
    const { document } = await scan(text, chunkSize);
    expect(JSON.stringify(document)).toBe(JSON.stringify(reduced(JSON.parse(text))));
  });
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

test('a document that has lost a character is refused exactly if JSON.parse refuses it', async () => {
  const property = fc.asyncProperty(documents, fc.nat(), async (whole, position) => {
    const at = 1 + (position % (whole.length - 1));
    const text = whole.slice(0, at) + whole.slice(at + 1);
    const scanned = scan(text).then(({ trailer }) => trailer.trim() === '');
    const parsed = Promise.resolve(text).then(JSON.parse).then(Boolean);
    expect(await scanned.catch(() => false)).toBe(await parsed.catch(() => false));
  });
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

test('the start of what follows the document is kept', async () => {
  expect(await scan('{"a":[]}\nDone in 2 seconds\n')).toEqual({ document: { a: [] }, trailer: '\nDone in 2' });
});

test.each(['a', 'other'])('the limit on nesting holds below the key "%s"', async (name) => {
  const nested = (levels) => `{"${name}":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`;
  await expect(scan(nested(1000), 500)).resolves.toHaveProperty('document');
  await expect(scan(nested(1001), 500)).rejects.toThrow('nested deeper');
});
