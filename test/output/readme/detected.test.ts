import { describe, expect, test } from 'vitest';
import { workflow } from '../detect/support.js';
import { update } from './helpers.js';

const S = 'https://img.shields.io';
const repository = { host: 'github', server: 'https://github.com', slug: 'acme/widget', defaultBranch: 'main' };
const FILES = {
  'package.json': '{"name": "widget", "dependencies": {"react": "*", "pg": "*"}}',
  LICENSE: 'MIT License',
  'biome.json': '',
  'codecov.yml': '',
  Dockerfile: '',
  ...workflow('ci.yml', { name: 'Build and test' }),
};

const run = (text, settings = {}, more = {}) =>
  update(text, [], { files: FILES, repository, detect: true, settings, ...more });
const urls = ({ changes }, kind = 'added') => changes.filter(({ change }) => change === kind).map(({ url }) => url);

describe('a block that has more than the default', () => {
  test('keeps its badges, also in categories that are not the default', async () => {
    const full = await run('# W\n', { profile: 'mature' });
    expect(urls(full)).toHaveLength(16);
    expect((await run(full.text)).text).toBe(full.text);
    expect(urls(await run('# W\n'))).toHaveLength(8);
  });

  test('gives them up to a profile or to an exclusion', async () => {
    const { text } = await run('# W\n', { profile: 'mature' });
    expect(urls(await run(text, { profile: 'new' }), 'kept')).toHaveLength(3);
    expect(urls(await run(text, { exclude: ['social'] }), 'removed')).toHaveLength(6);
  });
});

test.each([
  ['/npm/dm/', `${S}/npm/dt/widget.svg`, false],
  ['/npm/dm/', `${S}/npm/dt/other`, true],
  ['/npm/v/', `${S}/github/v/tag/acme/widget`, false],
  ['/npm/v/', `${S}/badge/version-1.0-blue`, false],
  ['/npm/v/', `${S}/node/v/other`, true],
  ['/npm/v/', `${S}/node/v/widget`, true],
  ['/license/', `${S}/badge/License-MIT-blue`, false],
  ['/codecov/', 'https://codecov.io/gh/former/widget/branch/dev/graph/badge.svg', false],
  ['/ci.yml/', 'https://github.com/acme/widget/workflows/Build%20and%20test/badge.svg', false],
  ['/ci.yml/', 'https://github.com/acme/other/actions/workflows/ci.yml/badge.svg', true],
])('%s beside %s is added: %s', async (part, url, isAdded) => {
  const first = await run(`# W\n\n![a](${url})\n`, { profile: 'mature' });
  expect(urls(first).some((added) => added.includes(part))).toBe(isAdded);
  expect((await run(first.text, { profile: 'mature' })).text).toBe(first.text);
});

test.each([
  ['# W\n', 'flat'],
  [`# W\n\n![a](${S}/badge/a-b-red?style=plastic)\n`, 'plastic'],
])('published and detected badges share one style in %j: %s', async (text, wanted) => {
  const published = (_path, style) => {
    const url = `${S}/endpoint?url=https%3A%2F%2Fown.test%2Ftests.json${style ? `&style=${style}` : ''}`;
    return [{ name: 'tests', category: 'quality', alt: 'tests', image: { kind: 'fixed', url } }];
  };
  const first = await run(text, {}, { published });
  const drawn = urls(first).filter((url) => url.startsWith(S));
  expect(new Set(drawn.map((url) => new URL(url).searchParams.get('style') ?? 'flat'))).toEqual(new Set([wanted]));
  expect((await run(first.text, {}, { published })).text).toBe(first.text);
});
