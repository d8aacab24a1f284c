import { expect, test } from 'vitest';
import {
  expectNothingSent,
  fail,
  messages,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
} from '../../helpers/action.js';
import { junit } from '../../helpers/github/sample-reports.js';
import { badgesWorkflow, ciWorkflow } from '../../helpers/github/workflows.js';

const LISTENER = '.github/workflows/badges.yml';

/** A repository with these further workflows (file to name), whose listener watches `ci` and all of them. */
function withWorkflows(names) {
  const files = Object.entries(names).map(([file, name]) => [`.github/workflows/${file}`, ciWorkflow(name)]);
  const listener = badgesWorkflow('ci', ...Object.values(names));
  return startGitHub({ files: { ...Object.fromEntries(files), [LISTENER]: listener } });
}

test("whichever workflow wakes it, the action publishes the state of all in the calling workflow's file", async () => {
  const github = await withWorkflows({ 'e2e.yaml': 'End to end', 'nightly.yml': 'Nightly', 'dynamic.yml': 'Dynamic' });
  await runWithCoverage(github, 70, { event: 'workflow_dispatch' });
  await github.actions.addRun({ workflow: 'nightly.yml', event: 'schedule', conclusion: 'timed_out' });
  await github.actions.addRun({ workflow: 'dynamic.yml', event: 'dynamic', conclusion: 'startup_failure' });
  const e2e = await github.actions.addRun({
    workflow: 'e2e.yaml',
    event: 'repository_dispatch',
    artifacts: { results: { 'junit.xml': junit({ passed: 3 }) } },
  });

  const woken = await succeed(github, { after: e2e });
  const dispatched = await succeed(github);

  expect(messages(woken)).toEqual({
    ci: 'passing',
    e2e: 'passing',
    nightly: 'failing',
    dynamic: 'failing',
    coverage: '70%',
    tests: '3 passed',
    release: 'unreleased',
  });
  expect(woken.badges.e2e.label).toBe('End to end');
  expect(dispatched.written).toEqual(woken.written);
});

test('the `workflows` input, by name or by file, beats the calling workflow', async () => {
  const github = await withWorkflows({ 'e2e.yml': 'End to end', 'nightly.yml': 'Nightly' });
  const ci = await runWithCoverage(github, 70);
  await github.actions.addRun({ workflow: 'e2e.yml' });
  await github.actions.addRun({ workflow: 'nightly.yml' });

  const result = await succeed(github, { after: ci, inputs: { workflows: 'End to end\n nightly.yml \n' } });

  expect(messages(result)).toEqual({ e2e: 'passing', nightly: 'passing', release: 'unreleased' });
});

test("without the calling workflow's file, the workflow that triggered the run is watched", async () => {
  const github = await startGitHub();
  github.commit({ [LISTENER]: null });
  const result = await succeed(github, { after: await runWithCoverage(github, 70) });
  expect(messages(result)).toMatchObject({ ci: 'passing', coverage: '70%' });
});

test('a misspelt workflow fails, with the one that was meant', async () => {
  const github = await withWorkflows({ 'nightly.yml': 'Nightly' });
  const { error } = await fail(github, { inputs: { workflows: 'nigthly.yml' } });
  expect(error).toContain('nigthly.yml');
  expect(error).toMatch(/nightly/i);
  expectNothingSent(github);
});

test('a workflow that has never run is not shown as passing', async () => {
  const github = await withWorkflows({ 'nightly.yml': 'Nightly' });
  const result = await succeed(github, { after: await runWithCoverage(github, 70) });
  expect(messages(result).ci).toBe('passing');
  expect([undefined, 'unknown']).toContain(messages(result).nightly);
});

test('a workflow named like another badge gets a name of its own, and docs.yml feeds `docs`', async () => {
  const github = await withWorkflows({ 'coverage.yml': 'Coverage', 'docs.yml': 'Site' });
  await github.actions.addRun();
  await runWithCoverage(github, 70, { workflow: 'coverage.yml' });
  await github.actions.addRun({ workflow: 'docs.yml', conclusion: 'failure' });

  expect(messages(await succeed(github))).toEqual({
    ci: 'passing',
    'coverage-workflow': 'passing',
    coverage: '70%',
    docs: 'failing',
    release: 'unreleased',
  });
});

test('two workflows with one name are both watched', async () => {
  const github = await startGitHub({ files: { '.github/workflows/windows.yml': ciWorkflow('ci') } });
  await github.actions.addRun();
  await github.actions.addRun({ workflow: 'windows.yml', conclusion: 'failure' });
  expect(messages(await succeed(github, TO_BRANCH))).toMatchObject({ ci: 'passing', windows: 'failing' });
});

test('while a failed run is run again, the tests of another workflow do not turn the badge green', async () => {
  const github = await withWorkflows({ 'e2e.yml': 'e2e' });
  const results = (counts, suite) => ({ artifacts: { results: { 'junit.xml': junit(counts, suite) } } });
  const ci = await github.actions.addRun({ conclusion: 'failure', ...results({ passed: 1, failed: 2 }, 'unit') });
  await succeed(github, TO_BRANCH);
  github.actions.rerun(ci, { status: 'in_progress', conclusion: null });
  await github.actions.addRun({ workflow: 'e2e.yml', ...results({ passed: 5 }, 'e2e') });

  expect(messages(await succeed(github, TO_BRANCH)).tests).toBe('1 passed, 2 failed');

  Object.assign(ci, { status: 'completed', conclusion: 'success' });
  await github.actions.addJobs(ci, { build: 'success' });
  await github.actions.addArtifact(ci, 'results', { 'junit.xml': junit({ passed: 3 }, 'unit') });
  expect(messages(await succeed(github, TO_BRANCH)).tests).toBe('8 passed');
});

test.each([
  ['Node.js CI', {}, [expect.stringMatching(/watches "ci".*never wakes it. Write "Node.js CI"/)]],
  ['C++', { workflows: 'ci.yml' }, [expect.stringContaining(String.raw`Write "C\\+\\+"`)]],
  ['CI', {}, []],
])('`workflows: [ci]` for a ci.yml named "%s" warns if only the file fits', async (name, inputs, warnings) => {
  const github = await startGitHub({ files: { '.github/workflows/ci.yml': ciWorkflow(name) } });
  await github.actions.addRun();
  const result = await succeed(github, { inputs });
  expect(result.warnings).toEqual(warnings);
  expect(result.badges.ci.message).toBe('passing');
});
