import { expect, test } from 'vitest';
import {
  CONFIG,
  fail,
  parseHistory,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { junit } from '../../helpers/github/sample-reports.js';
import { badgesWorkflow, ciWorkflow } from '../../helpers/github/workflows.js';

const publishedHistory = (github) => parseHistory(github.repository.read('meta/history.jsonl', 'badges'));

test('a run that is overtaken between its two pushes does not take a newer badge out of the README', async () => {
  const github = await startGitHub();
  const slow = await runWithCoverage(github, 60);
  github.intercept(/^PUSH main/, async () => {
    const newer = await runWithCoverage(github, 70);
    await github.actions.addArtifact(newer, 'results', { 'junit.xml': junit({ passed: 3 }) });
    await github.runAction({ after: newer, ...TO_README });
  });

  await succeed(github, { after: slow, ...TO_README });

  expect(publishedMessage(github, 'coverage')).toBe('70%');
  expect(github.repository.read('README.md')).toContain('tests.json');
});

test('a retired badge leaves the README even when the first push of that loses a race', async () => {
  const github = await startGitHub();
  await runWithCoverage(github, 70);
  await succeed(github, TO_README);
  github.commit({ [CONFIG]: 'badges: { coverage: false }' });
  github.intercept(/^PUSH main/, () => {
    github.commit({ 'theirs.txt': 'mine' });
  });

  const result = await succeed(github, TO_README);

  expect(github.repository.read('README.md')).not.toContain('coverage');
  expect(github.repository.files('badges')).not.toContain('coverage.json');
  expect(result.outputs.changed).toBe('true');
});

test('of eight runs that publish at once and out of order, the newest wins', async () => {
  const github = await startGitHub({
    files: {
      '.github/workflows/e2e.yml': ciWorkflow('e2e'),
      '.github/workflows/badges.yml': badgesWorkflow('ci', 'e2e'),
    },
  });
  const steps = [];
  const held = [];
  for (let count = 1; count <= 8; count++) {
    const artifacts = { results: { 'junit.xml': junit({ passed: count }) } };
    const after = await (count % 2
      ? runWithCoverage(github, 70 + count)
      : github.actions.addRun({ workflow: 'e2e.yml', artifacts }));
    // Each is held at its push, so that it has seen none of the later runs.
    const atPush = new Promise((arrived) => {
      github.intercept(/^PUSH badges/, () => new Promise((release) => arrived(release)));
    });
    const { done } = await github.startAction({ after, inputs: { 'commit-readme': true, 'artifact-name': '' } });
    steps.push(done);
    held.push(await Promise.race([atPush, done.then(({ log }) => expect.unreachable(log))]));
  }

  for (const index of [3, 7, 0, 5, 2, 6, 1, 4]) held[index]();
  for (const { status, log } of await Promise.all(steps)) expect(status, log).toBe(0);

  expect(publishedMessage(github, 'coverage')).toBe('77%');
  expect(publishedMessage(github, 'tests')).toBe('8 passed');
  const shown = github.repository.log('badges').map(({ sha }) => publishedMessage(github, 'coverage', sha));
  expect(shown).toEqual(shown.toSorted().reverse());
  const sets = publishedHistory(github).map(({ runs }) => runs.join());
  expect(sets).toEqual([...new Set(sets)]);
  const readme = github.repository.read('README.md');
  expect(readme.match(/BADGES:START|coverage\.json|tests\.json/g).sort()).toEqual([
    'BADGES:START',
    'coverage.json',
    'tests.json',
  ]);
});

test('a branch that never holds still fails the step, and loses no commit', async () => {
  const github = await startGitHub();
  await runWithCoverage(github, 70);
  let theirCommits = 0;
  const commitFirst = () => {
    github.commit({ 'count.txt': String(++theirCommits) }, { branch: 'badges' });
  };
  github.intercept(/^PUSH badges/, commitFirst, Infinity);

  const { error } = await fail(github, TO_BRANCH);

  expect(error).toMatch(/badges.*concurrency/s);
  expect(github.repository.log('badges')).toHaveLength(theirCommits);
});
