import { describe, expect, test } from 'vitest';
import { fail, publishedMessage, runWithCoverage, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';

const SITE = { 'index.html': '<h1>Our site</h1>', CNAME: 'widget.example' };

describe("a branch that holds someone's site", () => {
  test('is left alone, with an error that points to `publish-dir`, and the README waits', async () => {
    const github = await startGitHub();
    github.commit(SITE, { branch: 'gh-pages' });
    await runWithCoverage(github, 70);

    const result = await fail(github, { inputs: { 'publish-branch': 'gh-pages', 'commit-readme': true } });

    expect(result.error).toMatch(/index\.html.*publish-dir/s);
    expect(github.requested(/^PUSH/)).toEqual([]);
    expect(result.artifact).toHaveProperty(['coverage.json']);
  });

  test('takes the badges in `publish-dir`', async () => {
    const github = await startGitHub();
    github.commit(SITE, { branch: 'gh-pages' });
    await runWithCoverage(github, 70);

    const result = await succeed(github, { inputs: { 'publish-branch': 'gh-pages', 'publish-dir': './ci/état/' } });

    const ours = Object.keys(result.written).map((path) => `ci/état/${path}`);
    expect(github.repository.files('gh-pages').sort()).toEqual([...ours, ...Object.keys(SITE)].sort());
    expect(github.repository.read('index.html', 'gh-pages')).toBe(SITE['index.html']);
  });

  test('keeps a file or a link that stands where a folder is needed', async () => {
    const github = await startGitHub();
    const tip = github.commit({ meta: { content: '../elsewhere', mode: '120000' } }, { branch: 'badges' });
    await runWithCoverage(github, 70);

    expect((await fail(github, TO_BRANCH)).error).toMatch(/meta.*publish-dir/s);
    expect(github.repository.tip('badges')).toBe(tip);
  });
});

test('another `branch` has its own runs, tag and folder, beside those of the default one', async () => {
  const github = await startGitHub();
  github.commit({ 'fix.txt': 'fixed' }, { branch: 'release/1.x', from: 'main' });
  github.repository.tag('v1.9.0', { at: 'release/1.x' });
  await runWithCoverage(github, 60, { branch: 'release/1.x' });
  await runWithCoverage(github, 70);

  const result = await succeed(github, { inputs: { branch: 'release/1.x', 'commit-readme': true } });
  await succeed(github, TO_BRANCH);

  expect(result.written).toHaveProperty(['branches/release/1.x/coverage.json']);
  expect(publishedMessage(github, 'branches/release/1.x/coverage')).toBe('60%');
  expect(publishedMessage(github, 'branches/release/1.x/release')).toBe('v1.9.0');
  expect(publishedMessage(github, 'coverage')).toBe('70%');
  expect(publishedMessage(github, 'release')).toBe('unreleased');
  expect(github.repository.read('README.md')).not.toContain('BADGES');
  const readme = decodeURIComponent(github.repository.read('README.md', 'release/1.x'));
  expect(readme).toContain('badge.svg?branch=release/1.x');
  expect(readme).toContain('badges/branches/release/1.x/coverage.json');
});

test('on `branch` itself, only a new value is committed', async () => {
  const github = await startGitHub({ isPrivate: true });
  const { repository } = github;
  const options = { inputs: { 'publish-branch': 'main', 'commit-readme': true } };
  await runWithCoverage(github, 70);
  await succeed(github, options);
  expect(repository.read('README.md')).toMatch(/\]\((\.\/)?badges\/coverage\.svg\)/);
  const settled = repository.tip();

  await runWithCoverage(github, 70);
  await succeed(github, options);
  expect(repository.tip()).toBe(settled);

  await runWithCoverage(github, 80);
  await succeed(github, options);
  expect(publishedMessage(github, 'badges/coverage', 'main')).toBe('80%');
  const [latest, previous] = repository.log();
  expect(latest.files).not.toContain('README.md');
  expect(previous.sha).toBe(settled);
});
