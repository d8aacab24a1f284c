import { describe, expect, test } from 'vitest';
import { CONFIG, downloadedRuns } from '../../helpers/action.js';
import { lcov, sarif } from '../../helpers/github/sample-reports.js';
import { ciWorkflow } from '../../helpers/github/workflows.js';
import {
  API_JOB,
  addRunOf,
  api,
  expire,
  publishedMonorepo,
  publishRun,
  startMonorepo,
  uploads,
  WEB_JOB,
  wake,
  web,
} from '../../helpers/monorepo.js';

const WHOLE = { coverage: '30%', tests: '5 passed', warnings: [] };
const WEB_ALONE = { coverage: '100%', tests: '2 passed', warnings: [] };
const apiLeg = (name = 'test (api)', artifact = 'reports-api') => ({ [name]: uploads({ [artifact]: api() }) });
const webLeg = (name = 'test (web)', artifact = 'reports-web') => ({ [name]: uploads({ [artifact]: web() }) });

describe('a part whose job was skipped', () => {
  test('counts as before, and the summary names it and its run', async () => {
    const { github, first } = await publishedMonorepo();

    const result = await publishRun(github, { api: 'skipped', ...WEB_JOB });

    expect(result).toMatchObject({ ...WHOLE, outputs: { changed: 'false' } });
    expect(result.summary).toMatch(new RegExp(`carries the artifact "reports-api".*${first.run.id}`));
    expect(result.summary).not.toContain('better');
  });

  test('is merged with new figures, for as long as that lasts', async () => {
    const { github } = await publishedMonorepo();
    await publishRun(github, { api: 'skipped', ...WEB_JOB });
    github.clock.skipDays(80);

    const later = await publishRun(github, { api: 'skipped', web: uploads({ 'reports-web': web({ passed: 4 }, 5) }) });
    const swapped = await publishRun(github, {
      api: uploads({ 'reports-api': api({ passed: 3 }, 45) }),
      web: 'skipped',
    });
    const neither = await publishRun(github, { api: 'skipped', web: 'skipped' });

    expect(later).toMatchObject({ coverage: '25%', tests: '7 passed', warnings: [] });
    expect(swapped).toMatchObject({ coverage: '50%', tests: '7 passed', warnings: [] });
    expect(neither).toMatchObject({ coverage: '50%', tests: '7 passed', warnings: [] });
    expect((await wake(github)).written).toEqual(neither.written);
  });

  test('keeps its failures, its findings and its files for a query', async () => {
    const size = 'badges: { size: { source: json, reports: "*/size.json", query: .kb, merge: sum } }';
    const ofApi = {
      ...api({ passed: 1, failed: 2 }),
      'a.sarif': sarif('CodeQL', { high: 1 }),
      'size.json': '{"kb":3}',
    };
    const webJob = { web: uploads({ 'reports-web': { ...web(), 'size.json': '{"kb":4}' } }) };
    const { github } = await publishedMonorepo(
      { api: uploads({ 'reports-api': ofApi }, 'failure'), ...webJob },
      { [CONFIG]: size },
    );

    const { tests, badges } = await publishRun(github, { api: 'skipped', ...webJob });

    expect([tests, badges.security.message, badges.size.message]).toEqual(['3 passed, 2 failed', '1 high', '7']);
  });

  test('is carried whatever another job does', async () => {
    const { github } = await publishedMonorepo({ ...API_JOB, ...WEB_JOB, lint: 'success' });
    const failing = { web: uploads({ 'reports-web': web({ failed: 2 }, 0) }, 'failure'), lint: 'failure' };
    expect(await publishRun(github, { api: 'skipped', ...failing })).toMatchObject({
      coverage: '20%',
      tests: '3 passed, 2 failed',
      warnings: [],
    });
  });

  test.each([
    ['a job that no name points to', { backend: uploads({ one: api() }) }, 'backend'],
    ['a matrix, which is listed without its values', apiLeg('backend (20)'), 'backend'],
    ['a matrix whose name holds an expression', apiLeg('Backend on 20'), 'Backend on ${{ matrix.node }}'],
    ['a reusable workflow', apiLeg('backend / test'), 'backend'],
  ])('is known as skipped in %s', async (_, jobs, skipped) => {
    const { github } = await publishedMonorepo({ ...jobs, ...WEB_JOB });
    github.commit({ 'api/index.js': null });
    expect(await publishRun(github, { [skipped]: 'skipped', ...WEB_JOB })).toMatchObject(WHOLE);
  });

  test("is never taken from a fork's run that an edited manifest names", async () => {
    const { github, first } = await publishedMonorepo();
    const forked = await addRunOf(github, API_JOB, { fork: true });
    const manifest = JSON.parse(first.written['meta/manifest.json']);
    for (const part of manifest.badges.flatMap(({ parts = [] }) => parts)) part.run.id = forked.id;
    github.commit({ 'meta/manifest.json': JSON.stringify(manifest) }, { branch: 'badges' });

    await publishRun(github, { api: 'skipped', ...WEB_JOB });

    expect(downloadedRuns(github)).not.toContain(forked.id);
  });
});

