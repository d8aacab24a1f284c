import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import {
  CONFIG,
  expectNothingSent,
  fail,
  messages,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_README,
} from '../helpers/action.js';
import { junit, lcov } from '../helpers/github/sample-reports.js';
import { readFolder } from '../helpers/github/step-result.js';
import { PROJECT_ROOT } from '../helpers/process.js';
import { project } from '../helpers/project.js';

test('action.yml declares the public inputs and outputs, and suits the Marketplace', () => {
  const action = parse(readFileSync(join(PROJECT_ROOT, 'action.yml'), 'utf8'));
  const defaults = Object.entries(action.inputs).map(([name, input]) => [name, String(input.default ?? '')]);
  expect(Object.fromEntries(defaults)).toEqual({
    mode: 'publish',
    owners: '',
    repositories: '',
    'include-private': 'false',
    'fleet-token': '',
    matrix: '${{ toJSON(matrix) }}',
    token: '${{ github.token }}',
    config: expect.stringMatching(/^(\.github\/badges\.yml)?$/),
    workflows: '',
    'run-id': '',
    branch: '',
    reports: '',
    'output-dir': 'badges',
    'artifact-name': 'badges',
    'retention-days': '',
    'publish-branch': '',
    'publish-dir': '',
    'base-url': '',
    'commit-readme': 'false',
    readme: '',
    'commit-message': 'chore(badges): update the badges',
    'dry-run': 'false',
    strict: 'false',
  });
  expect(Object.keys(action.outputs).sort()).toEqual(
    ['badges', 'directory', 'review', 'artifact-id', 'markdown', 'changed', 'commit-sha', 'pull-request-url'].sort(),
  );
  expect(action.runs).toEqual({ using: 'node24', main: 'dist/action.mjs' });
  expect(action.description.length).toBeLessThan(125);
  expect(Object.keys(action.branding).sort()).toEqual(['color', 'icon']);
});

test('`dry-run` writes the directory and shows what would change, but uploads and pushes nothing', async () => {
  const github = await startGitHub();
  await runWithCoverage(github, 70);

  const result = await succeed(github, { inputs: { 'commit-readme': true, 'dry-run': true } });

  expect(JSON.parse(result.written['coverage.json']).message).toBe('70%');
  expect(result.outputs).toMatchObject({ changed: 'true', markdown: expect.stringContaining('coverage.json') });
  expect(result.summary).toMatch(/dry.run/i);
  expect(`${result.summary}${result.log}`).toMatch(/would.*README\.md|README\.md.*would/i);
  expectNothingSent(github);
});

test('`strict` fails on a warning, after everything was delivered', async () => {
  const github = await startGitHub();
  const run = await runWithCoverage(github, 70);
  await github.actions.addArtifact(run, 'results', { 'junit.xml': junit({ passed: 20 }).slice(0, 400) });

  const result = await fail(github, { inputs: { 'commit-readme': true, strict: true } });

  expect(result.error).toMatch(/strict/);
  expect(result.artifact).toHaveProperty(['coverage.json']);
  expect(publishedMessage(github, 'coverage')).toBe('70%');
  expect(github.repository.read('README.md')).toContain('BADGES:START');
});

test('a `reports` pattern that matches nothing is named in a warning', async () => {
  const github = await startGitHub();
  const result = await succeed(github, { after: await github.actions.addRun(), inputs: { reports: 'covrage/*.info' } });
  expect(result.warnings).toEqual([expect.stringContaining('covrage/*.info')]);
});

describe('a mistake stops the run before anything is written', () => {
  async function refusal(github, options) {
    await runWithCoverage(github, 70);
    const result = await fail(github, options);
    expect(readFolder(result.workspace, 'badges')).toEqual({});
    expectNothingSent(github);
    return result.error;
  }

  test('every bad input is listed', async () => {
    const inputs = {
      'commit-readme': 'yes',
      'dry-run': 'ture',
      strict: '1',
      'run-id': 'latest',
      'retention-days': '-3',
      'artifact-name': 'a/b',
      'base-url': 'javascript:alert(1)',
      'publish-branch': '--force',
      branch: 'two..dots',
    };
    const error = await refusal(await startGitHub(), { inputs });
    for (const name of Object.keys(inputs)) expect(error).toContain(name);
    expect(error).toContain('pull-request');
  });

  test('no path may lead out of the workspace or the repository', async () => {
    const inputs = {
      'output-dir': '../out',
      config: '../badges.yml',
      reports: '../*.info',
      'publish-dir': 'a/../../b',
      readme: '../README.md',
    };
    const error = await refusal(await startGitHub(), { inputs: { ...TO_README.inputs, ...inputs } });
    for (const name of Object.keys(inputs)) expect(error).toContain(name);
  });

  test('nor may a symbolic link', async () => {
    const outside = project();
    const prepare = (workspace) => symlinkSync(outside.root, join(workspace, 'link'));
    const error = await refusal(await startGitHub(), { prepare, inputs: { 'output-dir': 'link/out' } });
    expect(error).toMatch(/output-dir.*workspace/s);
    expect(readdirSync(outside.root)).toEqual([]);
  });

  test('every mistake in the configuration has its file, line and key, and the nearest valid key', async () => {
    const config = 'defaults:\n  stile: flat\nbadges:\n  coverage:\n    metric: lnes\n';
    const error = await refusal(await startGitHub({ files: { [CONFIG]: config } }), TO_README);
    expect(error).toMatch(/badges\.yml\D+2\b.*stile.*style/);
    expect(error).toMatch(/badges\.yml\D+5\b.*metric/);
  });

  test('a configuration that was named must exist', async () => {
    expect(await refusal(await startGitHub(), { inputs: { config: 'ci/badges.yml' } })).toContain('ci/badges.yml');
  });

  test('a configuration may not exceed 1 MB', async () => {
    const github = await startGitHub({ files: { [CONFIG]: '# a comment\n'.repeat(100_000) } });
    expect(await refusal(github, {})).toContain('1 MB');
  });

  test('`branch` must exist', async () => {
    expect(await refusal(await startGitHub(), { inputs: { branch: 'mian' } })).toContain('mian');
  });
});

test('a report behind a link that leaves the workspace is not read', async () => {
  const outside = project({ 'lcov.info': lcov(70) });
  const github = await startGitHub();

  const result = await github.runAction({
    after: await github.actions.addRun(),
    prepare: (workspace) => symlinkSync(outside.path('lcov.info'), join(workspace, 'lcov.info')),
    inputs: { reports: '*.info' },
  });

  expect(messages(result)).not.toHaveProperty('coverage');
  expect([...result.warnings, ...result.errors].join()).toMatch(/\.info/);
});
