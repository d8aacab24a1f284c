import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { feed } from '../../../src/reports/input/feed.js';
import { XmlScanner } from '../../../src/reports/input/xml-scanner.js';

const ATTRIBUTES = ['name', 'n', 'x:y'];

const joined = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 4 }).map((chosen) => chosen.join(''));
const space = fc.constantFrom('', ' ', '\r\n\t');
const value = joined(
  'a',
  'é',
  '😀',
  '>',
  '/>',
  ' ',
  '\n',
  '\r\n',
  '=',
  '&amp;',
  '&quot;',
  '&#10;',
  '&#x1F600;',
  '&amp;lt;',
);
const attributes = fc
  .tuple(fc.shuffledSubarray(ATTRIBUTES), value, space, fc.constantFrom(['"', "'"], ["'", '"']))
  .map(([names, text, gap, [quote, other]]) =>
    names.map((name) => ` ${name}${gap}=${gap}${quote}${text}${other}${quote}`).join(''),
  );
const aside = fc.oneof(
  joined('text', '>', '"', '&lt;', 'é', ' '.repeat(50)),
  joined('<a>', '- ', '>', "'").map((text) => `<!--${text}-->`),
  joined('<a>', ']', '</a>', '-->').map((text) => `<![CDATA[${text}]]>`),
  joined('<a>', '? ', '"').map((text) => `<?target ${text}?>`),
);
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'ab', 'aab', 'abb', 'x:a-1.b'),
      attributes,
      space,
      fc.option(tie('content'), { freq: 3 }),
    )
    .map(
      ([name, attrs, gap, content]) =>
        `<${name}${attrs}${gap}${content === null ? '/>' : `>${content}</${name}${gap}>`}`,
    ),
  content: fc.array(fc.oneof({ maxDepth: 3 }, aside, tie('element')), { maxLength: 3 }).map((parts) => parts.join('')),
}));
const prolog = fc.constantFrom(
  '',
  '<?xml version="1.0"?>\n<!-- a -->',
  '<!DOCTYPE a SYSTEM "a>.dtd">',
  `<!DOCTYPE a [<!-- it's <a> --><!ENTITY e "]><a>">]>`,
);

function bySaxes(xml) {
  const events = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => events.push([tag.name, ...ATTRIBUTES.map((name) => tag.attributes[name])]));
  parser.on('closetag', (tag) => events.push(`/${tag.name}`));
  parser.write(xml).close();
  return events;
}

async function byScanner(chunks) {
  const events = [];
  const scanner = new XmlScanner({
    open: (tag) => events.push([tag.name, ...ATTRIBUTES.map((name) => tag.text(name))]),
    close: (name) => events.push(`/${name}`),
  });
  await feed(chunks, scanner);
  return events;
}

it('agrees with saxes at every chunk boundary', async () => {
  await fc.assert(
    fc.asyncProperty(prolog, element, async (before, root) => {
      const bytes = Buffer.from(before + root);
      const expected = JSON.stringify(bySaxes(before + root));
      for (let cut = 0; cut <= bytes.length; cut++) {
        expect(JSON.stringify(await byScanner([bytes.subarray(0, cut), bytes.subarray(cut)]))).toBe(expected);
      }
      expect(JSON.stringify(await byScanner([...bytes].map((byte) => Buffer.of(byte))))).toBe(expected);
    }),
    { seed: 1, numRuns: 100 },
  );
});
