import { describe, expect, test } from 'vitest';
import { parseDocument } from '../../../src/output/readme/document.js';

const read = (text, extension) => parseDocument(Buffer.from(text), `README.${extension}`);

function imagesIn(text, extension) {
  return read(text, extension).images.map(({ start, end, url, alt, link }) => [text.slice(start, end), url, alt, link]);
}

describe('an image is found with its whole source', () => {
  test.each([
    ['md', 'x [![a *b*](u "t")](l) y', '[![a *b*](u "t")](l)', 'a b', 'l'],
    ['md', 'x\r\n\r\n> - y\r\n>   [![a\r\n>   b](u)](l)', '[![a\r\n>   b](u)](l)', 'a b', 'l'],
    ['md', '[![a][i]][k]\n\n[I]: u\n[k]: l', '[![a][i]][k]', 'a', 'l'],
    ['md', '[see ![a](u)](l)', '![a](u)', 'a', undefined],
    ['md', '| x | y |\n|---|---|\n| `|` | ![a](u) |', '![a](u)', 'a', undefined],
    ['md', '[<img alt="a" src="u">](l)', '[<img alt="a" src="u">](l)', 'a', 'l'],
    [
      'md',
      '<p>\n<A HREF=l>\n  <IMG\n SRC=u alt="a&amp;b"/>\n</A></p>',
      '<A HREF=l>\n  <IMG\n SRC=u alt="a&amp;b"/>\n</A>',
      'a&b',
      'l',
    ],
    [
      'md',
      'x <picture><source srcset="d"><img src="u"></picture>',
      '<picture><source srcset="d"><img src="u"></picture>',
      '',
      undefined,
    ],
    [
      'rst',
      '.. image:: u\n   :target: l\n   :alt: a\n      b\n\nx',
      '.. image:: u\n   :target: l\n   :alt: a\n      b',
      'a b',
      'l',
    ],
    ['rst', '| x |CI| ``|ci|``\n\n.. |ci| image::\n   u\n   :alt: a', '|CI|', 'a', undefined],
    ['rst', '.. note::\n\n   * - .. image:: u\n     - x', '.. image:: u', '', undefined],
    ['adoc', ':to: l\n\nx image:u["a, b",link={to}] y', 'image:u["a, b",link={to}]', 'a, b', 'l'],
    ['adoc', 'image:u[,link=l]', 'image:u[,link=l]', '', 'l'],
    ['adoc', 'image::u[link=l,alt=a]', 'image::u[link=l,alt=a]', 'a', 'l'],
  ])('%s: %j', (extension, text, source, alt, link) => {
    expect(imagesIn(text, extension)).toEqual([[source, 'u', alt, link]]);
  });
});

describe('code holds neither images nor comments', () => {
  test.each([
    ['md', '```\n![a](u) <!-- c -->\n```'],
    ['md', '- x\n\n  ~~~\n  ![a](u)\n  <!-- c -->'],
    ['md', '    ![a](u) <!-- c -->'],
    ['md', '`![a](u) <!-- c -->` \\![a](u) \\<!-- c -->'],
    ['md', '<pre>\n![a](u)\n\n<!-- c -->\n</pre>'],
    ['md', '---\nnote: "![a](u) <!-- c -->"\n---\n'],
    ['rst', 'Like this::\n\n   .. image:: u\n\n   .. c'],
    ['rst', '.. code-block:: rst\n\n   .. image:: u\n\n   .. c'],
    ['rst', '.. old\n   .. image:: u'],
    ['adoc', '----\nimage:u[]\n\n// c\n----'],
    ['adoc', '////\nimage:u[]\n// c\n////'],
    ['adoc', 'x\n\n image:u[]\n\n[source]\nimage:u[]\n\n`image:u[]`'],
  ])('%s: %j', (extension, text) => {
    expect(read(text, extension)).toMatchObject({ images: [], comments: [] });
  });
});

describe('a new block belongs at the §', () => {
  test.each([
    ['md', '# T\n§text'],
    ['md', 'T\r\n===\r\n§text'],
    ['md', '<img src="logo.png">\n\n![b](u)\n\n# T\n§\n# Usage'],
    ['md', '<div>\n<h1>T</h1>\n<p>x</p>\n</div>\n§\ntext'],
    ['md', '<div>\n\n# T\n§\ntext\n\n</div>'],
    ['md', '<table><tr><td>\n\n# T\n\ntext\n\n</td></tr></table>\n§\ntext'],
    ['md', '<h1>\n\nT\n\n</h1>\n§'],
    ['md', '<!-- c -->\n## T\n§text'],
    ['md', '§text\n\n## Usage'],
    ['md', '§a\n\nb\n\nc\n\n# Install\n\n# Usage'],
    ['md', 'a\n\nb\n\nc\n\n# T\n§'],
    ['md', '§```\n# not a title\n```\n\n> # nor this'],
    ['md', '---\n# c\ntitle: x\n---\n§text'],
    ['md', '+++\ntitle = "x"\n+++\n§text'],
    ['md', '---\n# T\n§---\ntext'],
    ['rst', '.. c\n\n===\n T\n===\n§\ntext'],
    ['rst', 'T\n===\n\n:Author: x\n   y\n§\ntext'],
    ['rst', '§text\n\nUse\n===\n\nHelp\n====\n'],
    ['rst', 'text\n\nTitle\n=====\n§\nUse\n---\n'],
    ['adoc', 'image:u[]\n\n= T\nAn Author\n:toc:\n§\ntext'],
    ['adoc', '= T\nifdef::x[]\n:a: b\n\nendif::[]\n§\ntext'],
    ['adoc', '= T\n§== Usage'],
    ['adoc', 'Title\n=====\n§\ntext'],
    ['adoc', ':toc:\n§\ntext'],
    ['adoc', '§----\n= not a title\n----\n\n== Usage'],
  ])('%s: %j', (extension, text) => {
    expect(read(text.replace('§', ''), extension).blockOffset).toBe(text.indexOf('§'));
  });
});

test('AsciiDoc attributes that double one another stay small', () => {
  const [image] = read(`:a: xx\n${':a: {a}{a}\n'.repeat(64)}\nimage:{a}[]`, 'adoc').images;
  expect(image.url.length).toBeLessThan(20_000);
});

test('a README over 5 MB is refused', () => {
  expect(() => read('x'.repeat(5 * 1024 * 1024 + 1), 'md')).toThrow('README.md is over the limit of 5 MB.');
});
