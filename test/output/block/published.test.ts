import { expect, test } from 'vitest';
import { planBadges } from '../../../src/badges/plan.js';
import { blockBadges, imagesOf } from '../../../src/output/block/published.js';
import { linksTo, siteFor } from '../../../src/output/site.js';
import { siteProblems } from '../../../src/output/site-problems.js';
import { CI, configOf } from '../../helpers/evidence.js';

const PUBLIC = { host: 'github', server: 'https://github.com', slug: 'o/r', defaultBranch: 'main', isPrivate: false };
const PRIVATE = { ...PUBLIC, isPrivate: true };
const GHES = { ...PUBLIC, server: 'https://git.example.com' };
const endpoint = (url) => `https://img.shields.io/endpoint?url=${encodeURIComponent(url)}`;

async function images(repository, settings, readme = {}, readmePath = 'README.md') {
  const config = await configOf('auto: false\nbadges: { ci: {}, coverage: {}, note: { source: text, message: hi } }');
  const site = siteFor(repository, { commitsReadme: true, ...settings });
  const badges = blockBadges(planBadges(config, { workflows: [CI], watched: [CI] }), site, readme, readmePath);
  return badges.map(({ image }) => image.url ?? image.kind);
}

test.each([
  ['public', PUBLIC, {}, {}, endpoint('https://raw.githubusercontent.com/o/r/badges/coverage.json'), 'static'],
  [
    'public, svg',
    PUBLIC,
    {},
    { images: 'svg' },
    'https://github.com/o/r/raw/badges/coverage.svg',
    'https://github.com/o/r/raw/badges/note.svg',
  ],
  [
    'private',
    PRIVATE,
    {},
    {},
    'https://github.com/o/r/raw/badges/coverage.svg',
    'https://github.com/o/r/raw/badges/note.svg',
  ],
  ['private, own branch', PRIVATE, { publishBranch: 'main' }, {}, 'badges/coverage.svg', 'badges/note.svg'],
  [
    'private, base-url',
    PRIVATE,
    { baseUrl: 'https://x.dev/b/' },
    {},
    endpoint('https://x.dev/b/coverage.json'),
    'https://x.dev/b/note.svg',
  ],
  [
    'GHES',
    GHES,
    { publishDir: 'a b' },
    {},
    'https://git.example.com/o/r/raw/badges/a%20b/coverage.svg',
    'https://git.example.com/o/r/raw/badges/a%20b/note.svg',
  ],
])('%s', async (_, repository, settings, readme, coverage, note) => {
  const native = `${repository.server}/o/r/actions/workflows/ci.yml/badge.svg?branch=main`;
  expect(await images(repository, settings, readme)).toEqual([native, coverage, note]);
});

test('another branch has its own folder, and a trend follows its badge', async () => {
  expect(
    await images(PRIVATE, { branch: 'v/1', publishBranch: 'v/1' }, { trends: ['coverage'] }, '.github/README.md'),
  ).toEqual([
    'https://github.com/o/r/actions/workflows/ci.yml/badge.svg?branch=v%2F1',
    '../badges/branches/v/1/coverage.svg',
    '../badges/branches/v/1/trends/coverage.svg',
    '../badges/branches/v/1/note.svg',
  ]);
});

test("only the product's own images on the publish branch are claimed", () => {
  const isOurs = imagesOf(['coverage'], siteFor(PUBLIC, { commitsReadme: true }));
  const raw = 'https://raw.githubusercontent.com/o/r/badges';
  expect([endpoint(`${raw}/coverage.json`), endpoint(`${raw}/theirs.json`)].map(isOurs)).toEqual([true, false]);
});

test.each([
  [endpoint('https://raw.githubusercontent.com/o/r/badges/old.json'), true],
  ['../blob/badges/old.json?raw=true', true],
  ['https://github.com/o/r/raw/badges/bold.json', false],
])('%s links to old.json: %s', (url, links) => {
  expect(
    linksTo({ path: 'README.md', text: `![](${url})` }, siteFor(PUBLIC, { commitsReadme: true }), 'old.json'),
  ).toBe(links);
});

test('bad branches, folders and URLs are named', () => {
  const faults = siteProblems({
    branch: 'refs/heads/a',
    publishBranch: '--force',
    publishDir: 'a/../..',
    baseUrl: 'example.com',
  });
  expect(faults.map(([name]) => name)).toEqual(['branch', 'publish-branch', 'publish-dir', 'base-url']);
  expect(
    siteProblems({
      branch: 'release/1.x',
      publishBranch: 'gh-pages',
      publishDir: './a b/',
      baseUrl: 'https://a.dev/b',
    }),
  ).toEqual([]);
});
