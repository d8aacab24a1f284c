import { describe, expect, test } from 'vitest';
import { LAYOUTS } from '../../../src/config/config.js';
import { blockFor } from '../../../src/output/readme/update.js';
import { fixed, update } from './helpers.js';

const [CI, TESTS] = [fixed('ci'), fixed('tests', 'quality')];
const NOTE = { name: 'note', category: 'docs', alt: 'note', image: { kind: 'static', message: 'hi', color: 'blue' } };
const START = '<!-- BADGES:START -->';
const END = '<!-- BADGES:END -->';
const CI_MARKDOWN = '![ci](https://own.test/ci.svg)';
const CI_HTML = '<img src="https://own.test/ci.svg" alt="ci">';
const CI_LEDGER = '<!-- badge-publisher wrote fe445c -->';
const CI_BLOCK = `${START}\n\n${CI_MARKDOWN}\n\n${CI_LEDGER}\n${END}`;
const THEIRS = '[![npm](https://img.shields.io/npm/v/p)](https://example.com)';
const REPOSITORY = { host: 'github', server: 'https://github.com', slug: 'o/r', defaultBranch: 'main' };

const marks = ({ changes }) => changes.map(({ change, alt, line }) => [change, alt, line].filter(Boolean).join(' '));

describe('the file', () => {
  test.each([
    [['docs/README.md', 'README.md', '.github/README.rst'], '.github/README.rst'],
    [['docs/README.md', 'README.adoc', 'README.txt', 'Readme.markdown', 'README.zh.md'], 'Readme.markdown'],
    [['docs/readme.MD', 'README/x'], 'docs/readme.MD'],
  ])('among %j it is %s', async (paths, expected) => {
    const files = Object.fromEntries(paths.map((path) => [path, '']));
    expect((await update(undefined, [CI], { files })).path).toBe(expected);
  });

  test('a missing one is planned, with a title', async () => {
    const created = await update(undefined, [CI]);
    expect(created).toMatchObject({
      path: 'README.md',
      before: undefined,
      text: `# demo\n\n${CI_BLOCK}\n`,
      block: CI_BLOCK,
    });
    expect((await update(undefined, [CI], { path: './a.rst' })).text).toMatch(/^demo\n====\n\n\.\. BADGES:START\n/);
  });

  test('one that GitHub shows as plain text is refused, unless it is named', async () => {
    await expect(update('Hi', [CI], { file: 'README.txt' })).rejects.toThrow('README.txt is not Markdown');
    expect((await update('Hi', [CI], { file: 'README.txt', path: 'README.txt' })).block).toBe(CI_BLOCK);
  });

  test.each([
    ['no last newline', '# T', `# T\n\n${CI_BLOCK}`],
    ['text under the underline', 'T\n===\ntext', `T\n===\n\n${CI_BLOCK}\n\ntext`],
    ['carriage returns alone', '# T\r\rtext', `# T\r\r${CI_BLOCK.replaceAll('\n', '\r')}\r\rtext`],
    ['an empty file', '', `${CI_BLOCK}\n`],
    ['a byte-order mark', '\uFEFFtext', `\uFEFF${CI_BLOCK}\n\ntext`],
    ['mixed line ends', '# T\r\n\r\na\nb\r\n', `# T\r\n\r\n${CI_BLOCK.replaceAll('\n', '\r\n')}\r\n\r\na\nb\r\n`],
  ])('keeps %s', async (_, before, after) => {
    expect((await update(before, [CI])).text).toBe(after);
  });

  test.each(['utf16le', 'latin1'])('keeps the encoding %s', async (encoding) => {
    const { after } = await update(Buffer.from('# Façade\n', encoding), [CI]);
    expect(after).toEqual(Buffer.from(`# Façade\n\n${CI_BLOCK}\n`, encoding));
  });

  test('gets no block while there is nothing to put in one', async () => {
    expect(await update('# T\n', [])).toMatchObject({ text: '# T\n', block: `${START}\n\n${END}` });
  });

  test('indented reStructuredText after the block does not become part of its end marker', async () => {
    const { text } = await update('T\n===\n\n   A motto\n', [CI], { file: 'README.rst' });
    expect(text).toContain('.. BADGES:END\n\n..\n\n   A motto\n');
  });
});

