import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cli } from '../helpers/cli.js';
import { project } from '../helpers/project.js';

const URL = 'https://github.com/acme/widget';

function released(files = {}) {
  const repo = project(files).init('git@github.com:acme/widget.git').commit('feat: the parser');
  repo.git(['tag', 'v1.0.0']);
  return repo.commit('fix: café names (#7)');
}

const changelog = (repo, ...args) => cli(['changelog', repo.root, ...args]);

test('from nothing to a release: write, rerun, promote, tag, validate', async () => {
  const repo = released().commit('Polish the help');
  expect(await changelog(repo, '--yes')).toMatchObject({
    status: 0,
    stdout: 'Wrote CHANGELOG.md.\nSuggested next version: 1.0.1\n',
    stderr: expect.stringContaining('please review:\n  Polish the help'),
  });
  expect(repo.read('CHANGELOG.md')).toMatch(/^# Changelog\n.*keepachangelog\.com.*semver\.org.*## \[Unreleased\]/s);
  expect((await changelog(repo)).stdout).toContain('CHANGELOG.md is up to date.');

  await changelog(repo, '--mode', 'promote', '--release', 'v1.1.0', '--date', '2026-02-03', '--yes');
  const promoted = repo.read('CHANGELOG.md');
  expect(promoted).toContain('## [Unreleased]\n\n## [1.1.0] - 2026-02-03\n\n### Changed\n\n- Polish the help\n');
  expect(promoted).toContain(`[Unreleased]: ${URL}/compare/v1.1.0...HEAD\n[1.1.0]: ${URL}/compare/v1.0.0...v1.1.0\n`);

  repo.commit('Release 1.1.0').git(['tag', 'v1.1.0']);
  expect((await changelog(repo)).stdout).toBe('CHANGELOG.md is up to date.\nThere is nothing to release.\n');
  expect(await changelog(repo, '--mode', 'validate')).toMatchObject({ status: 0, stdout: 'CHANGELOG.md is valid.\n' });
});

test("promotes to the manifest's version, dated today where the user is", async () => {
  const repo = released({
    'Cargo.toml': '[package]\nname = "w"\nversion = "3.0.0"\n',
    'NEWS.md': '## [Unreleased]\n- A\n',
  });
  const today = () => new Date().toLocaleDateString('en-CA', { timeZone: 'Pacific/Kiritimati' });
  const before = today();
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  await cli(['changelog', '--mode', 'promote', '--yes'], { cwd: repo.root });
  expect(repo.read('NEWS.md')).toMatch(new RegExp(`## \\[3.0.0\\] - (${before}|${today()})\n`));
});

test('writes nothing in a dry run or without consent', async () => {
  const repo = released();
  expect((await changelog(repo, '--dry-run')).stdout).toContain('### Fixed\n\n- Café names (#7)\n');
  expect(JSON.parse((await changelog(repo, '--dry-run', '--json')).stdout)).toEqual({
    ...{ path: 'CHANGELOG.md', mode: 'fresh', changed: true, written: false, content: expect.stringContaining('Café') },
    ...{ added: ['1.0.0'], skipped: [], entries: 2, review: [], suggestedVersion: '1.0.1' },
  });
  expect(await changelog(repo)).toMatchObject({ status: 2, stderr: expect.stringContaining('Add --yes') });
  expect(existsSync(repo.path('CHANGELOG.md'))).toBe(false);
});

test.each([
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('keeps %s and CRLF', async (_, encode) => {
  const bytes = (unreleased) =>
    encode(`# Änderungen\n\n## Unreleased\n${unreleased}\n## 1.0.0 - 2026-01-01\n- Señor\n`.replaceAll('\n', '\r\n'));
  const repo = released({ 'docs/CHANGELOG.md': bytes('') });
  await changelog(repo, '--yes');
  expect(repo.bytes('docs/CHANGELOG.md')).toEqual(bytes('\n### Fixed\n\n- Café names (#7)\n'));
});

test('leaves another format alone unless it is replaced by force', async () => {
  const own = '1.0.0\n  * First\n';
  const repo = released({ CHANGELOG: own });
  expect(await changelog(repo, '--yes')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('CHANGELOG:1: This is another format'),
  });
  expect(await changelog(repo, '--mode', 'fresh', '--yes')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('needs --force'),
  });
  expect(repo.read('CHANGELOG')).toBe(own);
  await changelog(repo, '--mode', 'fresh', '--force', '--yes');
  expect(repo.read('CHANGELOG')).toContain('## [1.0.0] - 2026-01-01\n\n### Added\n\n- The parser\n');
});

test('starts no second changelog, and advises no overwriting', async () => {
  const folder = project({ 'CHANGELOG.rst': 'Ours' });
  const { status, stderr } = await changelog(folder, '--yes');
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('CHANGELOG.rst') });
  expect(stderr).not.toContain('--force');
  expect(existsSync(folder.path('CHANGELOG.md'))).toBe(false);
});

