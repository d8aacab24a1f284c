import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/output/readme/document.js';

const HERE = '@';
const LOGO = '<p align="center">\n  <img src="logo.png">\n</p>\n';
const BADGE = '![a](https://img.shields.io/npm/v/a)\n';

test.each([
  ['README.md', `${LOGO}@\nText.\n\n## Usage\n`],
  ['README.md', '[![W](logo.svg)](https://w.test)\n@\nText.\n'],
  ['README.md', `> A notice.\n\n${LOGO}@\nText.\n`],
  ['README.md', `${BADGE}\n${LOGO}@\nText.\n`],
  ['README.md', '![W](dark.png)\n\n![W](light.png)\n@\nText.\n'],
  ['README.md', `${LOGO}@\n${BADGE}\n![A screenshot](shot.png)\n`],
  ['README.md', `${LOGO}@\nOne.\n\nTwo.\n\nThree.\n\n# Recipes\n`],
  ['README.md', `${LOGO}@\nText.\n\n# Installation\n`],
  ['README.md', `${LOGO}\n# Widget\n@\nText.\n`],
  ['README.md', '# Deprecated!\n\nText.\n\n# Widget\n@\nText.\n'],
  ['README.md', '@Text.\n\n![A screenshot](shot.png)\n'],
  ['README.md', `@${BADGE}\nText.\n`],
  ['README.rst', '.. image:: logo.png\n   :alt: W\n@\nText.\n'],
  ['README.adoc', 'image::logo.png[W]\n@\nText.\n'],
])('in %s, the block goes to the mark in %j', (file, marked) => {
  const { blockOffset } = parseDocument(Buffer.from(marked.replace(HERE, '')), file);
  expect(blockOffset).toBe(marked.indexOf(HERE));
});

test('a badge is found behind brackets that never close', () => {
  const { images } = parseDocument(Buffer.from(`${'!['.repeat(5000)} [![a](b.svg)](c)`), 'README.md');
  expect(images).toMatchObject([{ url: 'b.svg', link: 'c' }]);
});
