import { describe, expect, it } from 'vitest';
import { CONFIG, messages, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';
import { outage } from '../../helpers/github/faults.js';
import { lcov } from '../../helpers/github/sample-reports.js';
import { checkout, EXIT_1, jobLog, step } from '../../helpers/job-log.js';

const passing = (count, ...more) => ({
  conclusion: 'success',
  log: jobLog(checkout('acme/widget'), step('pytest', ...more, `${count} passed in 1.00s`)),
});
const failing = (text) => ({ conclusion: 'failure', log: jobLog(step('pytest', `${text} in 1.00s`, EXIT_1)) });
const covering = (count, percent) => passing(count, `All files | 1 | 1 | 1 | ${percent} |`);
const junit = (count) =>
  `<testsuite name="s">${Array.from({ length: count }, (_, n) => `<testcase classname="c" name="t${n}"/>`).join('')}</testsuite>`;
const uploading = (count) => ({ ...passing(99), artifacts: { results: { 'junit.xml': junit(count) } } });
const logRequests = (github) => github.requested(/\/jobs\/\d+\/logs/);

let changes = 0;

/** A new commit, a run of these jobs on it, and the action after that. */
async function publish(github, jobs, fields = {}) {
  github.commit({ 'change.txt': `${changes++}` });
  const hasFailed = Object.values(jobs).some((job) => (job.conclusion ?? job) === 'failure');
  const run = await github.actions.addRun({ jobs, conclusion: hasFailed ? 'failure' : 'success', ...fields });
  const result = await succeed(github, { after: run, ...TO_BRANCH });
  return { ...result, ...messages(result), run };
}

describe('with no report', () => {
  it('reads tests and coverage from the logs, and says so', async () => {
    const github = await startGitHub();
    const result = await publish(github, { unit: covering(12, 66.66), e2e: passing(3), lint: 'success' });
    expect(result).toMatchObject({ tests: '12 passed', coverage: '66.6%', warnings: [] });
    expect(result.summary).toContain('was read from the log of the job "unit"');
    expect(logRequests(github)).toHaveLength(2);

    await succeed(github, { after: result.run, ...TO_BRANCH });
    expect(logRequests(github)).toHaveLength(2);
  });

  it('withdraws the figure with logs: false', async () => {
    const github = await startGitHub();
    await publish(github, { test: passing(12) });
    github.commit({ [CONFIG]: 'logs: false' });
    expect((await publish(github, { test: passing(12) })).tests).toBeUndefined();
    expect(logRequests(github)).toHaveLength(1);
  });

  it('reads a scheduled run only if it is pinned, and then only the pinned jobs', async () => {
    const github = await startGitHub();
    const jobs = { 'unit (3.12)': passing(12), all: passing(50) };
    expect((await publish(github, jobs, { event: 'schedule' })).tests).toBeUndefined();
    github.commit({ [CONFIG]: 'logs: { workflow: "c*", job: unit }' });
    expect((await publish(github, jobs, { event: 'schedule' })).tests).toBe('12 passed');
    expect(logRequests(github)).toHaveLength(1);
  });

  it('leaves out cancelled jobs, and those that test another project', async () => {
    const github = await startGitHub();
    const { tests } = await publish(github, {
      test: passing(12),
      nightly: { ...passing(70), conclusion: 'cancelled' },
      'test downstream': failing('5 failed'),
      'test plugin': {
        conclusion: 'failure',
        log: jobLog(checkout('other/plugin'), step('pytest', '9 failed in 1s', EXIT_1)),
      },
    });
    expect(tests).toBe('12 passed');
    expect(logRequests(github)).toHaveLength(2);
  });

  it('reads ten logs: failed jobs first, then one of each matrix', async () => {
    const github = await startGitHub();
    const legs = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`test (${n})`, passing(5)]));
    expect((await publish(github, { ...legs, build: passing(40) })).tests).toBe('40 passed');
    expect(logRequests(github)).toHaveLength(10);
    expect((await publish(github, { ...legs, 'test (12)': failing('1 failed, 4 passed') })).tests).toBe(
      '4 passed, 1 failed',
    );
  });

  it('adds the shards of one command, and keeps the sum while one has no log', async () => {
    const github = await startGitHub();
    const shard = (n) => ({
      conclusion: 'success',
      log: jobLog(step(`jest --shard=${n}/2`, `Tests: ${n}0 passed, ${n}0 total`)),
    });
    expect((await publish(github, { 'test (1)': shard(1), 'test (2)': shard(2) })).tests).toBe('30 passed');
    const result = await publish(github, { 'test (1)': shard(1), 'test (2)': 'success' });
    expect(result).toMatchObject({ tests: '30 passed', warnings: [] });
    expect(result.summary).toContain('kept');
  });

  it('does not warn of a log that cannot be had, and asks again at the next wake', async () => {
    const github = await startGitHub();
    github.intercept(/\/logs$/, outage(), 5);
    const first = await publish(github, { test: passing(12) });
    expect([first.tests, first.warnings]).toEqual([undefined, []]);
    github.intercept(/job-logs/, async (_, usual) => ({ ...(await usual()), cutAfter: 50 }));
    expect(messages(await succeed(github, { after: first.run, ...TO_BRANCH })).tests).toBe('12 passed');
  });

  it('finds the log of a job that a partial re-run left alone', async () => {
    const github = await startGitHub();
    const run = await github.actions.addRun({
      jobs: { unit: passing(12), e2e: failing('1 failed') },
      conclusion: 'failure',
    });
    await github.actions.addJobs(github.actions.rerun(run, { conclusion: 'success' }), { e2e: passing(1) });
    expect(messages(await succeed(github, { after: run })).tests).toBe('12 passed');
  });
});

