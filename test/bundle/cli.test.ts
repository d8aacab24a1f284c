// What only the built CLI can show, as a process. The rules of each command are tested in test/cli.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeBadge } from 'badge-maker';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.js';
import { cli, startBundle } from '../helpers/process.js';
import { project } from '../helpers/project.js';
import { serve } from '../helpers/serve.js';
import { junit } from '../reports/builders.js';
import { EVERY_FORMAT } from '../reports/samples.js';
import { CONFIG, get, lcov, previewCommand } from '../tools/preview/start.js';

function sampleProject() {
  const history = { time: '2026-01-01T12:00:00Z', commit: null, runs: [], values: { coverage: { message: '80%' } } };
  return project({
    'package.json': '{"name":"widget","version":"1.0.0"}',
    '.github/workflows/ci.yml': 'name: CI\non: push\n',
  })
    .init('https://github.com/acme/widget')
    .commit('feat: start')
    .write({ 'lcov.info': lcov(8), 'old/meta/history.jsonl': `${JSON.stringify(history)}\n` });
}

/** A run of each command that reaches the code it loads on demand. `check`, `fleet` and `preview` have tests of their own. */
const RUNS = [
  ['build', [], 'coverage  80%'],
  ['review', [], 'Patch coverage: n/a'],
  ['inspect', ['lcov.info'], '8 of 10'],
  ['readme', ['--profile', 'active', '--save', '--yes'], `Wrote ${CONFIG} and README.md.`],
  ['detect', [], 'widget 1.0.0'],
  ['init', ['--yes'], 'Wrote .github/workflows/'],
  ['brands', ['go', '--embed-svg', '--output', 'README.md', '--yes'], 'Wrote 1 badge'],
  ['history', ['old'], '80%'],
  ['changelog', ['--yes'], 'Wrote CHANGELOG.md.'],
  ['scaffold', ['--yes'], 'Wrote README.md.'],
];

test('every command is run from the bundle', () => {
  expect([...RUNS.map(([name]) => name), 'check', 'fleet', 'preview'].sort()).toEqual(Object.keys(COMMANDS).sort());
});

test.each(RUNS)('%s starts and finds its chunks', async (name, args, result) => {
  const { status, stdout, stderr } = await cli([name, ...args], { cwd: sampleProject().root });
  expect(status, stderr).toBe(0);
  expect(stdout).toContain(result);
});

test('inspect reads every format', async () => {
  const files = Object.fromEntries(EVERY_FORMAT.map(({ sample }, index) => [index, sample]));
  const { stdout } = await cli(['inspect', ...Object.keys(files), '--json'], { cwd: project(files).root });
  expect(JSON.parse(stdout)).toMatchObject(EVERY_FORMAT.map(({ name, expected }) => ({ format: name, ...expected })));
});

test('build counts a failing Jest JSON beside a passing JUnit file', async () => {
  const assertionResults = [{ fullName: 'cart adds an item', status: 'failed' }];
  const { root } = project({
    'reports/jest.json': JSON.stringify({
      numTotalTests: 1,
      testResults: [{ name: 'cart.test.js', assertionResults }],
    }),
    'reports/junit.xml': junit([['logs in', 'passed']]),
  });
  expect(await cli(['build', root])).toMatchObject({ status: 0 });
  const badge = JSON.parse(readFileSync(join(root, 'badges/tests.json'), 'utf8'));
  expect(badge).toMatchObject({ message: '1 passed, 1 failed', color: 'red' });
});

test('build draws each style as badge-maker does, in any script', async () => {
  const badges = ['flat', 'for-the-badge', 'social'].flatMap((style) =>
    ['Größe 81.5%', '覆盖率 ✔ 😀'].map((text) => ({ label: text, message: text, color: 'blue', style })),
  );
  const settings = Object.fromEntries(badges.map((badge, index) => [`b${index}`, { source: 'text', ...badge }]));
  const { root } = project({ [CONFIG]: JSON.stringify({ badges: settings }) });
  expect(await cli(['build', root])).toMatchObject({ status: 0 });
  const drawn = badges.map((_, index) => readFileSync(join(root, `badges/b${index}.svg`), 'utf8'));
  expect(drawn).toEqual(badges.map((badge) => makeBadge(badge)));
});

test('brands --verify finds its chunk', async () => {
  const folder = project({ 'fetch.cjs': "globalThis.fetch = async () => new Response('', { status: 502 });" });
  const options = { cwd: folder.root, env: { NODE_OPTIONS: '--require ./fetch.cjs' } };
  expect((await cli(['brands', 'go', '--verify'], options)).stderr).toContain('go: the answer was status 502');
});

test('check finds its chunks, and exits with 1 for a problem', async () => {
  const { url } = await serve((_, response) => response.writeHead(404).end());
  const folder = project({ 'README.md': `![a](${url}/badge.svg)` });
  expect(await cli(['check', folder.root, '--online'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('status 404'),
  });
  const { status, stdout, stderr } = await cli(['check', '--conformance', url, '--profile', 'core']);
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('404')]);
});

test('preview prints its address, serves until Ctrl-C and writes nothing', async () => {
  const folder = project({ 'lcov.info': lcov(8) });
  const { url, child, done } = await previewCommand(folder);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await get(url, '/')).body).toContain('<strong>80%</strong>');
  child.kill('SIGINT');
  expect(await done).toMatchObject({ status: 130, stdout: `${url}\n` });
  expect(readdirSync(folder.root)).toEqual(['lcov.info']);
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await cli(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('without a terminal to ask on, it exits with 2 and leaves standard output empty', async () => {
  const { status, stdout, stderr } = await cli(['brands', 'go', '--output', 'a.md', '--json'], { cwd: project().root });
  expect([status, stdout, JSON.parse(stderr).error.code]).toEqual([2, '', 'consent-needed']);
});

test('a long result reaches a pipe whole', async () => {
  const { stdout } = await cli(['brands', '--random', '-1', '--json']);
  expect(JSON.parse(stdout).badges.length).toBeGreaterThan(3000);
});

test('a reader that closes the pipe is no error', async () => {
  const { child, done } = startBundle('cli.js', ['brands', 'go']);
  child.stdout.destroy();
  expect(await done).toMatchObject({ status: 0, stderr: '' });
});
