import { makeBadge } from 'badge-maker';
import { expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';
import { project } from '../helpers/project.js';
import { serve } from '../helpers/serve.js';

const S = 'https://img.shields.io';
const ORIGIN = 'https://github.com/acme/demo.git';
const STALE = `![version](${S}/badge/version-1.0.0-blue)`;

const check = ({ root }, ...args) => cli(['check', root, ...args]);
const rulesOf = ({ stdout }) => JSON.parse(stdout).findings.map(({ line, rule }) => `${line} ${rule}`);

function released(files) {
  const demo = project(files).init(ORIGIN).commit('First');
  demo.git(['tag', 'v1.1.0']);
  return demo;
}

test('a sound README passes', async () => {
  const result = await check(project({ 'README.md': `![npm](${S}/npm/v/demo)\n` }));
  expect(result).toMatchObject({ status: 0, stdout: 'README.md: 1 badge, no faults.\n' });
});

test('each fault has its line and its remedy, and the status is 1', async () => {
  const { status, stdout } = await check(released({ 'README.md': `# Demo\n\n${STALE}\n` }));
  expect(stdout.split('\n')).toEqual([
    'README.md:3: The badge shows 1.0.0, but the tags have reached 1.1.0. (stale-version)',
    `  ${S}/badge/version-1.0.0-blue`,
    '  Change it to 1.1.0, or show the release badge, which follows the tags. [fixable]',
    'README.md: 1 badge, 1 fault. --fix mends 1.',
    '',
  ]);
  expect(status).toBe(1);
});

test("the workflows, the configuration and --private are held against a package's README", async () => {
  const urls = [
    'https://github.com/acme/demo/actions/workflows/ci.yml/badge.svg',
    'https://github.com/acme/demo/actions/workflows/gone.yml/badge.svg',
    'https://github.com/acme/demo/raw/badges/coverage.svg',
    'https://github.com/acme/demo/raw/badges/lint.svg',
    `${S}/github/stars/acme/demo`,
  ];
  const demo = released({
    '.github/workflows/ci.yml': 'on: push\n',
    '.github/badges.yml': 'badges:\n  lint: false\n',
    'packages/a/README.md': urls.map((url) => `![a](${url})`).join('\n'),
  });
  const result = await cli(['check', demo.path('packages/a'), '--private', '--json']);
  expect(rulesOf(result)).toEqual(['2 missing-workflow', '4 unknown-endpoint', '5 public-only']);
});

test('--fix writes only with consent, and fails while faults remain', async () => {
  const content = `\uFEFF${STALE}\r\n![build](${S}/badge/build-passing-green)`;
  const demo = released({ 'docs/guide.md': content });
  const fix = (...flags) => check(demo, '--readme', 'docs/guide.md', '--fix', ...flags);
  expect((await fix('--dry-run')).stdout).toContain('Would fix 1.');
  expect((await fix()).status).toBe(2);
  expect(demo.read('docs/guide.md')).toBe(content);

  const fixed = await fix('--yes', '--json');
  expect(JSON.parse(fixed.stdout).fixed).toMatchObject([{ rule: 'stale-version', line: 1 }]);
  expect([fixed.status, rulesOf(fixed)]).toEqual([1, ['2 static-value']]);
  expect(demo.read('docs/guide.md')).toBe(content.replace('1.0.0', '1.1.0'));
});

test('--fix succeeds when it mends everything', async () => {
  expect(await check(released({ 'README.md': STALE }), '--fix', '--yes')).toMatchObject({ status: 0 });
});

test('only --online uses the network', async () => {
  let requests = 0;
  const { url } = await serve((_, response) => {
    requests += 1;
    response.end(makeBadge({ label: 'npm', message: 'package not found' }));
  });
  const demo = project({ 'README.md': `![a](${url}/badge.svg)` });
  expect([rulesOf(await check(demo, '--json')), requests]).toEqual([[], 0]);
  expect(rulesOf(await check(demo, '--json', '--online'))).toEqual(['1 error-image']);
});

test('a missing README is an error', async () => {
  const { status, stderr } = await check(project());
  expect([status, stderr]).toEqual([1, expect.stringContaining('There is no README.md in')]);
});

test('--conformance exits with 0, 1 or 2', async () => {
  const profiles = [{ id: 'core', version: '1.0.0', conformance: 'full' }];
  const server = await serve((request, response) => {
    const badge = request.url.endsWith('=core')
      ? { message: 'full', color: 'brightgreen' }
      : { message: 'not declared', color: 'lightgrey' };
    response.end(
      JSON.stringify(request.url === '/' ? { openric_conformance: { spec_version: '1.0.0', profiles } } : badge),
    );
  });
  const probe = (...flags) => cli(['check', '--conformance', server.url, ...flags]);
  expect(await probe('--profile', 'core')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^pass /) });
  expect(await probe('--profile', 'other')).toMatchObject({ status: 1, stdout: expect.stringMatching(/^FAIL /) });
  expect(await probe()).toMatchObject({ status: 2, stderr: expect.stringContaining('needs a profile') });
  expect((await cli(['check', '--profile', 'core'])).stderr).toContain('--profile goes with --conformance.');
});

test("a README is named as the argument, and held against the repository's branches, services and licence", async () => {
  const urls = [`${S}/coveralls/acme/demo/gone`, `${S}/travis/com/acme/demo`, `${S}/badge/license-GPL-blue`];
  const demo = released({ 'docs/README.md': urls.map((url) => `![a](${url})\n`).join(''), LICENSE: 'MIT License' });
  const result = await cli(['check', `${demo.root}/docs/README.md`, '--json']);
  expect(JSON.parse(result.stdout).path).toBe('docs/README.md');
  expect(rulesOf(result)).toEqual(['1 missing-branch', '2 missing-ci', '3 wrong-license']);
});

test("--fix takes a Go module's major version from go.mod", async () => {
  const badge = (name) => `[![a](https://godoc.org/x.test/${name}?status.svg)](https://godoc.org/x.test/${name})\n`;
  const fixed = (name) => `[![a](https://pkg.go.dev/badge/x.test/${name}.svg)](https://pkg.go.dev/x.test/${name})\n`;
  for (const [name, current] of [
    ['m', 'm/v5'],
    ['other', 'other'],
  ]) {
    const demo = released({ 'README.md': badge(name), 'go.mod': 'module x.test/m/v5\n' });
    await check(demo, '--fix', '--yes');
    expect(demo.read('README.md')).toBe(fixed(current));
  }
});
