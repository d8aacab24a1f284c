import { describe, expect, test } from 'vitest';
import {
  messages,
  parseHistory,
  publishedMessage,
  runWithCoverage,
  startGitHubForBundle,
  startGitHubForGit,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { HANG_UP, outage } from '../../helpers/github/faults.js';
import { junit } from '../../helpers/github/sample-reports.js';

const publishedHistory = (github) => parseHistory(github.repository.read('meta/history.jsonl', 'badges'));

// git words the refusal differently when the branch moves before the push has begun, and while it is under way.
describe.each([
  ['before', /service=git-receive-pack/, /service=git-receive-pack/],
  ['during', /^PUSH badges/, /^PUSH main/],
])('a change just %s the push', (_, branchPush, readmePush) => {
  test('to the publish branch is kept', async () => {
    const github = await startGitHubForGit();
    await runWithCoverage(github, 70);
    github.intercept(branchPush, () => {
      github.commit({ 'theirs.txt': 'mine' }, { branch: 'badges' });
    });

    await succeed(github, TO_BRANCH);

    expect(github.repository.read('theirs.txt', 'badges')).toBe('mine');
    expect(publishedMessage(github, 'coverage')).toBe('70%');
  });

  test('to the README is kept, and the block is rebuilt in it', async () => {
    const github = await startGitHubForGit();
    await runWithCoverage(github, 70);
    github.intercept(readmePush, () => {
      github.commit({ 'README.md': '# Widget\n\nNew words.\n\n<!-- BADGES:START -->\n<!-- BADGES:END -->\n' });
    });

    const result = await succeed(github, { inputs: { 'commit-readme': true, 'base-url': 'https://widget.example' } });

    expect(github.repository.read('README.md')).toMatch(
      /^# Widget\n\nNew words.\n\n<!-- BADGES:START -->\n.*coverage/s,
    );
    expect(result.outputs['commit-sha']).toBe(github.repository.tip());
  });
});

test('a run that is overtaken during its push delivers the newer result everywhere', async () => {
  const github = await startGitHubForBundle();
  const slow = await runWithCoverage(github, 60);
  github.intercept(/^PUSH badges/, async () => {
    const newer = await runWithCoverage(github, 70);
    await github.actions.addArtifact(newer, 'results', { 'junit.xml': junit({ passed: 3 }) });
    await github.runAction({ after: newer, ...TO_README });
  });

  const result = await succeed(github, { after: slow, ...TO_README });

  expect(publishedMessage(github, 'coverage')).toBe('70%');
  expect(github.repository.read('README.md')).toContain('tests.json');
  expect(messages(result)).toMatchObject({ coverage: '70%', tests: '3 passed' });
  expect(JSON.parse(result.artifact['coverage.json']).message).toBe('70%');
});

test('a run that is killed between its two pushes is mended by the next', async () => {
  const github = await startGitHubForGit();
  await runWithCoverage(github, 70);
  const { child, done } = await github.startAction(TO_README);
  github.intercept(/^PUSH main/, () => {
    child.kill('SIGKILL');
    // Its git lives on, and would send the push again after a dropped connection.
    return outage();
  });
  expect((await done).signal).toBe('SIGKILL');
  expect(github.repository.read('README.md')).not.toContain('BADGES');

  await succeed(github, TO_README);

  expect(github.repository.read('README.md')).toContain('coverage.json');
  expect(github.repository.log('badges')).toHaveLength(1);
});

test('a push that lands but whose answer is lost is not made twice', async () => {
  const github = await startGitHubForGit();
  await runWithCoverage(github, 70);
  github.intercept(/^PUSH badges/, async (_, usual) => {
    await usual();
    return HANG_UP;
  });

  const result = await succeed(github, TO_README);

  expect(github.repository.log('badges')).toHaveLength(1);
  expect(publishedHistory(github)).toHaveLength(1);
  expect(result.outputs['commit-sha']).toBe(github.repository.tip());
});