describe('markers', () => {
  test.each([
    ['<!-- badges: start -->', '<!-- badges: end -->'],
    ['<!--BADGES:BEGIN-->', '<!--BADGES:END-->'],
    ['  <!-- start-badges -->', '  <!-- end-badges -->'],
  ])('%s is adopted as it is spelt', async (start, end) => {
    const { text } = await update(`text\n\n${start}\n${end}\n`, [CI]);
    expect(text).toBe(`text\n\n${start}\n\n${CI_MARKDOWN}\n\n${CI_LEDGER}\n${end}\n`);
  });

  test.each([
    ['on one line', `${START}${END}\n`, `${CI_BLOCK}\n`],
    ['in a title', `# T ${START}${END}\n`, `# T ${START}${CI_HTML} ${CI_LEDGER}${END}\n`],
    ['in a quotation', `> ${START}\n> ${END}\n`, `> ${START}\n> ${CI_MARKDOWN}\n> ${CI_LEDGER}\n> ${END}\n`],
    [
      'in HTML',
      `<p>\n    ${START}\n    ${END}\n</p>\n`,
      `<p>\n    ${START}\n    ${CI_HTML}\n    ${CI_LEDGER}\n    ${END}\n</p>\n`,
    ],
    ['right under HTML', `<h1>T</h1>\n${START}\n${END}\n`, `<h1>T</h1>\n${CI_BLOCK}\n`],
  ])('%s', async (_, before, after) => {
    expect((await update(before, [CI])).text).toBe(after);
  });

  test.each([
    [`# T\n${START}\n`, 'README.md:2: the marker "BADGES:START" has no end marker after it.'],
    [`${END}\n${START}\n`, 'README.md:1: the marker "BADGES:END" has no start marker before it.'],
    [`${START}\n${START}\n${END}\n`, 'README.md:1: the marker "BADGES:START" has no end marker after it.'],
    [`${START}\n\`\`\`\n${END}\n`, 'README.md:1: the marker "BADGES:START" has no end marker after it.'],
    [`${START}${END}\n${START}${END}`, 'README.md:2: the marker "BADGES:START" starts a second badge block.'],
    ['<pre><h1>T</h1>', 'In README.md, the block would land in code'],
  ])('%j is refused', async (content, message) => {
    await expect(update(content, [CI])).rejects.toThrow(message);
  });

  test('a layout or dark mode that cannot be had is a warning', async () => {
    const settings = { layout: 'centered', darkMode: true };
    expect((await update('', [CI], { file: 'README.rst', settings })).warnings).toEqual([
      'Dark mode needs HTML, which README.rst cannot hold, so it is left out.',
      'The markup of README.rst has no centered layout, so the badges are inline.',
    ]);
    expect((await update(`# T ${START}${END}`, [CI], { settings })).warnings).toEqual([
      'The centered layout is left out: in README.md, the markers stand inside other markup.',
    ]);
  });
});

