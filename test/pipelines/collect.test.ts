import { expect, test } from 'vitest';
import { RECORD_PATH } from '../../src/badges/parts/collect-record.js';
import { fail, startGitHub, succeed } from '../helpers/action.js';
import { junit, lcov, sarif } from '../helpers/github/sample-reports.js';
import { addRunOf, api, startMonorepo, wake, web } from '../helpers/monorepo.js';

const collect = (github, files, inputs = {}, more = {}) =>
  succeed(github, { files, inputs: { mode: 'collect', token: '', ...inputs }, ...more });
const reportsIn = ({ artifact }) => Object.keys(artifact).filter((path) => path !== RECORD_PATH);

/** Collects in the job of this name, on a runner of its own, while all jobs of the attempt run. */
async function collectIn(github, run, name, files) {
  const job = github.actions.jobs.get(run.id).findLast((candidate) => candidate.name === name);
  job.runner_name = `${name} ${run.run_attempt}`;
  await collect(github, files, {}, { within: run, env: { GITHUB_JOB: 'test', RUNNER_NAME: job.runner_name } });
  github.actions.artifacts.at(-1).created_at = job.started_at;
}

test('uploads the reports at their paths with a record, and asks GitHub nothing else', async () => {
  const github = await startGitHub();
  const files = {
    'a/coverage/lcov.info': lcov(70),
    'out/x:1.data': junit({ passed: 2 }),
    '.env': 'KEY=1',
    'package.json': '{}',
    'node_modules/x/junit.xml': junit({ failed: 1 }),
    'coverage/.resultset.json': JSON.stringify({ RSpec: { coverage: { '/a.rb': { lines: [1, 0] } }, timestamp: 1 } }),
    'coverage/.last_run.json': '{"result":{"line":100}}',
  };
  const result = await collect(github, files, { matrix: '{"target":{"os":"linux"},"node":22}' });

  expect(reportsIn(result).sort()).toEqual([
    'a/coverage/lcov.info',
    'coverage/.last_run.json',
    'coverage/.resultset.json',
    'out/x%3a1.data',
  ]);
  const [{ name }] = github.actions.artifacts;
  expect(JSON.parse(result.artifact[RECORD_PATH])).toEqual({
    formatVersion: 1,
    artifact: name,
    job: 'badges',
    matrix: { 'target.os': 'linux', node: '22' },
    workspace: result.workspace,
  });
  expect(result.log).toContain('a/coverage/lcov.info (lcov): lines: 70 of 100 (70%)');
  expect(github.requested(/./)).toEqual([`CreateArtifact ${name}`]);
});

test('says so when there is only raw data, and uploads nothing', async () => {
  const github = await startGitHub();
  const { notices } = await collect(github, { '.coverage': 'SQLite format 3\0 coverage_schema' });
  expect(notices).toEqual([expect.stringContaining('coverage xml'), expect.stringContaining('No report was found')]);
  expect(github.actions.artifacts).toEqual([]);
});

test('a report that may quote a secret is uploaded only by name, and publishing says that it is missing', async () => {
  const github = await startGitHub();
  const secret = { Target: 'a', Class: 'secret', Secrets: [{ RuleID: 'pat', Severity: 'HIGH', Match: 'hunter2' }] };
  const files = {
    'results.sarif': sarif('gitleaks', { high: 1 }),
    'trivy.json': JSON.stringify({ SchemaVersion: 2, ArtifactName: '.', Results: [secret] }),
    'codeql.sarif': sarif('CodeQL'),
    'cut.sarif': sarif('gitleaks', { high: 1 }).slice(0, -9),
  };
  const { artifact } = await collect(github, files, {}, { within: await github.actions.addRun() });
  expect(reportsIn({ artifact })).toEqual(['codeql.sarif', 'cut.sarif']);
  expect(artifact['cut.sarif']).toBe('');
  expect((await wake(github)).warnings).toContainEqual(expect.stringContaining('findings of results.sarif are not'));
  expect(reportsIn(await collect(github, files, { reports: 'results.sarif' }))).toEqual(['results.sarif']);
});

test.each([
  [{ mode: 'gather' }, '"gather" is not one of: publish, collect, review, fleet.'],
  [{ mode: 'collect', 'commit-readme': true }, 'Input "commit-readme": Has no effect'],
  [{ mode: 'collect', matrix: 'linux' }, 'Input "matrix": Is not a JSON object.'],
])('%j is refused', async (inputs, message) => {
  expect((await fail(await startGitHub(), { inputs })).error).toContain(message);
});

test('two calls of one reusable workflow are two parts, through a re-run and a skip', async () => {
  const github = await startMonorepo();
  const first = await addRunOf(github, { 'api / test': 'failure', 'web / test': 'success' });
  await collectIn(github, first, 'api / test', api({ passed: 2, failed: 1 }));
  await collectIn(github, first, 'web / test', web());
  expect(await wake(github)).toMatchObject({ coverage: '30%', tests: '4 passed, 1 failed', warnings: [] });

  const webJob = github.actions.jobs.get(first.id).at(-1);
  github.actions.rerun(first, { conclusion: 'success' });
  github.actions.jobs.get(first.id).push({ ...webJob, run_attempt: 2 });
  await github.actions.addJobs(first, { 'api / test': 'success' });
  await collectIn(github, first, 'api / test', api());
  expect(await wake(github)).toMatchObject({ coverage: '30%', tests: '5 passed', warnings: [] });

  const second = await addRunOf(github, { api: 'skipped', 'web / test': 'success' });
  await collectIn(github, second, 'web / test', web({ passed: 4 }, 5));
  expect(await wake(github)).toMatchObject({ coverage: '25%', tests: '7 passed', warnings: [] });
});

test.each([
  ['a whole record', '25%', {}, 0],
  ['the record of another artifact', '50%', { artifact: 'other' }, 0],
  ['a damaged record', '50%', { job: 7 }, 2],
])('with %s, a workspace that is named like a package gives %s', async (_, coverage, changes, warnings) => {
  const github = await startGitHub({ files: { 'a.js': '', 'app/a.js': '' } });
  const record = { formatVersion: 1, job: 'build', matrix: {}, workspace: '/srv/app' };
  const artifactOf = (artifact, hit, path) => ({
    'lcov.info': lcov(hit, 10, path),
    [RECORD_PATH]: JSON.stringify({ ...record, artifact, ...changes }),
  });
  const artifacts = { one: artifactOf('one', 5, '/srv/app/a.js'), two: artifactOf('two', 0, '/srv/app/app/a.js') };
  await github.actions.addRun({ artifacts });
  const result = await wake(github);
  expect(result.coverage).toBe(coverage);
  expect(result.warnings).toHaveLength(warnings);
});
