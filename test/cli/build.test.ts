import { existsSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';
import { junit, lcov } from '../helpers/evidence.js';
import { project } from '../helpers/project.js';
import { tarGz } from '../helpers/tar.js';

const build = (folder, ...flags) => cli(['build', ...flags], { cwd: folder.root });
const messages = ({ stdout }) =>
  Object.fromEntries(Object.entries(JSON.parse(stdout)).map(([name, { message }]) => [name, message]));

test('outside git it finds reports by content, and a rerun changes nothing', async () => {
  const folder = project({ 'out/one': lcov(3, 4), two: junit(2), 'node_modules/x/junit.xml': junit(0, 1) });
  expect(messages(await build(folder, '--json'))).toEqual({
    tests: '2 passed',
    coverage: '75%',
    release: 'unreleased',
  });
  expect(folder.json('badges/coverage.json')).toEqual({
    schemaVersion: 1,
    label: 'coverage',
    message: '75%',
    color: 'yellowgreen',
  });

  const written = statSync(folder.path('badges/meta/manifest.json')).mtimeMs;
  expect(await build(folder)).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('Nothing to change in badges.'),
  });
  expect(statSync(folder.path('badges/meta/manifest.json')).mtimeMs).toBe(written);
});

test('the current directory is named in words, since a dot would run into the full stop', async () => {
  expect((await build(project(), '--out', '.', '--dry-run')).stdout).toContain('files in the current directory.\n');
});

test('with no report it says how to get one, which is no warning', async () => {
  expect(await build(project(), '--strict')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^No report was found\..*getting-started\.md#recipes\n$/),
  });
  expect((await build(project({ '.github/badges.yml': 'auto: false' }))).stderr).toBe('');
});

test('a broken threshold exits with 1 after the badges are written, and is in the JSON', async () => {
  const folder = project({ 'lcov.info': lcov(3, 4), '.github/badges.yml': 'badges: { coverage: { min: 80 } }' });
  const { status, stdout, stderr } = await build(folder, '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).coverage).toEqual({
    ...folder.json('badges/coverage.json'),
    broken: 'coverage is 75%, below 80%',
  });
  expect(JSON.parse(stderr).error.code).toBe('broken-threshold');
  expect(await build(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('75%, below 80%') });
});

test('in git it leaves tracked files out, shows the tag and dates by the commit', async () => {
  const folder = project({ 'fixtures/junit.xml': junit(0, 9) })
    .init()
    .commit('one', '2026-03-04T05:06:07Z');
  folder.git(['tag', 'v1.2.0']);
  folder.write({ 'junit.xml': junit(1) });
  expect(messages(await build(folder, '--json'))).toEqual({ tests: '1 passed', release: 'v1.2.0' });
  expect(folder.json('badges/meta/manifest.json').time).toBe('2026-03-04T05:06:07Z');
  expect(messages(await build(folder, '--json', '--reports', 'fixtures/*')).tests).toBe('0 passed, 9 failed');
});

test("a shallow clone gets its origin's tag and stays shallow", async () => {
  const origin = project().init().commit('one');
  origin.git(['tag', 'v3.0.0']);
  origin.commit('two');
  const clone = project();
  clone.git(['clone', '--depth=1', `file://${origin.root}`, '.']);
  expect(messages(await build(clone, '--json')).release).toBe('v3.0.0');
  expect(clone.git(['rev-parse', '--is-shallow-repository'])).toBe('true');
});

test("the release is the project's latest on the default branch, shallow or not, and its nearest elsewhere", async () => {
  const config = 'badges: { any: { source: release, pick: nearest }, notes: { source: changelog } }';
  const origin = project({ '.github/badges.yml': config, 'package.json': '{ "name": "widget" }' }).init().commit('one');
  origin.git(['tag', 'widget@3.2.0']);
  origin.git(['switch', '--create', 'stable']);
  origin.commit('fix', '2026-02-01T12:00:00Z').git(['tag', 'widget@3.2.7']);
  origin.git(['switch', 'main']);
  origin.commit('two').git(['tag', 'helper@9.0.0']);
  const shallow = project();
  shallow.git(['clone', '--depth=1', `file://${origin.root}`, '.']);

  const expected = { release: 'widget@3.2.7', any: 'helper@9.0.0', notes: 'missing widget@3.2.0' };
  expect(messages(await build(origin, '--json'))).toEqual(expected);
  expect(messages(await build(shallow, '--json'))).toEqual(expected);
  origin.git(['switch', '--create', 'feature']);
  expect(messages(await build(origin, '--json')).release).toBe('widget@3.2.0');
});

test("a file that only one badge's reports names feeds no other", async () => {
  const config = 'badges: { sample: { source: coverage, reports: sample.info } }';
  const folder = project({ '.github/badges.yml': config, 'sample.info': lcov(1, 2) })
    .init()
    .commit('one');
  expect(messages(await build(folder, '--json'))).toEqual({ release: 'unreleased', sample: '50%' });
});