describe("a person's badges", () => {
  test("stay where they are in the block, while the product's come and go", async () => {
    const before = CI_BLOCK.replace(
      CI_MARKDOWN,
      `Status:\n\n${THEIRS}\n${CI_MARKDOWN}\n![x](x.svg)\n\n<sub>note</sub>`,
    );
    const result = await update(before, [TESTS]);
    expect(result.text).toContain(
      `${START}\n\nStatus:\n\n${THEIRS}\n![tests](https://own.test/tests.svg)\n![x](x.svg)\n\n<sub>`,
    );
    expect(marks(result)).toEqual(['kept npm', 'added tests', 'kept x', 'removed ci']);
  });

  test('keep the frame that they were put into', async () => {
    const { text } = await update('', [CI], { settings: { layout: 'centered' } });
    const edited = await update(text.replace('</p>', '  <img src="x.svg">\n</p>'), [CI]);
    expect(edited.text).toContain(`<p align="center">\n  <img src="x.svg">\n</p>\n\n${CI_MARKDOWN}`);
  });

  test.each([
    ['README.md', `${START}\n![old](https://img.shields.io/badge/hi-red.svg)\n${END}`],
    ['README.md', `${START}\n\n| a |\n|---|\n| ![old](https://img.shields.io/badge/hi-blue?style=flat) |\n\n${END}`],
    [
      'README.rst',
      '.. start-badges\n\n|x|\n\n.. |x| image:: https://img.shields.io/badge/hi-red\n   :alt: old\n\n.. end-badges\n',
    ],
  ])('in the block of %s stand in for the same badge from the product, until replace', async (file, content) => {
    expect((await update(content, [NOTE], { file })).text).toBe(content);
    expect(marks(await update(content, [NOTE], { file, settings: { replace: true, style: 'plastic' } }))).toEqual([
      'added note',
      'removed old',
    ]);
  });

  test("an exact copy of the product's badge is the product's even if the ledger is lost", async () => {
    expect((await update(`${START}\n${CI_MARKDOWN}\n${END}`, [CI])).text).toBe(CI_BLOCK);
  });

  test('outside the block are not added again', async () => {
    const result = await update('# T\n\n![mine][m]\n\n[m]: https://badgen.net/badge/x/hi?label\n', [CI, NOTE]);
    expect(marks(result)).toEqual(['added ci', 'elsewhere mine 3']);
  });

  test("a published badge is the product's even if the ledger is lost", async () => {
    const { text } = await update(`${START}\n${CI_MARKDOWN}\n${END}`, [], {
      isPublished: (url) => url.includes('own.test'),
    });
    expect(text).toBe(`${START}\n\n${END}`);
  });
});

describe.each(['README.md', 'README.rst', 'README.adoc'])('in %s', (file) => {
  test.each(LAYOUTS)('the %s layout leaves nothing behind', async (layout) => {
    const laidOut = await update('', [CI, TESTS, NOTE], { file, settings: { layout, darkMode: true } });
    expect((await update(laidOut.text, [CI], { file })).text).toBe((await update('', [CI], { file })).text);
  });
});

describe('replace', () => {
  const settings = { replace: true };

  test('drops all else from the block, but for a definition that is used outside it', async () => {
    const { text } = await update(`${START}\n\n${THEIRS} text\n\n[a]: /a\n[b]: /b\n${END}\n\nSee [b].\n`, [CI], {
      settings,
    });
    expect(text).toBe(`${START}\n\n[b]: /b\n\n${CI_MARKDOWN}\n\n${CI_LEDGER}\n${END}\n\nSee [b].\n`);
  });

  test('moves scattered badges in, with what only they needed, and keeps them there', async () => {
    const before = `# T ${THEIRS}\n\n<p align="center">\n  <img alt="a" src="badges/a.svg">\n</p>\n\n![b][b]\n\nText\n\n[b]: badges/b.svg\n`;
    const once = await update(before, [CI], { settings });
    expect(once.text.replace(once.block, '§')).toBe('# T\n\n§\n\nText\n\n');
    expect(once.block).toContain(`${CI_MARKDOWN}\n${THEIRS}\n![a](badges/a.svg)\n![b](badges/b.svg)\n`);
    expect(marks(once)).toEqual(['added ci', 'moved npm 1', 'moved a 4', 'moved b 7']);

    const withoutReplace = await update(once.text, [CI]);
    expect(withoutReplace.text).toBe(once.text);
    expect((await update(withoutReplace.text, [CI], { settings })).text).toBe(once.text);
  });

  test.each(['### A motto', '## Badges', '## Part\n\n### Detail\n\n## Badges'])(
    'moves a badge under %j',
    async (headings) => {
      expect((await update(`# T\n\n${headings}\n\n${THEIRS}\n`, [], { settings })).block).toContain(THEIRS);
    },
  );

  test.each([
    ['README.rst', '.. image:: badges/a.svg\n   :target: docs_\n'],
    ['README.adoc', 'image:badges/{name}.svg[a]\n'],
  ])('in %s, leaves a badge that is made of references', async (file, content) => {
    expect((await update(content, [], { file, settings })).text).toBe(content);
  });

  test.each([
    `Get it at ${THEIRS} today.`,
    `| a |\n|---|\n| ${THEIRS} |`,
    `- ${THEIRS}`,
    `## Part ${THEIRS}`,
    `## Packages\n\n### p\n\n${THEIRS}`,
    '![logo](logo.png)',
    `<!-- start badge-publisher x -->\n${THEIRS}\n<!-- end badge-publisher x -->`,
  ])('leaves %j alone', async (content) => {
    expect((await update(`# T\n\n${content}\n`, [CI], { settings })).text).toBe(`# T\n\n${CI_BLOCK}\n\n${content}\n`);
  });
});

