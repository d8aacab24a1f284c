import { describe, expect, test } from 'vitest';
import {
  CONFIG,
  downloadedRuns,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { junit, lcov, sarif } from '../../helpers/github/sample-reports.js';
import { jobLog, step } from '../../helpers/job-log.js';
import { API_JOB, addRunOf, api, expire, startMonorepo, uploads, WEB_JOB, wake, web } from '../../helpers/monorepo.js';

const SERVED = { 'base-url': 'https://example.com/b' };
const REPORTS = {
  'secret-pkg/lcov.info': lcov(842, 1000, 'secret-pkg/secret.js') + lcov(5, 5, 'lib/whole.js'),
  'TEST-SecretTest.xml': junit({ passed: 7, failed: 2 }, 'SecretTest'),
  'scan.sarif': sarif('CodeQL', { high: 2 }).replaceAll('"high"', '"secret-rule"'),
};

async function publishReports(options, settings = {}) {
  const github = await startGitHub({ files: { 'secret-pkg/secret.js': '' }, ...settings });
  const run = await addRunOf(github, { 'test (secret-pkg)': uploads({ 'secret-reports': REPORTS }, 'failure') });
  return { github, run, result: await succeed(github, options) };
}

describe('details.md', () => {
  test('has the verdict, the counts and the lists, and the badges and the summary link to it', async () => {
    const { github, run, result } = await publishReports(TO_README);
    const details = result.written['details.md'];

    expect(details).toContain(
      '❌ **Failing**: [ci](#ci), [tests](#tests) (2 failed)\n\n⚠️ **Needs attention**: [security]',
    );
    expect(details).toContain('847 of 1,005 lines');
    expect(details).toContain(`(${github.url}/blob/${run.head_sha}/secret-pkg/secret.js) | 84.2% | 158 |`);
    expect(details).toContain('- `SecretTest › failed 1`');
    expect(details).toContain('| `secret-rule` | CodeQL | high | 2 |');
    expect(details).not.toContain('Trend');
    expect(result.outputs.markdown).toContain(`${github.url}/blob/badges/details.md#coverage)`);
    expect(result.outputs.markdown).toContain(`${github.url}/actions/workflows/ci.yml)`);
    expect(result.summary).toContain(`(${github.url}/blob/badges/details.md)`);
    expect(result.summary).not.toContain('No figure');
  });

  test('is the same after a wake with nothing new, and a kept value keeps its lists', async () => {
    const { github, result } = await publishReports(TO_BRANCH);
    github.requests.length = 0;
    expect((await succeed(github, TO_BRANCH)).written).toEqual(result.written);
    expect(downloadedRuns(github)).toEqual([]);

    github.commit({ 'later.js': '' });
    await addRunOf(github, { 'test (secret-pkg)': 'failure' });
    const lists = ({ written }) => /\*\*By folder.*?<sub>/s.exec(written['details.md'])[0];
    const kept = await succeed(github, TO_BRANCH);
    expect(kept.written['details.md']).toContain('Kept from');
    expect(lists(kept)).toBe(lists(result));
  });

  test("of someone else is left alone, and the badges then link to the workflow's page", async () => {
    const github = await startGitHub();
    github.commit({ 'details.md': 'Mine' }, { branch: 'badges' });
    await runWithCoverage(github, 70);
    const { outputs, summary, written } = await succeed(github, TO_README);
    expect(String(github.repository.read('details.md', 'badges'))).toBe('Mine');
    expect([outputs.markdown, summary, written['meta/manifest.json']].join()).not.toContain('details.md');

    // The block is as the first release wrote it. Only its link changes once the file is ours.
    const before = github.repository.read('README.md');
    github.commit({ 'details.md': null }, { branch: 'badges' });
    await succeed(github, TO_README);
    const relinked = before.replace(/(coverage\.\w+\)\]\().*?\)/, `$1${github.url}/blob/badges/details.md#coverage)`);
    expect([github.repository.read('README.md'), relinked === before]).toEqual([relinked, false]);
  });

  test('gives way to the status page under base-url, and to a link of the badge', async () => {
    const files = { [CONFIG]: 'badges: { tests: { link: "https://example.com/mine" } }' };
    const { outputs } = (await publishReports({ inputs: SERVED }, { files })).result;
    expect(outputs.markdown).toContain('(https://example.com/b/index.html#badge-coverage)');
    expect(outputs.markdown).toContain('(https://example.com/mine)');
  });
});

