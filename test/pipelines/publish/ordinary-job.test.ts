import { expect, test } from 'vitest';
import { messages, publishedMessage, runWithCoverage, startGitHub, succeed } from '../../helpers/action.js';
import { junit, lcov } from '../../helpers/github/sample-reports.js';
import { ciWorkflow } from '../../helpers/github/workflows.js';

const UNFINISHED = { status: 'in_progress', conclusion: null };

/** The options of a step that publishes the coverage which its own job measured. */
async function stepOf(github, percent, fields = {}) {
  return {
    within: await github.actions.addRun({ ...UNFINISHED, ...fields }),
    files: { 'coverage/lcov.info': lcov(percent) },
    inputs: { reports: 'coverage/lcov.info', 'commit-readme': true },
  };
}

test("reads `reports` and its own run's artifacts, and claims no verdict for the unfinished run", async () => {
  const github = await startGitHub();
  await runWithCoverage(github, 10);
  const within = await github.actions.addRun({ ...UNFINISHED, artifacts: { e2e: { 'a.xml': junit({ passed: 2 }) } } });

  const result = await succeed(github, {
    within,
    files: { 'out/a/lcov.info': lcov(70), 'unit.xml': junit({ passed: 3 }, 'unit'), 'other/lcov.info': lcov(100) },
    inputs: { reports: 'out/**/*.info\nunit.xml', 'publish-branch': 'badges' },
  });

  expect(messages(result)).toEqual({ coverage: '70%', tests: '5 passed', release: 'unreleased' });
  expect(publishedMessage(github, 'coverage')).toBe('70%');
});

test('a job that finishes late does not replace the result of a newer one', async () => {
  const github = await startGitHub();
  const older = await stepOf(github, 60);
  await succeed(github, await stepOf(github, 70));

  await succeed(github, older);

  expect(publishedMessage(github, 'coverage')).toBe('70%');
});

test("nor does it after another workflow's job has published in between", async () => {
  const github = await startGitHub({ files: { '.github/workflows/e2e.yml': ciWorkflow('e2e') } });
  const older = await stepOf(github, 60);
  await succeed(github, await stepOf(github, 70));
  const artifacts = { results: { 'junit.xml': junit({ passed: 2 }) } };
  const within = await github.actions.addRun({ ...UNFINISHED, workflow: 'e2e.yml', artifacts });
  await succeed(github, { within, inputs: { 'commit-readme': true } });

  const result = await succeed(github, older);

  expect(messages(result)).toMatchObject({ coverage: '70%', tests: '2 passed' });
});

test('a scheduled job publishes, though its payload says nothing of the repository', async () => {
  const github = await startGitHub({ isPrivate: true, defaultBranch: 'trunk' });
  await succeed(github, await stepOf(github, 70, { event: 'schedule' }));
  expect(github.repository.read('README.md')).toContain(`${github.url}/raw/badges/coverage.svg`);
});

test.each([
  ['a pull request', { event: 'pull_request', branch: 'feature' }],
  ["a pull request from a fork's `main`", { event: 'pull_request_target', fork: true }],
  ['another branch', { branch: 'feature' }],
])('on %s it writes, summarises and uploads, and never pushes', async (_, fields) => {
  const github = await startGitHub();
  github.commit({ 'feature.txt': 'new' }, { branch: 'feature', from: 'main' });

  const result = await succeed(github, await stepOf(github, 70, fields));

  expect(JSON.parse(result.artifact['coverage.json']).message).toBe('70%');
  expect(result.summary).toContain('70%');
  expect(github.requested(/receive-pack|^PUSH/)).toEqual([]);
});

test('a pull request is shown its own figures, even when a later run is published', async () => {
  const github = await startGitHub();
  const pullRequest = await stepOf(github, 60, { event: 'pull_request', branch: 'feature' });
  await succeed(github, await stepOf(github, 70));

  const result = await succeed(github, pullRequest);

  expect(messages(result).coverage).toBe('60%');
  expect(result.summary).toMatch(/60%.*70%/);
});

test('a second attempt at the job uploads its own figures, and takes the first one for its previous publication', async () => {
  const github = await startGitHub();
  const step = { ...(await stepOf(github, 60)), inputs: { reports: 'coverage/lcov.info' } };
  await succeed(github, step);
  github.actions.rerun(step.within);

  const result = await succeed(github, { ...step, files: { 'coverage/lcov.info': lcov(70) } });

  expect(JSON.parse(result.artifact['coverage.json']).message).toBe('70%');
  expect(result.summary).toMatch(/70%.*60%/);
  expect(result.warnings).toEqual([]);
});

test("naming a workflow does not let another branch's reports be published", async () => {
  const github = await startGitHub({ files: { '.github/workflows/e2e.yml': ciWorkflow('e2e') } });
  await github.actions.addRun({ workflow: 'e2e.yml' });
  const step = await stepOf(github, 10, { branch: 'feature' });

  const result = await succeed(github, { ...step, inputs: { ...step.inputs, workflows: 'e2e' } });

  expect(github.requested(/^PUSH/)).toEqual([]);
  expect(result.log).toContain('coverage/lcov.info in the workspace comes from refs/heads/feature');
});

test('on `branch` itself, a late job gives way to a newer run that had nothing to commit', async () => {
  const github = await startGitHub();
  const onMain = async (percent) => ({
    ...(await stepOf(github, percent)),
    inputs: { reports: 'coverage/lcov.info', 'publish-branch': 'main' },
  });
  await succeed(github, await onMain(70));
  const late = await onMain(60);
  const newest = await onMain(70);
  await succeed(github, newest);
  Object.assign(newest.within, { status: 'completed', conclusion: 'success' });

  await succeed(github, late);

  expect(publishedMessage(github, 'badges/coverage', 'main')).toBe('70%');
});