describe('settings', () => {
  test('a badge in a new style is listed once, as kept', async () => {
    const { text } = await update('', [NOTE]);
    const { changes } = await update(text, [NOTE], { settings: { style: 'plastic' } });
    expect(changes).toEqual([{ change: 'kept', alt: 'note', url: expect.stringContaining('plastic') }]);
  });

  test('the published docs badge wins over the detected status of docs.yml', async () => {
    const files = { '.github/workflows/docs.yml': 'name: Site\non: push\n' };
    const request = { files, settings: { include: ['status'] }, repository: REPOSITORY, detect: true };
    expect(marks(await update('', [], request))).toEqual(['added Site']);
    expect(marks(await update('', [fixed('docs', 'docs')], request))).toEqual(['added docs']);
  });

  test.each([
    ['', {}, 'flat-square'],
    [THEIRS, {}, 'flat'],
    ['![a](https://img.shields.io/npm/l/p?style=plastic)', {}, 'plastic'],
    [THEIRS, { style: 'social' }, 'social'],
  ])('beside %j with %j the style is %s, and stays so', async (content, settings, style) => {
    const once = await update(content, [NOTE], { settings });
    expect(once.block).toContain(`hi-blue?style=${style})`);
    expect((await update(once.text, [NOTE])).text).toBe(once.text);
  });

  test('order puts the named badges first', async () => {
    const result = await update('', [CI, TESTS, NOTE], { settings: { order: ['note', 'absent', 'Tests'] } });
    expect(marks(result)).toEqual(['added note', 'added tests', 'added ci']);
  });

  test('a published badge wins over a detected one that tells the same', async () => {
    const url = 'https://github.com/o/r/actions/workflows/ci.yml/badge.svg';
    const published = { ...CI, name: 'build', alt: 'published', image: { kind: 'fixed', url } };
    const files = { '.github/workflows/ci.yml': 'name: CI\non: push\n', 'go.mod': 'module example.com/m\n' };
    const settings = { include: ['status', 'language'] };
    const result = await update('', [NOTE, published], { files, settings, repository: REPOSITORY, detect: true });
    expect(marks(result)).toEqual(['added published', 'added Go', 'added note']);
  });

  test('brand blocks are kept fresh', async () => {
    const content = '# T\n\n<!-- start badge-publisher stack -->\nold\n<!-- end badge-publisher stack -->\n';
    const { text } = await update(content, [], { settings: { brands: [{ id: 'stack', slugs: ['rust'] }] } });
    expect(text).toMatch(/stack -->\n\[?!\[Rust\][^\n]+\n<!-- end/);
  });
});

test('blockFor gives the block of a fresh README', () => {
  expect(blockFor([CI], {})).toBe(CI_BLOCK);
});

test('a badge is found among brackets that never close', async () => {
  const { changes } = await update(`${'!['.repeat(5000)} [![a](https://own.test/ci.svg)](x)`, [CI]);
  expect(changes).toMatchObject([{ change: 'elsewhere', alt: 'a' }]);
});
