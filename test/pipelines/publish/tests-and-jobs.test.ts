import { describe, expect, test } from 'vitest';
import { CONFIG } from '../../helpers/action.js';
import { junit } from '../../helpers/github/sample-reports.js';
import {
  API_JOB,
  addRunOf,
  api,
  publishedMonorepo,
  publishRun,
  startMonorepo,
  uploads,
  WEB_JOB,
  wake,
  web,
} from '../../helpers/monorepo.js';

const results = (counts, suite = 'widget') => ({ 'junit.xml': junit(counts, suite) });
const SPOTLESS = { results: results({ passed: 3 }) };
const FAILING = { results: results({ passed: 2, failed: 1 }) };

describe('`tests` is never green while a test job has failed', () => {
  test('its report is spotless: `incomplete` in orange, whatever colour is set, and the summary says why', async () => {
    const files = { [CONFIG]: 'badges: { tests: { color: green } }' };
    const { first } = await publishedMonorepo({ build: uploads(SPOTLESS, 'failure') }, files);
    expect(first).toMatchObject({ badges: { tests: { message: 'incomplete', color: 'orange' } }, warnings: [] });
    expect(first.summary).toMatch(/incomplete: "build" did not pass/);
  });

  test('its report is absent', async () => {
    const { github } = await publishedMonorepo({ build: uploads(SPOTLESS) });
    expect((await publishRun(github, { build: 'failure' })).tests).toBe('incomplete');
  });

  test('it uploads nothing, but is named for tests', async () => {
    const { first } = await publishedMonorepo({ unit: uploads(SPOTLESS), 'Browser tests': 'failure' });
    expect(first.tests).toBe('incomplete');
  });

  test('it has been skipped since', async () => {
    const { github } = await publishedMonorepo({ api: uploads({ 'reports-api': api() }, 'failure'), ...WEB_JOB });
    expect((await publishRun(github, { api: 'skipped', ...WEB_JOB })).tests).toBe('incomplete');
    expect((await publishRun(github, { ...API_JOB, web: 'skipped' })).tests).toBe('5 passed');
  });

  test('failures that were read are shown, though another part is lost or invalid', async () => {
    const { github } = await publishedMonorepo();
    const failingWeb = { web: uploads({ 'reports-web': web({ passed: 1, failed: 1 }) }, 'failure') };
    const cut = uploads({ 'reports-api': { ...api(), 'junit.xml': api()['junit.xml'].slice(0, 200) } });

    expect((await publishRun(github, { api: 'cancelled', ...failingWeb })).tests).toBe('1 passed, 1 failed');
    expect((await publishRun(github, { api: cut, ...failingWeb })).tests).toBe('1 passed, 1 failed');
  });

  test.each([
    [{ Test: 'success', Lint: 'failure' }, '3 passed'],
    [{ 'Run npm test': 'success', 'Run npm run lint': 'failure' }, '3 passed'],
    [{ Test: 'success', 'Upload test results': 'failure' }, '3 passed'],
    [{ Test: 'success', 'Run codecov/test-results-action@v1': 'failure' }, '3 passed'],
    [{ Lint: 'failure', Test: 'skipped' }, 'incomplete'],
    [{ 'Lint and test': 'failure' }, 'incomplete'],
    [{ 'Run make check': 'failure', Upload: 'success' }, 'incomplete'],
    [{ Test: 'failure', Upload: 'failure' }, 'incomplete'],
  ])('with the steps %j it reads %s', async (steps, message) => {
    const { first } = await publishedMonorepo({ test: uploads(SPOTLESS, 'failure', steps) });
    expect(first.tests).toBe(message);
  });

  test.each(['lint', 'build', 'Publish test results', 'deploy (latest)'])(
    'a failed job "%s" is no test job',
    async (name) => {
      const { first } = await publishedMonorepo({ test: uploads(SPOTLESS), [name]: 'failure' });
      expect(first.tests).toBe('3 passed');
    },
  );

  test("a badge for one package's reports answers for that package's job alone", async () => {
    const config = 'badges: { api: { source: tests, reports: "*-api" }, web: { source: tests, reports: "*-web" } }';
    const jobs = { 'test (api)': uploads({ 'reports-api': api() }, 'failure'), 'test (web)': WEB_JOB.web };
    const { first } = await publishedMonorepo(jobs, { [CONFIG]: config });
    expect([first.badges.api.message, first.badges.web.message]).toEqual(['incomplete', '2 passed']);
  });

  test('a repository that has never had a test report gets no badge from a failed job', async () => {
    expect((await publishedMonorepo({ test: 'failure' })).first.tests).toBeUndefined();
  });
});