describe('reports', () => {
  it('win, carried ones too, and no log is fetched', async () => {
    const github = await startGitHub();
    expect((await publish(github, { unit: uploading(4), e2e: covering(50, 80) })).tests).toBe('4 passed');
    expect((await publish(github, { unit: 'skipped', e2e: covering(50, 80) })).tests).toBe('4 passed');
    expect(logRequests(github)).toEqual([]);
  });

  it('leave coverage to a pinned log, unless they hold coverage too', async () => {
    const github = await startGitHub({ files: { [CONFIG]: 'logs: { job: e2e }' } });
    const jobs = { unit: uploading(4), e2e: covering(50, 80) };
    expect(await publish(github, jobs)).toMatchObject({ tests: '4 passed', coverage: '80%' });
    const artifacts = { coverage: { 'lcov.info': lcov(30) } };
    expect((await publish(github, jobs, { artifacts })).coverage).toBe('30%');
    expect(logRequests(github)).toHaveLength(1);
  });

  it('that are lost get no stand-in', async () => {
    const github = await startGitHub();
    await publish(github, { test: uploading(4) });
    const result = await publish(github, { test: failing('1 failed, 50 passed') });
    expect(result.tests).toBe('incomplete');
    expect(result.warnings.join()).toContain('lacks the artifact "results"');
  });

  it('that have stopped give way to a log only if it counts as many', async () => {
    const github = await startGitHub();
    await publish(github, { test: uploading(4) });
    const smaller = await publish(github, { test: passing(3) });
    expect(smaller.tests).toBe('4 passed');
    expect(smaller.warnings.join()).toContain('3 passed, against 4 passed');
    expect(await publish(github, { test: passing(5) })).toMatchObject({ tests: '5 passed', warnings: [] });
  });
});

describe('the jobs', () => {
  it('make it incomplete, also while the failed one is skipped', async () => {
    const github = await startGitHub();
    expect((await publish(github, { api: failing('9 passed'), web: passing(3) })).tests).toBe('incomplete');
    expect((await publish(github, { api: 'skipped', web: passing(3) })).tests).toBe('incomplete');
    expect((await publish(github, { api: passing(9), web: passing(3) })).tests).toBe('9 passed');
  });

  it('make it incomplete if one that gave the count fails before its tests', async () => {
    const github = await startGitHub();
    await publish(github, { api: passing(9), web: passing(3) });
    expect((await publish(github, { api: 'failure', web: passing(3) })).tests).toBe('incomplete');
  });

  it('show no drop when one is skipped, but do when it is removed', async () => {
    const github = await startGitHub();
    expect((await publish(github, { api: covering(90, 50), web: covering(3, 99) })).coverage).toBeUndefined();
    const skipped = await publish(github, { api: 'skipped', web: covering(4, 99) });
    expect([skipped.tests, skipped.coverage, skipped.warnings]).toEqual(['90 passed', undefined, []]);
    expect(skipped.summary).toContain('carried from run');
    expect(await publish(github, { web: covering(4, 99) })).toMatchObject({ tests: '4 passed', coverage: '99%' });
  });

  it('carry a failure through a computed matrix that lacks its leg', async () => {
    const matrix = `{ package: "$\{{ fromJSON(needs.changes.outputs.packages) }}" }`;
    const workflow = `name: CI\non: push\njobs:\n  test:\n    strategy: { matrix: ${matrix} }\n    steps: [{ run: pytest }]`;
    const github = await startGitHub({ files: { '.github/workflows/ci.yml': workflow } });
    await publish(github, { 'test (api)': failing('1 failed, 2 passed') });
    expect((await publish(github, { 'test (web)': passing(30) })).tests).toBe('2 passed, 1 failed');
  });

  it('give no badge to a runner that counts only when it fails', async () => {
    const github = await startGitHub();
    const log = jobLog(step('./gradlew test', '27 tests completed, 1 failed', EXIT_1));
    expect((await publish(github, { test: { conclusion: 'failure', log } })).tests).toBeUndefined();
  });
});
