import * as simpleIcons from 'simple-icons';
import { expect, test } from 'vitest';
import { allIcons, findIcon, iconDataUri, nearestSlug, searchIcons } from '../../../src/output/brands/icons.js';

test('the generated table holds what the simple-icons module does', async () => {
  const fields = (icons) => icons.map(({ slug, title, hex, path }) => [slug, title, hex, path].join()).sort();
  expect(fields(await allIcons())).toEqual(fields(Object.values(simpleIcons)));
});

test.each([
  ['GitHub', 'github'],
  ['sonarcloud', 'sonarqubecloud'],
  ['nuxtdotjs', 'nuxt'],
  ['d3dotjs', 'd3'],
  ['css3', 'css'],
  ['twitter', 'x'],
  ['java', 'openjdk'],
  ['csharp', 'dotnet'],
  ['amazonaws', undefined],
  ['constructor', undefined],
  ['', undefined],
])('%j finds %s', async (slug, found) => {
  expect((await findIcon(slug))?.slug).toBe(found);
});

test.each([
  ['pyhton', 'python'],
  ['nodejs', 'nodedotjs'],
  ['Vue.js', 'vuedotjs'],
  ['C++', 'cplusplus'],
  ['github-actions', 'githubactions'],
  ['qqqqqqqqqqqqqqqq', undefined],
])('for %s the nearest slug is %s', async (word, slug) => {
  expect(await nearestSlug(word)).toBe(slug);
});

test('a search puts the whole name first, and also looks at titles', async () => {
  const slugs = async (text, limit) => (await searchIcons(text, limit)).map(({ slug }) => slug);
  expect(await slugs(' Git ', 3)).toEqual(['git', 'gitea', 'gitee']);
  expect(await slugs('node.js', 1)).toEqual(['nodedotjs']);
  expect(await slugs('twitter', 1)).toEqual(['x']);
});

test.each([
  ['white', 'white'],
  ['3178C6', '#3178C6'],
  ['"><script>', '&quot;&gt;&lt;script&gt;'],
])('an icon in %s', (color, fill) => {
  const [type, data] = iconDataUri({ path: 'M0 0h24v24z' }, color).split(',');
  expect(type).toBe('data:image/svg+xml;base64');
  expect(atob(data)).toContain(`fill="${fill}"><path d="M0 0h24v24z"/></svg>`);
});