test('says what a changelog that is kept by hand did not get, and promotes it to a version of two numbers', async () => {
  const repo = released({ 'CHANGELOG.md': '## Unreleased\n- A\n- B\n- C\n## 1.0.0 - 2026-01-01\n- D\n- E\n' });
  expect(await changelog(repo, '--yes')).toMatchObject({
    stdout: expect.stringContaining('CHANGELOG.md was left as it is.'),
    stderr: expect.stringContaining('kept by hand, so 1 commit subject stayed out'),
  });
  await changelog(repo, '--mode', 'promote', '--release', '1.1', '--date', '2026-02-03', '--yes');
  expect(repo.read('CHANGELOG.md')).toContain('## 1.1 - 2026-02-03\n\n- A\n');
});

test('does not write through a link that leaves the project', async () => {
  const [repo, elsewhere] = [released(), project({ notes: 'Mine' })];
  symlinkSync(elsewhere.path('notes'), repo.path('CHANGELOG.md'));
  expect(await changelog(repo, '--yes')).toMatchObject({ status: 2, stderr: expect.stringContaining('leads out of') });
  expect(elsewhere.read('notes')).toBe('Mine');
});

test('validate needs no repository, and exits 1 with line numbers', async () => {
  const folder = project({ 'CHANGELOG.md': '# Changelog\n## [Unreleased]\n## [1.0.0] - 1 May\n- A\n' });
  expect(await changelog(folder, '--mode', 'validate')).toMatchObject({
    status: 1,
    stdout: 'CHANGELOG.md:3: 1.0.0 has "- 1 May" where "- YYYY-MM-DD" belongs.\nCHANGELOG.md has 1 problem.\n',
  });
});

test.each([
  [[], 2, 'is not in a git repository'],
  [['--mode', 'validate'], 1, 'has no changelog'],
  [['--mode', 'all'], 2, 'fresh, fill, unreleased, promote, validate'],
  [['--release', '1.0.0'], 2, 'Add --mode promote'],
  [['--mode', 'promote', '--release', 'soon'], 2, 'must be a version'],
  [['--mode', 'promote', '--date', '2026-02-30'], 2, 'must be a day of the calendar'],
])('%j in an empty folder exits %i', async (args, status, problem) => {
  expect(await changelog(project(), ...args)).toMatchObject({ status, stderr: expect.stringContaining(problem) });
});

test('more tags take no more git calls', async () => {
  const git = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  const spy = project({ git: `#!/bin/sh\nprintf . >> "$0.calls"\nexec "${git}" "$@"\n` });
  chmodSync(spy.path('git'), 0o755);
  const repo = released();
  vi.stubEnv('PATH', spy.root + delimiter + process.env.PATH);
  const countCalls = async () => {
    spy.write({ 'git.calls': '' });
    await changelog(repo, '--dry-run');
    return spy.read('git.calls').length;
  };
  const withOneTag = await countCalls();
  for (const minor of [1, 2, 3]) repo.commit(`feat: part ${minor}`).git(['tag', `v1.${minor}.0`]);
  expect(withOneTag).toBeGreaterThan(0);
  expect(await countCalls()).toBe(withOneTag);
});
