import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CONFIG, succeed, TO_BRANCH } from '../../helpers/action.js';
import { junit, sarif } from '../../helpers/github/sample-reports.js';
import { badgesWorkflow, ciWorkflow } from '../../helpers/github/workflows.js';
import { zip } from '../../helpers/github/zip.js';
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

const namingApi = (cause) => expect.stringMatching(new RegExp(`"coverage".*"reports-api".*${cause}`));
const ofCoverage = ({ warnings }) => warnings.filter((warning) => warning.includes('"coverage"'));

describe('a lost part gives no figure from the rest, and a warning names it and the cause', () => {
  test.each([
    ['failure', 'failed'],
    ['cancelled', 'was cancelled'],
    ['timed_out', 'failed'],
  ])('its job ended in %s', async (conclusion, cause) => {
    const { github } = await publishedMonorepo();

    const result = await publishRun(github, { api: conclusion, ...WEB_JOB }, { conclusion: 'failure' });

    expect(result).toMatchObject({ coverage: '30%', badges: { tests: { message: 'incomplete', color: 'orange' } } });
    expect(ofCoverage(result)).toEqual([namingApi(cause)]);
    expect(result.summary).toMatch(/30% \(kept/);
    expect((await wake(github)).written).toEqual(result.written);
  });

  test('its job passed without it, and the repository still holds its files', async () => {
    const { github } = await publishedMonorepo();
    const result = await publishRun(github, { api: 'success', ...WEB_JOB });
    expect(result).toMatchObject({ coverage: '30%', tests: '5 passed' });
    expect(ofCoverage(result)).toEqual([namingApi('passed without it')]);
  });

  test('the same, in a run that has no artifact at all', async () => {
    const { github } = await publishedMonorepo();
    const result = await publishRun(github, { api: 'success', web: 'success' });
    expect(result).toMatchObject({ coverage: '30%', tests: '5 passed' });
    expect(ofCoverage(result)).toContainEqual(namingApi('passed without it'));
  });

  test('a shard passed without it, though the other shards measure the same files', async () => {
    const leg = (number, covered, tests) =>
      uploads({ [`results-${number}`]: { ...api({}, covered), 'junit.xml': junit({ passed: 2 }, tests) } });
    const first = { 'test (1)': leg(1, 9, 'parser') };
    const shards = await publishedMonorepo({ ...first, 'test (2)': leg(2, 45, 'lexer') });
    const repeats = await publishedMonorepo({ ...first, 'test (2)': leg(2, 45, 'parser') });

    const withoutShard = await publishRun(shards.github, { ...first, 'test (2)': 'success' });
    const withoutRepeat = await publishRun(repeats.github, { ...first, 'test (2)': 'success' });

    expect(withoutShard).toMatchObject({ coverage: '50%', tests: '4 passed' });
    expect(ofCoverage(withoutShard)).toEqual([expect.stringMatching(/"results-2".*other shards/)]);
    expect(withoutRepeat).toMatchObject({ coverage: '10%', tests: '2 passed', warnings: [] });
  });

  test('its artifact came without the report', async () => {
    const { github } = await publishedMonorepo();
    const { 'junit.xml': results } = api({ passed: 2, failed: 1 });
    const result = await publishRun(github, { api: uploads({ 'reports-api': { results } }, 'failure'), ...WEB_JOB });
    expect(result).toMatchObject({ coverage: '30%', tests: '4 passed, 1 failed', warnings: [namingApi('failed')] });
  });

  test.each([
    ['expired', async () => [api(), { expired: true }]],
    ['central directory', async () => [(await zip(api())).subarray(0, -40)]],
  ])('its artifact cannot be read: %s', async (cause, make) => {
    const { github } = await publishedMonorepo();
    github.commit({ 'api/index.js': null });
    const run = await addRunOf(github, { api: 'success', ...WEB_JOB });
    await github.actions.addArtifact(run, 'reports-api', ...(await make()));

    const result = await wake(github);

    expect(result.coverage).toBe('30%');
    expect(ofCoverage(result)).toEqual([namingApi(cause)]);
  });

  test('its job was skipped because one that it needs failed', async () => {
    const ci = 'name: ci\non: push\njobs: { build: {}, package: { needs: build }, api: { needs: [package] }, web: {} }';
    const jobs = { build: 'success', package: 'success', ...API_JOB, ...WEB_JOB };
    const { github } = await publishedMonorepo(jobs, { '.github/workflows/ci.yml': ci });

    const result = await publishRun(github, { ...jobs, build: 'failure', package: 'skipped', api: 'skipped' });

    expect(result).toMatchObject({ coverage: '30%', tests: 'incomplete' });
    expect(ofCoverage(result)).toEqual([namingApi('"build" failed')]);
  });

  test('its run failed to start', async () => {
    const { github } = await publishedMonorepo();
    const result = await publishRun(github, {}, { conclusion: 'startup_failure' });
    expect(result).toMatchObject({ coverage: '30%', tests: 'incomplete' });
  });

  test('its whole workflow failed before uploading, beside another that did upload', async () => {
    const github = await startMonorepo({
      '.github/workflows/e2e.yml': ciWorkflow('e2e'),
      '.github/workflows/badges.yml': badgesWorkflow('ci', 'e2e'),
    });
    await addRunOf(github, { build: uploads({ reports: web() }) }, { workflow: 'e2e.yml' });
    await publishRun(github, { build: uploads({ reports: api() }) });

    const result = await publishRun(github, { build: 'failure' });

    expect(result).toMatchObject({ coverage: '30%', tests: 'incomplete' });
    expect(ofCoverage(result)).toEqual([expect.stringMatching(/"reports" of ci\.yml/)]);
  });
});

describe.each([
  ['after a publication', true],
  ['in the first run', false],
])('a file that is named like a report and cannot be read, %s', (_, isPublished) => {
  const flipped = gzipSync(api()['lcov.info']);
  flipped[12] ^= 0xff;
  const LOG_LINES = 'Compiling the project\n'.repeat(60_000);

  test.each([
    ['coverage', 'lcov.info.gz', 'damaged', flipped],
    ['tests', 'junit.xml', 'empty', ''],
    ['tests', 'junit.xml', 'behind 1.2 MB of log lines', LOG_LINES + api()['junit.xml']],
  ])('%s: %s is %s', async (badge, file, _, content) => {
    const github = isPublished ? (await publishedMonorepo()).github : await startMonorepo();
    const other = badge === 'tests' ? 'lcov.info' : 'junit.xml';
    const reports = { [other]: api()[other], [file]: content };

    const result = await publishRun(github, { api: uploads({ 'reports-api': reports }), ...WEB_JOB });

    const whole = { coverage: '30%', tests: '5 passed' };
    expect(result).toMatchObject(isPublished ? whole : { ...whole, [badge]: 'unknown' });
    expect(result.warnings).toEqual([expect.stringContaining(`reports-api/${file}`)]);
  });
});

test('`missing` decides what a badge with a lost part reads', async () => {
  const { github } = await publishedMonorepo(undefined, { [CONFIG]: 'defaults: { missing: unknown }' });
  expect((await publishRun(github, { api: 'failure', ...WEB_JOB })).coverage).toBe('unknown');
});

test('a malformed report is `invalid report`, and its part is still missed afterwards', async () => {
  const { github } = await publishedMonorepo();
  const cut = { 'lcov.info': api()['lcov.info'].slice(0, 100), 'junit.xml': api()['junit.xml'] };
  expect((await publishRun(github, { api: uploads({ 'reports-api': cut }), ...WEB_JOB })).coverage).toBe(
    'invalid report',
  );
  expect((await publishRun(github, { api: 'failure', ...WEB_JOB })).coverage).toBe('unknown');
});

test('a lost part stays lost while its job is skipped, and counts again once it comes', async () => {
  const { github } = await publishedMonorepo();
  await publishRun(github, { api: 'failure', ...WEB_JOB });
  expect(await publishRun(github, { api: 'skipped', ...WEB_JOB })).toMatchObject({
    coverage: '30%',
    tests: 'incomplete',
  });
  expect(
    await publishRun(github, { api: uploads({ 'reports-api': api({ passed: 3 }, 45) }), web: 'skipped' }),
  ).toMatchObject({
    coverage: '55%',
    tests: '5 passed',
    warnings: [],
  });
});

test('findings that are already worse than the kept value are shown', async () => {
  const scan = (name, found, conclusion) => uploads({ [name]: { 'a.sarif': sarif(name, found) } }, conclusion);
  const { github } = await publishedMonorepo({ codeql: scan('CodeQL', {}), semgrep: scan('Semgrep', { low: 1 }) });

  const same = await publishRun(github, { codeql: scan('CodeQL', {}), semgrep: 'failure' });
  const worse = await publishRun(github, { codeql: scan('CodeQL', { critical: 1 }), semgrep: 'failure' });

  expect([same, worse].map(({ badges }) => badges.security.message)).toEqual(['1 low', '1 critical']);
});

test('an artifact that was a part is read however large it grows', async () => {
  const { github } = await publishedMonorepo({ api: uploads({ api: api() }), ...WEB_JOB });
  const run = await addRunOf(github, { api: 'success', ...WEB_JOB });
  await github.actions.addArtifact(run, 'api', api({ passed: 3 }, 45), { size_in_bytes: 30_000_000 });
  expect(await wake(github)).toMatchObject({ coverage: '55%', warnings: [] });
});

describe('a lost part is retired', () => {
  const WITHOUT_API = { api: 'success', ...WEB_JOB };
  const WEB_ALONE = { coverage: '100%', tests: '2 passed', warnings: [] };

  test('once it has been lost for `keep-days` while its job passes', async () => {
    const { github } = await publishedMonorepo();
    await publishRun(github, WITHOUT_API);
    github.clock.skipDays(29);
    expect((await publishRun(github, WITHOUT_API)).coverage).toBe('30%');
    github.clock.skipDays(2);
    expect(await publishRun(github, WITHOUT_API)).toMatchObject(WEB_ALONE);
    expect(await publishRun(github, WITHOUT_API)).toMatchObject(WEB_ALONE);
  });

  test('but never while its job fails', async () => {
    const { github } = await publishedMonorepo();
    await publishRun(github, { api: 'failure', ...WEB_JOB });
    github.clock.skipDays(40);
    expect((await publishRun(github, { api: 'failure', ...WEB_JOB })).coverage).toBe('unknown');
  });

  test('when `run-id` accepts the run as it is, but not when a workflow only hands the id on', async () => {
    const { github } = await publishedMonorepo();
    const after = await addRunOf(github, WITHOUT_API);
    const handedOn = await succeed(github, { after, inputs: { ...TO_BRANCH.inputs, 'run-id': after.id } });

    expect(handedOn.badges.coverage.message).toBe('30%');
    expect(await wake(github, { 'run-id': after.id })).toMatchObject(WEB_ALONE);
    expect(await wake(github)).toMatchObject(WEB_ALONE);
  });

  test("when the badge's choice of evidence changes, but not its looks", async () => {
    const { github } = await publishedMonorepo();
    await publishRun(github, WITHOUT_API);
    github.commit({ [CONFIG]: 'defaults: { style: plastic }' });
    expect((await wake(github)).coverage).toBe('30%');
    github.commit({ [CONFIG]: 'defaults: { reports: "*-web/**" }' });
    expect(await wake(github)).toMatchObject(WEB_ALONE);
  });
});

describe('with no previous publication, the run itself shows what is missing', () => {
  const { 'lcov.info': _, ...apiTestsAlone } = api();

  test('a cancelled leg of a matrix that uploaded nothing', async () => {
    const failing = uploads({ 'shard-1': web({ passed: 1, failed: 1 }) }, 'failure');
    const { github, first } = await publishedMonorepo({ 'test (1)': failing, 'test (2)': 'cancelled' });

    expect(first).toMatchObject({ coverage: 'unknown', tests: '1 passed, 1 failed' });
    expect(ofCoverage(first)).toEqual([expect.stringContaining('"test (2)" was cancelled')]);
    expect((await wake(github)).coverage).toBe('unknown');
    const whole = { 'test (1)': uploads({ 'shard-1': web() }), 'test (2)': uploads({ 'shard-2': api() }) };
    expect(await publishRun(github, whole)).toMatchObject({ coverage: '30%', tests: '5 passed', warnings: [] });
  });

  test.each([
    ['in one artifact', { 'shard-1': web() }, { 'shard-2': apiTestsAlone }],
    [
      'in two',
      { 'junit-1': { x: web()['junit.xml'] }, 'cov-1': { x: web()['lcov.info'] } },
      { 'junit-2': apiTestsAlone },
    ],
  ])('a shard with tests and no coverage, beside one that has both %s', async (_, one, two) => {
    const { first } = await publishedMonorepo({ 'test (1)': uploads(one), 'test (2)': uploads(two) });
    expect(first).toMatchObject({ coverage: 'unknown', tests: '5 passed' });
    expect(first.warnings).toEqual([expect.stringMatching(/2.*tests and no coverage/)]);
  });

  test('an expired shard', async () => {
    const github = await startMonorepo();
    const run = await addRunOf(github, { build: uploads({ 'shard-1': web() }) });
    await github.actions.addArtifact(run, 'shard-2', api(), { expired: true });
    expect(await wake(github)).toMatchObject({ coverage: 'unknown', tests: 'unknown' });
  });

  test.each([
    ['a leg that repeats the tests', { 'results-linux': api() }, { 'results-windows': apiTestsAlone }, '3 passed'],
    ['another suite', { 'results-unit': api() }, { 'results-e2e': { x: web()['junit.xml'] } }, '5 passed'],
  ])('but %s without coverage is nothing missing', async (_, one, two, tests) => {
    const { first } = await publishedMonorepo({ a: uploads(one), b: uploads(two) });
    expect(first).toMatchObject({ coverage: '22.2%', tests, warnings: [] });
  });
});

test('a new shard that dies is missed, though it was never published', async () => {
  const shards = { 'test (1)': uploads({ 'shard-1': api() }), 'test (2)': uploads({ 'shard-2': web() }) };
  const { github } = await publishedMonorepo(shards);
  const fewer = { ...shards, 'test (1)': uploads({ 'shard-1': api({ passed: 1 }, 5) }) };
  expect(await publishRun(github, { ...fewer, 'test (3)': 'failure' })).toMatchObject({
    coverage: '30%',
    tests: 'incomplete',
  });
});

test('a second use in one run and folder shows what it has read itself', async () => {
  const github = await startMonorepo();
  const within = await github.actions.addRun({ status: 'in_progress', conclusion: null });
  const files = { 'api/lcov.info': api()['lcov.info'], 'web/lcov.info': web()['lcov.info'] };
  const use = (reports) =>
    succeed(github, { within, files, inputs: { ...TO_BRANCH.inputs, reports, 'artifact-name': '' } });
  await use('api/lcov.info');

  expect(await use('web/lcov.info')).toMatchObject({ badges: { coverage: { message: '100%' } }, warnings: [] });
});

test("a badge with `paths` misses its own package's part, and no other", async () => {
  const config = 'badges: { api: { source: coverage, paths: ["api/**"] } }';
  const { github } = await publishedMonorepo(undefined, { [CONFIG]: config });
  const ofApi = ({ badges, warnings }) => [badges.api.message, warnings.filter((text) => text.includes('badge "api"'))];

  const webFails = await publishRun(github, { api: uploads({ 'reports-api': api({}, 45) }), web: 'failure' });
  const apiFails = await publishRun(github, { api: 'failure', ...WEB_JOB });

  expect(ofApi(webFails)).toEqual(['50%', []]);
  expect(ofApi(apiFails)).toEqual(['50%', [expect.stringContaining('"reports-api"')]]);
});