describe('reports that are uploaded only on failure', () => {
  test('the kept failure ends when its job passes, and the badge follows the job from then on', async () => {
    const { github } = await publishedMonorepo({ build: uploads(FAILING, 'failure') });
    const passed = await publishRun(github, { build: 'success' });
    github.clock.skipDays(40);

    expect(passed).toMatchObject({ badges: { tests: { message: 'passing', color: 'brightgreen' } }, warnings: [] });
    expect((await publishRun(github, { build: 'success' })).tests).toBe('passing');
    expect((await publishRun(github, { build: 'failure' })).tests).toBe('incomplete');
    expect((await publishRun(github, { build: 'success' })).tests).toBe('passing');
  });

  test('it ends without a warning though the report named files of the repository', async () => {
    const { github } = await publishedMonorepo({ api: uploads({ 'reports-api': api({ failed: 1 }) }, 'failure') });
    const { tests, warnings } = await publishRun(github, { api: 'success' });
    expect(tests).toBe('passing');
    expect(warnings.join()).not.toContain('"tests"');
  });

  test('it does not end while the job is only skipped', async () => {
    const { github } = await publishedMonorepo({
      api: uploads({ 'api-results': FAILING.results }, 'failure'),
      web: 'success',
    });
    expect((await publishRun(github, { api: 'skipped', web: 'success' })).tests).toBe('2 passed, 1 failed');
  });
});

describe('after a re-run', () => {
  async function rerun(github, run, jobs) {
    github.clock.skipDays(1);
    await github.actions.addJobs(github.actions.rerun(run, { conclusion: 'success' }), jobs);
    return wake(github);
  }

  test('a failure ends though the job uploads nothing', async () => {
    const { github, first } = await publishedMonorepo({ test: uploads(FAILING, 'failure') });
    expect(await rerun(github, first.run, { test: 'success' })).toMatchObject({ tests: 'passing', warnings: [] });
  });

  test.each([
    ['results-attempt-1', 'results-attempt-2'],
    ['results-1', 'results-2'],
    ['failed-run', 'results'],
  ])('%s gives way to %s, and the artifact of a job that did not run again stays', async (before, after) => {
    const jobs = {
      a: uploads({ [before]: api({ passed: 1, failed: 2 }, 80) }, 'failure'),
      b: uploads({ other: web() }),
    };
    const { github, first } = await publishedMonorepo(jobs);

    const result = await rerun(github, first.run, { a: uploads({ [after]: api() }) });

    expect(result).toMatchObject({ tests: '5 passed', coverage: '30%', warnings: [] });
    expect(result.summary).toMatch(new RegExp(`${before} .*run again`));
  });

  test('of shards with the attempt in their names, only the one that ran again is replaced', async () => {
    const github = await startMonorepo();
    const run = await addRunOf(github, {
      'test (1)': uploads({ 'shard-1-attempt-1': web() }),
      'test (2)': uploads({ 'shard-2-attempt-1': api({ passed: 3 }, 80) }, 'failure'),
    });
    const result = await rerun(github, run, { 'test (2)': uploads({ 'shard-2-attempt-2': api() }) });
    expect(result).toMatchObject({ tests: '5 passed', coverage: '30%', warnings: [] });
  });
});
