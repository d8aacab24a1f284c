import { expect, test } from 'vitest';
import {
  CONFIG,
  downloadedRuns,
  fail,
  messages,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { ciWorkflow } from '../../helpers/github/workflows.js';

const QUEUE_ONLY = { '.github/workflows/ci.yml': ciWorkflow('ci').replace('push', 'merge_group') };

function queueRun(github, percent, { base = 'main', ...fields } = {}) {
  const branch = `gh-readonly-queue/${base}/pr-${percent}-abc`;
  github.commit({ 'change.txt': String(percent) }, { branch, from: 'main' });
  return runWithCoverage(github, percent, { event: 'merge_group', branch, ...fields });
}

async function landedRun(github, percent, fields = {}) {
  const run = await queueRun(github, percent, fields);
  github.repository.fastForward(run.head_sha);
  return run;
}

test('the run of the commit that is on the branch counts, and one that never lands is never downloaded', async () => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  const landed = await landedRun(github, 70);
  github.commit({ 'later.txt': '' });
  const rejected = await queueRun(github, 10, { conclusion: 'failure' });

  const result = await succeed(github, { after: rejected });

  expect(messages(result)).toMatchObject({ ci: 'passing', coverage: '70%' });
  expect(downloadedRuns(github)).toEqual([landed.id]);
  expect(result.summary).toContain('has not reached main');
  expect(github.waited).toBe(0);
});

test("after a queue's run that passed, the action waits for the merge", async () => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  const after = await queueRun(github, 70);
  github.actionClock.sleep = async (milliseconds) => {
    github.waited += milliseconds;
    if (github.waited >= 20_000) github.repository.fastForward(after.head_sha);
  };

  expect(messages(await succeed(github, { after, ...TO_README })).coverage).toBe('70%');
  expect(github.waited).toBe(20_000);
});

test.each([
  ['a minute at most', 'main', 60_000],
  ["not at all for another branch's queue", 'main/next', 0],
])('it waits %s', async (_, base, milliseconds) => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  await landedRun(github, 70);

  expect(messages(await succeed(github, { after: await queueRun(github, 90, { base }) })).coverage).toBe('70%');
  expect(github.waited).toBe(milliseconds);
});

test('the run is found behind more than a page of pull requests', async () => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  await runWithCoverage(github, 10);
  await landedRun(github, 70);
  for (let count = 0; count < 120; count++) await github.actions.addRun({ event: 'pull_request', branch: 'topic' });
  expect(messages(await succeed(github)).coverage).toBe('70%');
});

test.each([
  ['[merge_group]', '70%'],
  ['[push]', '60%'],
])('with `events: %s` the coverage is %s', async (events, coverage) => {
  const github = await startGitHub({ files: { [CONFIG]: `events: ${events}` } });
  await runWithCoverage(github, 60);
  github.commit({ '.github/workflows/ci.yml': ciWorkflow('ci').replace('pull_request', 'merge_group') });
  expect(messages(await succeed(github, { after: await landedRun(github, 70) })).coverage).toBe(coverage);
});

test('`run-id` takes a run that landed, and refuses one that did not', async () => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  const landed = await landedRun(github, 70);
  const waiting = await queueRun(github, 90);

  expect(messages(await succeed(github, { inputs: { 'run-id': landed.id } })).coverage).toBe('70%');
  expect((await fail(github, { inputs: { 'run-id': waiting.id } })).error).toContain('has not reached main');
});

test('a published run beats stale lists only while its commit is on the branch', async () => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  const old = await landedRun(github, 60);
  await succeed(github, { after: await landedRun(github, 70), ...TO_BRANCH });
  const staleList = JSON.stringify({ total_count: 1, workflow_runs: [old] });
  github.intercept(/workflows\/[^/]+\/runs/, async (_, usual) => ({ ...(await usual()), body: staleList }), Infinity);

  expect(messages(await succeed(github, TO_BRANCH)).coverage).toBe('70%');
  github.repository.fastForward(old.head_sha);
  expect(messages(await succeed(github, TO_BRANCH)).coverage).toBe('60%');
});

test('a step that itself runs in the queue never pushes', async () => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  const within = await landedRun(github, 70, { status: 'in_progress', conclusion: null });

  expect(messages(await succeed(github, { within, ...TO_README })).coverage).toBe('70%');
  expect(github.requested(/^PUSH/)).toEqual([]);
});

test("the README shows our status image, since GitHub's knows no run on the branch", async () => {
  const github = await startGitHub({ files: QUEUE_ONLY });
  await succeed(github, { after: await landedRun(github, 70), ...TO_README });
  expect(github.repository.read('README.md')).not.toContain('badge.svg?branch');
  expect(github.repository.read('README.md')).toMatch(/ci\.(json|svg)/);
});