describe('a private repository whose files may be served', () => {
  test.each([SERVED, { 'publish-branch': 'gh-pages' }])('gives no name away with %j', async (inputs) => {
    const { github, result } = await publishReports({ inputs }, { isPrivate: true });
    expect(JSON.stringify(result.written)).not.toMatch(/secret/i);
    expect(result.written['details.md']).toContain('847 of 1,005 lines');
    expect(result.summary).toContain('SecretTest › failed 1');

    await addRunOf(github, { 'test (secret-pkg)': 'failure' });
    expect(JSON.stringify((await succeed(github, { inputs })).written)).not.toMatch(/secret/i);
  });

  test('takes the names off its own branch once that is served, though no badge has changed', async () => {
    const inputs = { 'publish-branch': 'main' };
    const { github } = await publishReports({ inputs }, { isPrivate: true });
    const stored = () => String(github.repository.read('badges/meta/manifest.json', 'main'));
    expect(stored()).toContain('SecretTest');
    await succeed(github, { inputs: { ...inputs, ...SERVED } });
    expect(stored()).not.toMatch(/secret/i);
  });

  test('hides the jobs whose logs gave a count, and still carries one', async () => {
    const github = await startGitHub({ isPrivate: true });
    const passing = (count) => ({ conclusion: 'success', log: jobLog(step('pytest', `${count} passed in 1.00s`)) });
    for (const first of [passing(12), 'skipped']) {
      await addRunOf(github, { 'test secret': first, 'test web': passing(3) });
      const { written, tests } = await wake(github, SERVED);
      expect(tests).toBe('12 passed');
      expect(JSON.stringify(written)).not.toMatch(/secret/i);
    }
  });

  test('still carries a part, and still knows a lost one', async () => {
    const github = Object.assign(await startMonorepo(), { isPrivate: true });
    const publish = async (jobs) => {
      await addRunOf(github, jobs);
      return wake(github, SERVED);
    };
    await publish({ ...API_JOB, ...WEB_JOB });
    const onlyWeb = (covered) => ({ web: uploads({ 'reports-web': web({ passed: 2 }, covered) }) });

    expect(await publish(onlyWeb(9))).toMatchObject({ coverage: '29%', tests: '5 passed', warnings: [] });
    expire(github, 'reports-api');
    expect(await publish({ api: 'skipped', ...onlyWeb(8) })).toMatchObject({ coverage: '28%', warnings: [] });
    const whole = await publish({ api: uploads({ 'reports-api': api({ passed: 3 }, 30) }), ...WEB_JOB });
    expect(whole).toMatchObject({ coverage: '40%', warnings: [] });
    const lost = await publish({ api: 'failure', ...onlyWeb(1) });
    expect(lost.coverage).toBe('40%');
    expect(lost.warnings.join()).toContain('lacks the artifact "reports-api"');
  });
});

test('the summary says where an absent badge was looked for and what to do, on a wake with nothing new too', async () => {
  const github = await startGitHub();
  const run = await github.actions.addRun({ artifacts: { dist: { 'app.js': '1' } } });
  for (const { summary } of [await succeed(github, TO_BRANCH), await succeed(github, TO_BRANCH)]) {
    expect(summary).toContain('### No figure for tests or coverage');
    expect(summary).toContain(`- run ${run.id} of ci.yml: 1 file in 1 artifact (dist)`);
    expect(summary).toMatch(/mode: collect.*docs\/getting-started\.md/);
  }
  github.commit({ [CONFIG]: 'badges: { tests: false, coverage: false }' });
  expect((await succeed(github, TO_BRANCH)).summary).not.toContain('No figure');
});
