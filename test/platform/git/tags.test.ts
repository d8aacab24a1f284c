import { expect, test } from 'vitest';
import { Git } from '../../../src/platform/git/git.js';
import { findRelease } from '../../../src/platform/git/tags.js';
import { project } from '../../helpers/project.js';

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

/** Each step is a commit on a branch, a day after the one before, and its tags. A new branch starts at main. */
function repositoryWith(steps) {
  const repository = project().init().commit('start');
  const branches = new Set(['main']);
  for (const [index, step] of steps.entries()) {
    const [branch, ...tags] = step.split(' ');
    repository.git(branches.has(branch) ? ['switch', branch] : ['switch', '--create', branch, 'main']);
    branches.add(branch);
    repository.commit(step, `2026-02-0${index + 1}T12:00:00Z`);
    for (const tag of tags) repository.git(['tag', tag]);
  }
  return repository;
}

test.each([
  [['main 15.2.0', 'main ignore-0.4.33'], '15.2.0'],
  [['main widget@1.0.0', 'main helper@3.0.0'], 'widget@1.0.0'],
  [['main v3.2.0', 'stable v3.2.7', 'stable v3.2.8-rc.1', 'main'], 'v3.2.7'],
  [['main v3.1.0', 'stable', 'main v3.2.0', 'stable v3.1.9'], 'v3.2.0'],
  [['abandoned v9.0.0', 'main v3.2.0'], 'v3.2.0'],
  [['stable', 'main v4.0.0-beta.1', 'stable v3.2.7'], 'v4.0.0-beta.1'],
  [['main a@1.0.0', 'other b@2.0.0'], 'a@1.0.0'],
  [['main tool-0.1.0', 'stable v1.0.0', 'stable v1.0.1'], 'v1.0.1'],
  [['next v1.0.0-rc.1'], null],
])('after %j the latest release is %s', async (steps, release) => {
  const search = { pick: 'latest', projectNames: async () => ['widget'] };
  expect(await findRelease(new Git(repositoryWith(steps).root), 'main', search)).toBe(release);
});

test('a tag of a tag is reachable', async () => {
  const repository = repositoryWith(['main v0.9.0', 'main']);
  repository.git(['tag', '-m', 'candidate', 'v1.0.0-rc.1']);
  repository.git(['tag', '-m', 'final', 'v1.0.0', 'v1.0.0-rc.1']);
  expect(await findRelease(new Git(repository.root), 'main')).toBe('v1.0.0');
});
