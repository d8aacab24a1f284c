import { expect, it } from 'vitest';
import { rendition } from '../../../src/tools/preview/rendition.js';

/** With each embedded image replaced by what it says. */
async function shown(block, file = '') {
  const { source } = await rendition(block, file);
  const said = (_, data) => /aria-label="(.*?)"/.exec(Buffer.from(data, 'base64').toString())[1];
  return source
    .replace(/data:image\/svg\+xml;base64,([^"]+)/g, said)
    .replace(/^<div class="rendition">|\s*<\/div>$/g, '');
}

it('keeps the layout, and draws each image here', async () => {
  const picture = '<picture><source media="all" srcset="https://example.com/b"><img src="/a" alt="ci"></picture>';
  expect(await shown(`<p align="center"><a href="https://example.com">${picture}</a><br></p>`)).toBe(
    '<p class="centered"><picture><source media="all" srcset="ci: placeholder"><img src="ci: placeholder" alt="ci"></picture><br></p>',
  );
});

it('follows a reference that is defined outside the block', async () => {
  expect(await shown('![licence][mit]', '[mit]: https://img.shields.io/badge/MIT-blue')).toBe(
    '<p><img src="MIT" alt="licence"></p>',
  );
});

it('drops whatever could run, load or steer the page', async () => {
  const block = '<div id="search" onclick="x()"><script>x()</script><style>*{}</style><meta http-equiv="refresh">';
  expect(await shown(`${block}<iframe src="/"></iframe><input name="brand">&lt;b&gt;</div>`)).toBe(
    '<div>&lt;b&gt;</div>',
  );
});