describe('a part that a computed matrix has no job for', () => {
  test('is carried while the repository holds its files, and retired with them', async () => {
    const { github } = await publishedMonorepo({ ...apiLeg(), ...webLeg() });
    expect(await publishRun(github, webLeg())).toMatchObject(WHOLE);

    github.commit({ 'api/index.js': null });
    expect(await publishRun(github, webLeg())).toMatchObject(WEB_ALONE);
  });

  test('is carried though it was the only one so far', async () => {
    const { github } = await publishedMonorepo(apiLeg());
    expect(await publishRun(github, webLeg())).toMatchObject(WHOLE);
  });

  test('is carried though two legs measured its files', async () => {
    const legs = { ...apiLeg('test (api, 20)', 'api-20'), ...apiLeg('test (api, 22)', 'api-22') };
    const { github } = await publishedMonorepo({ ...legs, ...webLeg() });
    expect(await publishRun(github, webLeg())).toMatchObject(WHOLE);
  });

  test('takes the tests with it that its job uploaded apart', async () => {
    const { 'lcov.info': coverage, 'junit.xml': results } = api();
    const apart = { 'test (api)': uploads({ 'coverage-api': { coverage }, 'junit-api': { results } }) };
    const { github } = await publishedMonorepo({ ...apart, ...webLeg() });
    expect(await publishRun(github, webLeg())).toMatchObject(WHOLE);
  });

  test('is not taken for a package whose name differs by a number', async () => {
    const { github } = await publishedMonorepo(apiLeg('test (pkg1)', 'pkg1'));
    expect(await publishRun(github, webLeg('test (pkg2)', 'pkg2'))).toMatchObject(WHOLE);
  });
});

describe('a carried part whose artifact has expired', () => {
  const NEW_WEB = { web: uploads({ 'reports-web': web({ passed: 4 }, 5) }) };

  test('counts with its recorded figures if it shared nothing', async () => {
    const { github } = await publishedMonorepo();
    expire(github, 'reports-api');
    await publishRun(github, { api: 'skipped', ...WEB_JOB });
    expect(await publishRun(github, { api: 'skipped', ...NEW_WEB })).toMatchObject({
      coverage: '25%',
      tests: '7 passed',
      warnings: [],
    });
  });

  test('counts so even if other parts repeat each other', async () => {
    const twice = (reports) => ({ web: uploads({ 'web-20': reports, 'web-22': { ...reports, 'a.txt': '' } }) });
    const { github } = await publishedMonorepo({ ...API_JOB, ...twice(web()) });
    expire(github, 'reports-api');
    expect(await publishRun(github, { api: 'skipped', ...twice(web({ passed: 4 }, 5)) })).toMatchObject({
      coverage: '25%',
      tests: '7 passed',
      warnings: [],
    });
  });

  test('is lost if it shared a file with another', async () => {
    const e2e = (covered) => ({ e2e: uploads({ 'reports-e2e': { 'lcov.info': lcov(covered, 90, 'api/index.js') } }) });
    const { github } = await publishedMonorepo({ ...API_JOB, ...e2e(45) });
    expire(github, 'reports-api');

    const result = await publishRun(github, { api: 'skipped', ...e2e(9) });

    expect(result).toMatchObject({ coverage: '50%', tests: '3 passed' });
    expect(result.warnings).toEqual([expect.stringMatching(/"coverage".*"reports-api".*expired/)]);
  });

  test('leaves the published value standing, in silence, while nothing else changes', async () => {
    const { github } = await publishedMonorepo({ api: uploads({ 'api-20': api(), 'api-22': api({ passed: 3 }, 45) }) });
    expire(github, 'api-22');
    expect(await wake(github)).toMatchObject({ coverage: '50%', warnings: [] });
    github.clock.skipDays(100);
    expect(await publishRun(github, { api: 'skipped' })).toMatchObject({ coverage: '50%', warnings: [] });
  });
});

