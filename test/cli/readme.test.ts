import { existsSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';
import { project } from '../helpers/project.js';

const CONFIG = '.github/badges.yml';
const ONE_BADGE = '# Ours\nauto: false\nbadges:\n  note: { source: text, message: hi, color: blue }\n';
const ORIGIN = 'git@github.com:acme/demo.git';
const PACKAGE = JSON.stringify({ name: 'demo', version: '1.0.0', dependencies: { express: '5' } });

const readme = ({ root }, ...args) => cli(['readme', root, ...args]);
const urlsOf = ({ stdout }) => JSON.parse(stdout).badges.map(({ url }) => url);

test('it previews, writes only with consent, and then has nothing to do', async () => {
  const demo = project({ 'README.md': '# Demo\n', [CONFIG]: ONE_BADGE });
  const dry = await readme(demo, '--dry-run');
  expect(dry.stdout).toMatch(/^\[\+\] note: hi {2}https:.*BADGES:START.*Would write README\.md\.\n$/s);
  const refused = await readme(demo);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toMatch(/\[\+\] note: hi.*Add --yes/s);
  expect(JSON.parse((await readme(demo, '--json')).stderr).error.code).toBe('consent-needed');
  expect(demo.read('README.md')).toBe('# Demo\n');

  const { block, ...written } = JSON.parse((await readme(demo, '--yes', '--json')).stdout);
  expect(written).toMatchObject({ path: 'README.md', changed: true, written: true, badges: [{ change: 'added' }] });
  expect(demo.read('README.md')).toBe(`# Demo\n\n${block}\n`);
  expect((await readme(demo)).stdout).toMatch(/^\[=\] note: hi.*\nREADME\.md is up to date\.\n$/);
});

test('--replace lists what it moves and what it drops', async () => {
  const content = '# Demo\n\n<!-- badges: start -->\n![old](old.svg)\n<!-- badges: end -->\n\n![far](badges/far.svg)\n';
  const { stdout } = await readme(project({ 'README.md': content, [CONFIG]: ONE_BADGE }), '--replace', '--yes');
  expect(stdout).toContain('[+] far (moved from line 7)  badges/far.svg\n[-] old                      old.svg\n');
});

test('a new README is titled after the repository, or after the folder of a package in it', async () => {
  const demo = project({ 'api/package.json': PACKAGE }).init(ORIGIN);
  await Promise.all([readme(demo, '--yes'), readme({ root: demo.path('api') }, '--yes')]);
  expect(demo.read('README.md')).toMatch(/^# demo\n/);
  expect(demo.read('api/README.md')).toMatch(/^# api\n/);
});

test('a watched workflow that never runs on the branch has no badge, and none is both shown and left out', async () => {
  const demo = project({
    '.github/workflows/ci.yml': 'name: ci\non: push\n',
    '.github/workflows/publish.yml': 'name: publish\non: { push: { tags: ["*"] }, workflow_dispatch: {} }\n',
    '.github/workflows/pulls.yml': 'name: pulls\non: pull_request\n',
    '.github/workflows/badges.yml': `on: { workflow_run: { workflows: [ci, publish, pulls] } }
jobs: { badges: { steps: [{ uses: org/badge-publisher@v1, with: { commit-readme: true } }] } }`,
  }).init(ORIGIN);
  const { stdout } = await readme(demo, '--dry-run');
  expect(stdout.match(/(?<=^\[\+\] )\S+/gm)).toEqual(['ci', 'release']);
  expect(stdout.match(/\S+(?= badge is left out)/g)).toEqual(['publish', 'pulls']);
});

test('a flag that names no badge is a warning', async () => {
  const { stderr } = await readme(
    project({ [CONFIG]: ONE_BADGE }),
    '--dry-run',
    '--order',
    'Note,nose',
    '--trends',
    'coverage',
  );
  expect(stderr.trim().split('\n')).toEqual([
    'warning: --order names "nose", but the block has no such badge. Did you mean "note"?',
    'warning: --trends names "coverage", but the block has no such badge.',
  ]);
});

test.each([
  ['readme', 'init'],
  ['init', 'readme'],
  ['init', 'scaffold'],
])('%s and then %s says how to keep the detected badges from the action', async (first, second) => {
  const demo = project({ 'package.json': PACKAGE, '.github/workflows/ci.yml': 'name: CI\non: push\n' }).init(ORIGIN);
  expect((await cli([first, demo.root, '--yes'])).stderr).toBe('');
  expect((await cli([second, demo.root, '--yes'])).stderr).toMatch(/drops detected badges.*--save/);
});

describe('detected badges', () => {
  test('come without a configuration, and with one only when asked for', async () => {
    const demo = project({ 'package.json': PACKAGE }).init(ORIGIN);
    expect((await readme(demo, '--dry-run')).stdout).toContain('[+] Express');
    demo.write({ [CONFIG]: ONE_BADGE });
    expect((await readme(demo, '--dry-run')).stdout).not.toContain('Express');
    expect((await readme(demo, '--dry-run', '--include', 'frameworks')).stdout).toContain('[+] Express');
  });

  test.each([
    ['git@gitlab.com:acme/demo.git', 'https://img.shields.io/gitlab/last-commit/acme%2Fdemo?'],
    ['git@bitbucket.org:acme/demo.git', 'https://img.shields.io/bitbucket/last-commit/acme/demo/main?'],
  ])('suit the host of %s', async (origin, url) => {
    expect((await readme(project().init(origin), '--dry-run', '--include', 'social')).stdout).toContain(url);
  });
});

test('published badges take the form that the repository can show', async () => {
  const demo = project({ [CONFIG]: 'auto: false\nbadges:\n  coverage: {}\n' }).init(ORIGIN);
  const urls = async (...flags) => urlsOf(await readme(demo, '--dry-run', '--json', ...flags));
  const endpoint = (json) => [`https://img.shields.io/endpoint?url=${encodeURIComponent(json)}`];
  expect(await urls('--publish-branch', 'b')).toEqual(
    endpoint('https://raw.githubusercontent.com/acme/demo/b/coverage.json'),
  );
  expect(await urls('--base-url', 'https://x.test/b')).toEqual(endpoint('https://x.test/b/coverage.json'));
  expect(await urls('--private', '--publish-branch', 'b')).toEqual(['https://github.com/acme/demo/raw/b/coverage.svg']);
  expect(await urls('--private', '--publish-branch', 'main', '--readme', 'docs/a.md')).toEqual([
    '../badges/coverage.svg',
  ]);
});

describe('--save', () => {
  test('makes a run without flags write the same block, detected badges included', async () => {
    const demo = project({ 'package.json': PACKAGE }).init(ORIGIN);
    await readme(demo, '--save', '--dry-run');
    expect(existsSync(demo.path(CONFIG))).toBe(false);
    await readme(
      demo,
      '--save',
      '--yes',
      '--layout',
      'table',
      '--provider',
      'badgen',
      '--dark-mode',
      '--discord',
      '0123',
    );
    expect(demo.read('README.md')).toMatch(/\| Tech Stack \|.*<picture>.*badgen\.net.*Express.*discord\/0123/s);
    expect((await readme(demo)).stdout).toContain('README.md is up to date.');
  });

  test("keeps the comments, and a flag's categories replace the file's", async () => {
    const demo = project({ [CONFIG]: `${ONE_BADGE}readme:\n  dark-mode: true # why\n  exclude: [social]\n` });
    await readme(demo, '--save', '--yes', '--no-dark-mode', '--include', 'license,docs');
    expect(demo.read(CONFIG)).toBe(`${ONE_BADGE}readme:\n  dark-mode: false # why\n  include: [license, docs]\n`);
  });
});

describe('bad input writes nothing', () => {
  test.each([
    [['--layout', 'wide'], 'Allowed choices are inline, centered, grouped, table, collapsible.'],
    [['--cloud', 'aws,ibm'], 'Allowed choices are aws, azure, gcp.'],
    [['--include', 'licence'], 'Did you mean "license"?'],
    [['--include', 'docs', '--exclude', 'social'], 'include and exclude cannot be used together.'],
    [['--base-url', 'ftp://x'], '--base-url: "ftp://x" is not an https URL'],
    [['--readme', '../README.md'], '../README.md is outside'],
    [['--readme', '.'], '--readme . is a directory.'],
    [['--config', 'absent.yml'], 'absent.yml does not exist'],
  ])('%j', async (flags, message) => {
    const demo = project({ 'README.md': '# Demo\n' });
    const { status, stderr } = await readme(demo, '--yes', ...flags);
    expect(stderr).toContain(message);
    expect([status, demo.read('README.md')]).toEqual([2, '# Demo\n']);
  });

  test('a lone marker', async () => {
    const demo = project({ 'README.md': '<!-- BADGES:START -->\n' });
    const { status, stderr } = await readme(demo, '--yes', '--save');
    expect(stderr).toContain('README.md:1: the marker "BADGES:START" has no end marker after it.');
    expect([status, existsSync(demo.path(CONFIG))]).toEqual([1, false]);
  });

  test('a README that links out of the project', async () => {
    const [demo, other] = [project({ [CONFIG]: ONE_BADGE }), project({ 'notes.md': 'mine' })];
    symlinkSync(other.path('notes.md'), demo.path('README.md'));
    expect((await readme(demo, '--yes')).stderr).toContain('README.md is outside');
    expect(other.read('notes.md')).toBe('mine');
  });
});
