import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LAYOUTS, PROVIDERS } from '../../../src/config/config.js';
import { parseDocument } from '../../../src/output/readme/document.js';
import { survey } from '../../../src/output/readme/survey.js';
import { UserError } from '../../../src/support/errors.js';
import { fixed, update } from './helpers.js';

const THEIRS = 'https://img.shields.io/npm/v/theirs';
const OTHER = 'https://img.shields.io/badge/other-blue?style=plastic';

const MARKUPS = {
  'README.md': {
    markers: ['<!-- BADGES:START -->', '<!-- BADGES:END -->'],
    pieces: [
      ...['# Title', 'Title\n=====', '<h1>Title</h1>', '## Section', 'Text, façade.', '    code', '- item', '> quote'],
      ...[
        '```\n<!-- BADGES:START -->\n# x\n```',
        '`<!-- BADGES:END -->`',
        '---',
        '---\nkey: value\n---',
        '<!-- note -->',
      ],
      ...['<div align="center">', '</div>', '<table><tr><td>', '</td></tr></table>', '| a |\n|---|\n| b |', '  ', '> '],
      ...[`[![v](${THEIRS})](https://example.com)`, `<img src="${OTHER}">`, `![r][r]\n\n[r]: ${OTHER}`],
    ],
  },
  'README.rst': {
    markers: ['\n.. BADGES:START\n', '\n.. BADGES:END\n'],
    pieces: [
      ...[
        'Title\n=====',
        '=====\nTitle\n=====',
        'Section\n-------',
        'Text, façade.',
        '   quote',
        ':Author: x',
        '- item',
      ],
      ...['Code::\n\n   .. BADGES:START', '.. note:: x', '.. a comment', `.. image:: ${THEIRS}\n   :alt: v`],
      `|r|\n\n.. |r| image:: ${OTHER}`,
    ],
  },
  'README.adoc': {
    markers: ['\n// BADGES:START\n', '\n// BADGES:END\n'],
    pieces: [
      ...['= Title', ':toc:', '== Section', 'Text, façade.', ' literal', '* item', '// note', '[source]'],
      ...['\n----\n// BADGES:START\n----\n', 'ifdef::env-github[]\n:a: b\n\nendif::[]', '\n|===\n| a\n|===\n'],
      ...[`image:${THEIRS}[v, link=https://example.com]`, `image::${OTHER}[]`],
    ],
  },
};

const BADGES = [
  fixed('ci'),
  { ...fixed('coverage', 'quality'), alt: 'a [b] | <c> "d", *e* \\', link: 'https://example.com/a_(b)_?x=1&y=2' },
  {
    name: 'rust',
    category: 'language',
    alt: 'Rust',
    image: { kind: 'static', message: 'a-b_c__d', color: '000', logo: 'rust' },
  },
  {
    name: 'stars',
    category: 'social',
    alt: 'stars',
    link: 'LICENSE',
    image: { kind: 'shields', path: '/github/stars/o/r' },
  },
];

const settingsOf = (replace) =>
  fc.record({
    layout: fc.constantFrom(...LAYOUTS),
    provider: fc.constantFrom(...PROVIDERS),
    darkMode: fc.boolean(),
    replace,
  });

function readmes({ markers: [start, end], pieces }) {
  const gap = fc.constantFrom('\n', '\n\n', '\n\n', '');
  const text = fc
    .array(fc.tuple(fc.constantFrom(...pieces), gap), { maxLength: 5 })
    .map((parts) => parts.flat().join(''));
  const marked = fc.tuple(text, gap, text, gap, text).map(([a, b, c, d, e]) => a + start + b + c + end + d + e);
  return fc
    .tuple(fc.oneof(text, marked), fc.constantFrom('\n', '\r\n'), fc.constantFrom('utf8', 'utf16le', 'latin1'))
    .map(([content, eol, encoding]) =>
      Buffer.from((encoding === 'utf16le' ? '\uFEFF' : '') + content.replaceAll('\n', eol), encoding),
    );
}

/** The pieces can fall so that one marker is in code, which is rightly refused. */
function hasSoundMarkers(bytes, file) {
  try {
    return Boolean(survey(parseDocument(bytes, file)));
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

const RUNS = { seed: 2026, numRuns: 100 };

describe.each(Object.entries(MARKUPS))('for any %s', (file, markup) => {
  const sound = readmes(markup).filter((bytes) => hasSoundMarkers(bytes, file));

  test('writing twice equals writing once', async () => {
    const property = fc.asyncProperty(
      sound,
      fc.subarray(BADGES),
      settingsOf(fc.boolean()),
      async (bytes, badges, settings) => {
        const once = await update(bytes, badges, { file, settings });
        const twice = await update(once.after, badges, { file, settings });
        expect(twice.text).toBe(once.text);
      },
    );
    await fc.assert(property, RUNS);
  });

  test('all outside the block is unchanged, and every image is there once', async () => {
    const settings = settingsOf(fc.constant(false));
    const property = fc.asyncProperty(sound, settings, settings, async (bytes, first, second) => {
      const earlier = await update(bytes, BADGES.slice(1), { file, settings: first });
      const { after } = await update(earlier.after, BADGES, { file, settings: second });
      const [old, current] = [bytes, after].map((content) => parseDocument(content, file));
      const { block, inside } = survey(current);
      const [above, below] = [current.text.slice(0, block.opening.start), current.text.slice(block.closing.end)];

      const oldBlock = survey(old).block;
      const cut = oldBlock ? [oldBlock.opening.start, oldBlock.closing.end] : [old.blockOffset, old.blockOffset];
      const padding = oldBlock ? /^$/ : /^\s*(\.\.\s*)?$/;
      const [oldAbove, oldBelow] = [old.text.slice(0, cut[0]), old.text.slice(cut[1])];
      expect(above.slice(0, oldAbove.length)).toBe(oldAbove);
      expect(above.slice(oldAbove.length)).toMatch(padding);
      expect(below.slice(below.length - oldBelow.length)).toBe(oldBelow);
      expect(below.slice(0, below.length - oldBelow.length)).toMatch(padding);

      const ours = inside.filter(({ url }) => !url.startsWith(THEIRS) && !url.startsWith(OTHER));
      expect(ours.map(({ alt }) => alt).sort()).toEqual(BADGES.map(({ alt }) => alt).sort());
      for (const url of [THEIRS, OTHER]) expect(current.text.split(url).length).toBe(old.text.split(url).length);
    });
    await fc.assert(property, RUNS);
  });
});