describe('a retired part no longer counts, in silence', () => {
  test('a leg of a matrix', async () => {
    const old = { 'test (18)': uploads({ 'node-18': api({ passed: 2, failed: 1 }, 45) }, 'failure') };
    const { github } = await publishedMonorepo({ ...old, ...apiLeg('test (20)', 'node-20'), ...WEB_JOB });
    expect(await publishRun(github, { ...apiLeg('test (20)', 'node-20'), ...WEB_JOB })).toMatchObject(WHOLE);
  });

  test('a scanner', async () => {
    const scans = {
      codeql: { 'a.sarif': sarif('CodeQL', { low: 1 }) },
      semgrep: { 'b.sarif': sarif('Semgrep', { high: 1 }) },
    };
    const { github } = await publishedMonorepo({ build: uploads({ ...scans, reports: api() }) });

    const result = await publishRun(github, { build: uploads({ codeql: scans.codeql, reports: api() }) });

    expect(result).toMatchObject({ badges: { security: { message: '1 low' } }, warnings: [] });
  });

  test('a workflow that is no longer watched', async () => {
    const github = await startMonorepo({ '.github/workflows/e2e.yml': ciWorkflow('e2e') });
    await addRunOf(github, API_JOB, { workflow: 'e2e.yml' });
    await addRunOf(github, WEB_JOB);
    expect(await wake(github, { workflows: 'ci\ne2e' })).toMatchObject(WHOLE);
    expect(await wake(github)).toMatchObject(WEB_ALONE);
  });
});

test.each([
  ['a commit', 'reports-3f9a1c2e', 'reports-b07d44a1'],
  ['the id of a run and its attempt', 'reports-21000000001-1', 'reports-21000000007-2'],
  ["a run's number", 'reports-41', 'reports-42'],
  ['anything', 'reports-api', 'backend-results'],
])('an artifact whose name changes by %s is the same part', async (_, before, after) => {
  const { github } = await publishedMonorepo({ api: uploads({ [before]: api() }), ...WEB_JOB });
  const failing = uploads({ [after]: api({ passed: 2, failed: 1 }, 45) }, 'failure');
  expect(await publishRun(github, { api: failing, ...WEB_JOB })).toMatchObject({
    coverage: '55%',
    tests: '4 passed, 1 failed',
    warnings: [],
  });
});

test('the manifest records each part with its run, its counts and its job, and no name of a source file', async () => {
  const { first } = await publishedMonorepo();
  const manifest = first.written['meta/manifest.json'];
  expect(JSON.parse(manifest).badges.find(({ name }) => name === 'coverage').parts).toMatchObject([
    { artifact: 'reports-api', run: { id: first.run.id }, jobs: ['api'], measurement: { covered: 20, total: 90 } },
    { artifact: 'reports-web', run: { id: first.run.id }, jobs: ['web'], measurement: { covered: 10, total: 10 } },
  ]);
  expect(JSON.stringify(JSON.parse(manifest).badges.map((badge) => badge.parts))).not.toContain('index.js');
});

test('an artifact that has expired changes no figure when only the looks of the badges do', async () => {
  const { github } = await publishedMonorepo({
    api: uploads({ a: api() }),
    web: uploads({ b: api({ passed: 3 }, 45) }),
  });
  expire(github, 'b');
  github.commit({ '.github/badges.yml': 'defaults: { style: plastic }' });
  expect(await wake(github)).toMatchObject({ coverage: '50%', tests: '3 passed', warnings: [] });
});
