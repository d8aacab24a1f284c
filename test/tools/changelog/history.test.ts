import { expect, test } from 'vitest';
import { readHistory } from '../../../src/tools/changelog/history.js';
import { recordingLog } from '../../helpers/log.js';
import { project } from '../../helpers/project.js';

const QUERY = { projectNames: async () => ['curl'], packageNames: ['app'] };

async function subjects(folder, log = recordingLog()) {
  const { releases, unreleased } = await readHistory(folder, QUERY, log);
  const parts = [['HEAD', unreleased], ...releases.map(({ name, commits }) => [name, commits])];
  return parts.map(([name, commits]) => `${name}: ${commits.map(({ subject }) => subject).join(' ')}`.trim());
}

test('a commit belongs to the first version that contains it, whatever its date', async () => {
  const repo = project().init().commit('a', '2026-01-01T00:00Z');
  repo.git(['tag', 'v1.0.0']);
  repo.git(['checkout', '-b', 'topic']);
  repo.commit('early', '2026-01-02T00:00Z').git(['checkout', '-b', 'hotfix', 'main']);
  repo.commit('backport', '2026-01-04T00:00Z').git(['tag', 'v1.0.1']);
  repo.git(['checkout', 'main']);
  repo.commit('b', '2026-01-03T00:00Z').git(['tag', 'v1.9.0']);
  repo.git(['merge', 'topic', '-m', 'merge'], '2026-01-05T00:00Z');
  repo.git(['tag', 'v1.10.0']);
  repo.git(['merge', 'hotfix', '-m', 'merge'], '2026-01-06T00:00Z');
  repo.commit('c', '2026-01-07T00:00Z');
  expect(await subjects(repo.root)).toEqual([
    'HEAD: merge c',
    'v1.10.0: early merge',
    'v1.9.0: b',
    'v1.0.1: backport',
    'v1.0.0: a',
  ]);
});

test("only the project's own versions that lead to HEAD count, one for each version", async () => {
  const repo = project().init().commit('a');
  for (const tag of ['1.0.0-rc.1', 'nightly', 'v1', 'app@3.0.0']) repo.git(['tag', tag]);
  repo.commit('b');
  for (const tag of ['1.0.0', 'v1.0.0']) repo.git(['tag', tag]);
  repo.git(['branch', 'v5.0.0']);
  repo.commit('abandoned').git(['tag', 'v2.0.0']);
  repo.git(['reset', '--hard', 'HEAD~']);
  expect(await subjects(repo.root)).toEqual(['HEAD:', 'v1.0.0: a b', '1.0.0-rc.1: a']);
});

test.each([
  [['v.1.4.1'], ['v.1.4.2', 'v.1.4'], ['v.1.4.2: b', 'v.1.4.1: a']],
  [['2026.01.15'], ['2026.01.15.1'], ['2026.01.15.1: b', '2026.01.15: a']],
  [['curl-8_5_0'], ['curl-8_10_0', 'tiny-curl-8_4_0'], ['curl-8_10_0: b', 'curl-8_5_0: a']],
])('%j and %j are releases', async (first, second, releases) => {
  const repo = project().init().commit('a');
  for (const tag of first) repo.git(['tag', tag]);
  repo.commit('b');
  for (const tag of second) repo.git(['tag', tag]);
  expect(await subjects(repo.root)).toEqual(['HEAD:', ...releases]);
});

test("the date is an annotated tag's own, else its commit's, where it was made", async () => {
  const repo = project().init().commit('a', '2026-01-01T23:30:00-08:00');
  repo.git(['tag', 'v1.0.0']);
  repo.commit('b').git(['tag', '-a', '-m', 'Two', 'v2.0.0'], '2026-03-01T00:30:00+09:00');
  const { releases } = await readHistory(repo.root, QUERY, recordingLog());
  expect(releases.map(({ date }) => date)).toEqual(['2026-03-01', '2026-01-01']);
});

test("the user's log settings and a file named HEAD change nothing", async () => {
  const repo = project({ HEAD: '' }).init().commit('é');
  repo.git(['tag', 'v1.0.0']);
  const settings = {
    'log.excludeDecoration': 'refs/tags/*',
    'log.decorate': 'full',
    'color.ui': 'always',
    'i18n.logOutputEncoding': 'latin1',
  };
  for (const setting of Object.entries(settings)) repo.git(['config', ...setting]);
  expect(await subjects(repo.root)).toEqual(['HEAD:', 'v1.0.0: é']);
});

test('a folder below the root gets the commits that touch it', async () => {
  const repo = project({ 'app/a': '' }).init().commit('app');
  repo.write({ 'lib/a': '' }).commit('lib').git(['tag', 'v1.0.0']);
  repo.write({ 'app/b': '' }).commit('more');
  expect(await subjects(repo.path('app'))).toEqual(['HEAD: more', 'v1.0.0: app']);
});

test('a tag on the merge of this branch into another is a release', async () => {
  const repo = project().init().commit('a');
  repo.git(['checkout', '-b', 'develop']);
  repo.commit('b').git(['checkout', 'main']);
  repo.git(['merge', '--no-ff', 'develop', '-m', 'merge']);
  repo.git(['tag', '-a', '-m', 'One', 'v1.0.0']);
  repo.git(['checkout', 'develop']);
  expect(await subjects(repo.commit('c').root)).toEqual(['HEAD: c', 'v1.0.0: a b']);
});

test('warns of tags that get no heading', async () => {
  const [repo, log] = [project().init().commit('a'), recordingLog()];
  repo.git(['tag', 'build-7']);
  repo.commit('elsewhere').git(['tag', 'v2.0.0']);
  repo.git(['reset', '--hard', 'HEAD~']);
  expect(await subjects(repo.root, log)).toEqual(['HEAD: a']);
  expect(log.warnings).toEqual([expect.stringContaining('build-7'), expect.stringContaining('v2.0.0 is not in this')]);
});

test('knows the commits that edit the changelog, and their authors', async () => {
  const repo = project({ 'NEWS.md': 'a' }).init().commit('a').write({ 'NEWS.md': 'b' }).commit('b');
  const { unreleased } = await readHistory(repo.root, { ...QUERY, changelog: 'NEWS.md' }, recordingLog());
  expect(unreleased).toMatchObject([{ editsChangelog: false }, { editsChangelog: true, author: 'Test' }]);
});

test('warns of a shallow clone', async () => {
  const [source, clone, log] = [project().init().commit('a').commit('b'), project(), recordingLog()];
  clone.git(['clone', '--depth=1', '--no-local', source.root, '.']);
  expect(await subjects(clone.root, log)).toEqual(['HEAD: b']);
  expect(log.warnings).toEqual([expect.stringContaining('git fetch --unshallow --tags')]);
});

test('needs a readable repository with a commit', async () => {
  await expect(subjects(project().root)).rejects.toThrow('is not in a git repository');
  await expect(subjects(project().init().root)).rejects.toThrow('has no commits yet');
  await expect(subjects(project({ '.git': 'gitdir: gone' }).root)).rejects.toThrow('git cannot read');
});