test("a value is kept when its report is gone, and a retired badge's files go while others stay", async () => {
  const folder = project({ a: lcov(1, 2), b: junit(1), 'badges/mine.txt': 'mine' });
  await build(folder);
  rmSync(folder.path('a'));
  folder.write({ '.github/badges.yml': 'badges: { tests: false }' });
  expect((await build(folder)).stdout).toMatch(/coverage +50% +kept/);
  expect(readdirSync(folder.path('badges')).filter((name) => /tests|mine/.test(name))).toEqual(['mine.txt']);
});

test.each([
  ["someone else's file", (folder) => folder.write({ 'badges/index.html': 'site' }), 'Set --out'],
  [
    'a link',
    (folder) => symlinkSync('../a', folder.write({ 'badges/.keep': '' }).path('badges/release.svg')),
    'release.svg',
  ],
  ['a damaged manifest', (folder) => folder.write({ 'badges/meta/manifest.json': '{' }), 'is damaged'],
  [
    'a manifest that claims any file',
    (folder) =>
      folder.write({
        'badges/meta/manifest.json':
          '{"formatVersion":1,"time":null,"commit":null,"runs":[],"badges":[],"files":["../a"]}',
      }),
    'is damaged',
  ],
  ['a newer manifest', (folder) => folder.write({ 'badges/meta/manifest.json': '{"formatVersion":2}' }), 'Upgrade'],
])('%s in the output directory stops it before it writes', async (_, arrange, said) => {
  const folder = project({ a: lcov(1, 2) });
  arrange(folder);
  expect(await build(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining(said) });
  expect(existsSync(folder.path('badges/coverage.json'))).toBe(false);
});

test('--strict and missing: fail exit with 1 after writing; --dry-run writes nothing', async () => {
  const folder = project({ cut: junit(3).slice(0, -9) });
  expect((await build(folder, '--dry-run')).status).toBe(0);
  expect(existsSync(folder.path('badges'))).toBe(false);
  expect(await build(folder, '--strict', '--out', 'x')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('1 warning'),
  });
  expect(folder.json('x/tests.json').message).toBe('invalid report');
  folder.write({ 'c.yml': 'badges: { coverage: { missing: fail } }' });
  expect(await build(folder, '--config', 'c.yml')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no evidence'),
  });
});

test.each([
  [['--config', 'bad.yml'], 'invalid-config'],
  [['--config', 'absent.yml'], 'no-such-config'],
  [['--reports', '../*'], 'outside-project'],
  [['nowhere'], 'no-such-directory'],
  [['--nope'], 'usage'],
])('%j exits with 2 and the code %s', async (flags, code) => {
  const folder = project({ 'bad.yml': 'atuo: true' });
  const { status, stdout, stderr } = await build(folder, '--json', ...flags);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(JSON.parse(stderr)).toEqual({ error: { code, message: expect.any(String), hint: expect.any(String) } });
  expect(existsSync(folder.path('badges'))).toBe(false);
});

test('a tracked report counts once a tool has rewritten it, and is mentioned until then', async () => {
  const folder = project({ 'lcov.info': lcov(1, 4), 'fixtures/junit.xml': junit(1) })
    .init()
    .commit('one');
  expect((await build(folder, '--dry-run')).stderr).toContain('Skipped lcov.info: the repository tracks it');
  folder.write({
    'lcov.info': lcov(30, 40),
    'fixtures/junit.xml': junit(2),
    'vendored/.git': '',
    'vendored/x': junit(3),
  });
  expect(messages(await build(folder, '--json'))).toEqual({ coverage: '75%', release: 'unreleased' });
});

test.each([
  [[], { tests: '2 passed', coverage: '75%' }],
  [['--reports', 'out/*'], { tests: '2 passed', coverage: '75%' }],
  [['--reports', '**/*.xml'], { tests: '2 passed' }],
  [['--reports', 'out/r.tgz/c/lcov.info'], { coverage: '75%' }],
  [['--reports', 'out/*.tgz', '--reports', '!**/*.xml'], { coverage: '75%' }],
])('%j reaches into an archive', async (flags, expected) => {
  const folder = project({ 'out/r.tgz': await tarGz({ 'junit.xml': junit(2), 'c/lcov.info': lcov(3, 4) }) });
  const result = await build(folder, '--json', ...flags);
  expect([messages(result), result.stderr]).toEqual([{ ...expected, release: 'unreleased' }, '']);
});

test('raw data is a notice, which --strict lets pass', async () => {
  const result = await build(project({ 'a.gcda': 'adcg' }), '--strict');
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/^notice: a.gcda .*gcovr/) });
});

test("a file's name cannot become a command to GitHub's runner", async () => {
  const names = ['a\n::error::one.info', 'b\n::error::two ##[error].xml'];
  const folder = project({ [names[0]]: lcov(3, 4), [names[1]]: junit(2).slice(0, -20) });
  for (const args of [['build'], ['inspect', ...names], ['inspect', '--json', ...names]]) {
    const { stdout, stderr } = await cli(args, { cwd: folder.root });
    expect(stdout).toContain('error::one');
    expect(stdout + stderr).not.toMatch(/^\s*::|##\[/m);
  }
});
