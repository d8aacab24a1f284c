import { expect, test } from 'vitest';
import { Git } from '../../../src/platform/git/git.js';
import { findRelease } from '../../../src/platform/git/tags.js';
import { compareTags, parseVersion } from '../../../src/support/version.js';
import { project } from '../../helpers/project.js';

test.each([
  'v1',
  'v1.2.3',
  '1.2',
  '2026.01.15',
  'api/v1.2.0',
  '@scope/pkg@1.2.3',
  'release-1.2.3',
  'go1.21.0',
  '5.4.1.Final',
  'v1.0.0+build.5',
])('%s is a release', (tag) => {
  expect(parseVersion(tag).prerelease).toBe('');
});

test.each(['v1.0.0-rc.1', '1.0.0rc1', 'v2-beta', '3.0.0.dev2'])('%s is a pre-release', (tag) => {
  expect(parseVersion(tag).prerelease).not.toBe('');
});

test.each(['nightly', 'latest', 'build-123', 'deploy-2026-01-01', 'nightly-2026.01.01', 'dev1', '20260101'])(
  '%s is no version',
  (tag) => {
    expect(parseVersion(tag)).toBeUndefined();
  },
);

test('tags are ordered by precedence', () => {
  const ordered = ['v0.9.0', 'v1.0.0-alpha', 'v1.0.0-rc.2', 'v1.0.0-rc.10', 'v1', 'v1.0.0', 'v1.2.0', 'v1.10.0'];
  expect(ordered.toReversed().sort(compareTags)).toEqual(ordered);
});

test('the release is the nearest reachable version, or what pick and match ask for', async () => {
  const repository = project().init();
  const commitWith = (...tags) => {
    repository.commit(tags.join());
    for (const tag of tags) repository.git(tag === 'v1' ? ['tag', '-m', tag, tag] : ['tag', tag]);
  };
  const find = (query) => findRelease(new Git(repository.root), 'main', query);
  commitWith('nightly');
  expect(await find()).toBeNull();
  commitWith('v3.0.0', 'api/v0.1.0');
  commitWith('v1', 'v1.2.3', 'v1.2.3-rc.1');
  commitWith('build-7');
  repository.git(['switch', '--create', 'other']);
  commitWith('v9.0.0');

  expect(await find()).toBe('v1.2.3');
  expect(await find({ pick: 'highest' })).toBe('v3.0.0');
  expect(await find({ match: 'api*' })).toBe('api/v0.1.0');
  expect(await find({ match: 'build-*' })).toBe('build-7');
});
