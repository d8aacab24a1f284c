import { expect, test } from 'vitest';
import {
  fail,
  publishedMessage,
  runWithCoverage,
  startGitHubForBundle,
  startGitHubForGit,
  TO_README,
} from '../../helpers/action.js';

test.each([
  ['protection', /protected/i],
  ['ruleset', /rule.*through a pull request/is],
])('%s on the default branch: no retry, the remedy, and all else delivered', async (guard, cause) => {
  const github = await startGitHubForBundle();
  github.guards.set('main', guard);
  await runWithCoverage(github, 70);

  const result = await fail(github, TO_README);

  expect(result.error).toMatch(cause);
  expect(result.error).toContain('commit-readme: pull-request');
  expect(github.requested(/^PUSH main/)).toHaveLength(1);
  expect(publishedMessage(github, 'coverage')).toBe('70%');
  expect(result.artifact).toHaveProperty(['coverage.json']);
  expect(result.outputs.markdown).toContain('coverage.json');
  expect(result.summary).toContain('70%');
});

test('a ruleset on the publish branch: the README waits for its files', async () => {
  const github = await startGitHubForBundle();
  github.guards.set('badges', 'ruleset');
  await runWithCoverage(github, 70);

  const result = await fail(github, TO_README);

  expect(result.error).toMatch(/rule.*publish-branch/is);
  expect(github.requested(/^PUSH/)).toEqual(['PUSH badges']);
  expect(result.artifact).toHaveProperty(['coverage.json']);
});

test.each([
  ['public', false],
  ['private', true],
])('a read-only token in a %s repository: no retry, and the line to add', async (_, isPrivate) => {
  const github = await startGitHubForBundle({ isPrivate });
  await runWithCoverage(github, 70);

  const result = await fail(github, { ...TO_README, permissions: { actions: 'read', contents: 'read' } });

  expect(result.error).toContain('contents: write');
  expect(github.requested(/receive-pack/)).toHaveLength(1);
  expect(result.artifact).toHaveProperty(['coverage.json']);
});

test("a branch whose name is in the publish branch's way is named, and is no race", async () => {
  const github = await startGitHubForGit();
  github.commit({ 'a.txt': 'a' }, { branch: 'badges/try', from: 'main' });
  await runWithCoverage(github, 70);

  const { error } = await fail(github, TO_README);

  expect(error).toMatch(/badges\/try.*rename or delete.*publish-branch/s);
  expect(github.requested(/^PUSH/)).toEqual(['PUSH badges']);
});
