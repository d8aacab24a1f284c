import markdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { LAYOUTS } from '../../../src/config/config.js';
import { layOutBadges } from '../../../src/output/block/block.js';

const badge = (name, category) => ({ name, category, alt: name, image: { kind: 'fixed', url: `${name}.svg` } });
const BADGES = [badge('ci', 'status'), badge('go', 'language'), badge('db', 'databases')];

test.each([
  ['markdown', 'inline', '![ci](ci.svg)\n![go](go.svg)\n![db](db.svg)'],
  [
    'markdown',
    'centered',
    '<p align="center">\n  <img src="ci.svg" alt="ci">\n  <img src="go.svg" alt="go">\n  <img src="db.svg" alt="db">\n</p>',
  ],
  ['markdown', 'grouped', '![ci](ci.svg)\n\n![go](go.svg)\n![db](db.svg)'],
  ['markdown', 'table', '| Status | Tech Stack |\n| --- | --- |\n| ![ci](ci.svg) | ![go](go.svg) ![db](db.svg) |'],
  [
    'markdown',
    'collapsible',
    '![ci](ci.svg)\n\n<details><summary>More badges</summary>\n\n![go](go.svg)\n![db](db.svg)\n\n</details>',
  ],
  ['asciidoc', 'centered', '[.text-center]\nimage:ci.svg[ci]\nimage:go.svg[go]\nimage:db.svg[db]'],
  ['asciidoc', 'table', '|===\n| Status | Tech Stack\n\n| image:ci.svg[ci]\n| image:go.svg[go] image:db.svg[db]\n|==='],
  [
    'asciidoc',
    'collapsible',
    'image:ci.svg[ci]\n\n.More badges\n[%collapsible]\n====\nimage:go.svg[go]\nimage:db.svg[db]\n====',
  ],
  [
    'rst',
    'centered',
    '.. image:: ci.svg\n   :alt: ci\n\n.. image:: go.svg\n   :alt: go\n\n.. image:: db.svg\n   :alt: db',
  ],
])('%s, %s', (markup, layout, expected) => {
  expect(layOutBadges(BADGES, markup, { layout })).toBe(expected);
});

test('reStructuredText has a list table', () => {
  expect(layOutBadges(BADGES.slice(0, 2), 'rst', { layout: 'table' }).split('\n')).toEqual([
    '.. list-table::',
    '   :header-rows: 1',
    '',
    '   * - Status',
    '     - Tech Stack',
    '   * - .. image:: ci.svg',
    '          :alt: ci',
    '     - .. image:: go.svg',
    '          :alt: go',
  ]);
});

test('nothing is folded away when there is nothing to fold', () => {
  expect(layOutBadges(BADGES.slice(0, 1), 'markdown', { layout: 'collapsible' })).toBe('![ci](ci.svg)');
});

test('dark mode offers a source for each scheme, and the light one as the fallback', () => {
  const black = {
    ...badge('x', 'language'),
    link: 'https://x.test',
    image: { kind: 'static', message: 'x', color: '000' },
  };
  const url = (color) => `https://img.shields.io/badge/x-${color}?style=flat-square`;
  expect(layOutBadges([black], 'markdown', { darkMode: true })).toBe(
    `<a href="https://x.test"><picture><source media="(prefers-color-scheme: dark)" srcset="${url('FFFFFF')}">` +
      `<source media="(prefers-color-scheme: light)" srcset="${url('000')}"><img src="${url('000')}" alt="x"></picture></a>`,
  );
});

test.each(
  LAYOUTS.flatMap((layout) => [
    [layout, false],
    [layout, true],
  ]),
)('text stays text in the %s layout, dark mode %s', (layout, darkMode) => {
  const hostile = { ...badge('a', 'status'), alt: 'x](y) | <script>"\n\n# z', link: 'https://x.test/"><b>) |' };
  const html = markdownIt({ html: true }).render(layOutBadges([hostile], 'markdown', { layout, darkMode }));
  expect(html.match(/<img /g)).toHaveLength(1);
  expect(html).not.toMatch(/<script|<b>|<h1/);
});

test("AsciiDoc's own punctuation is kept out of a URL and of alt text", () => {
  const tricky = { ...badge('a', 'status'), alt: 'a, [b] {c}', image: { kind: 'fixed', url: 'x--y__z.svg' } };
  expect(layOutBadges([tricky], 'asciidoc', {})).toBe('image:x\\--y%5F%5Fz.svg["a, &#91;b&#93; &#123;c}"]');
});
