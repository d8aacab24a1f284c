// A run of some packages, a run that lost a part, and a base that cannot be read.
import { expect, test } from 'vitest';
import { addPullRun } from '../../helpers/github/pull-requests.js';
import { junit } from '../../helpers/github/sample-reports.js';
import { badgesWorkflow, ciWorkflow } from '../../helpers/github/workflows.js';
import { uploads } from '../../helpers/monorepo.js';
import { lcovOf, reviewAfter, runReview, source, startWithPull } from '../../helpers/review.js';

const config = 'review: { max-drop: 0, patch-coverage: 100 }';
const files = { 'api/a.ts': source(10), 'web/w.ts': source(10, 'w') };
const change = { 'api/a.ts': source(11) };

const API = { 'lcov.info': lcovOf({ 'api/a.ts': [10, 1, 2, 3, 4, 5] }), 'junit.xml': junit({ passed: 3 }, 'api') };
const API_CHANGED = { ...API, 'lcov.info': lcovOf({ 'api/a.ts': [11, 1, 2, 3, 4, 5] }) };
const WEB = { 'lcov.info': lcovOf({ 'web/w.ts': [10] }), 'junit.xml': junit({ passed: 2 }, 'web') };
const BOTH = { jobs: { api: uploads({ 'reports-api': API }), web: uploads({ 'reports-web': WEB }) } };
const ONLY_API = { api: uploads({ 'reports-api': API_CHANGED }) };

const start = (options = {}) => startWithPull({ config, files, change, baseRun: BOTH, ...options });

/** What the first release published for a run of both packages. */
function manifestOf(run) {
  const record = {
    id: run.id,
    attempt: 1,
    workflow: 'ci.yml',
    commit: run.head_sha,
    time: run.created_at,
    url: run.html_url,
  };
  const origin = { runs: [record], reports: ['reports-api/lcov.info', 'reports-web/lcov.info'] };
  const quantity = { value: 75, unit: '%', better: 'higher' };
  const badges = [
    { name: 'coverage', source: 'coverage', label: 'coverage', message: '75%', color: 'green', quantity, origin },
  ];
  const manifest = { formatVersion: 1, time: run.created_at, commit: run.head_sha, runs: [record], files: [], badges };
  return { 'meta/manifest.json': JSON.stringify(manifest) };
}

const publish = (github, run) => github.commit(manifestOf(run), { branch: 'badges' });
function upload(github, run) {
  github.commit({ '.github/workflows/badges.yml': `${badgesWorkflow('ci')}        with: { artifact-name: site }\n` });
  return github.actions.addRun({ workflow: 'badges.yml', event: 'workflow_run', artifacts: { site: manifestOf(run) } });
}

test('a package whose job was skipped is carried from the base, and shows no drop', async () => {
  const { github, pull } = await start();
  const { review, comment, warnings } = await reviewAfter(github, pull, { jobs: { ...ONLY_API, web: 'skipped' } });
  expect(review).toMatchObject({ state: 'success', patch: { covered: 1, total: 1 } });
  expect(review.badges).toMatchObject({ coverage: { message: '76.1%', base: '75%' }, tests: { message: '5 passed' } });
  expect(comment).toContain('carried from the base: the artifact `reports-web`');
  expect(warnings).toEqual([]);
});

test("so is a workflow that did not run, but a changed file gets no lines from the base's report", async () => {
  const workflows = {
    '.github/workflows/web.yml': ciWorkflow('web'),
    '.github/workflows/badges.yml': badgesWorkflow('ci', 'web'),
  };
  const { github, pull } = await start({
    files: { ...files, ...workflows },
    change: { ...change, 'web/w.ts': `// First\n${source(10, 'w')}` },
    baseRun: { artifacts: { 'reports-api': API } },
  });
  await github.actions.addRun({ workflow: 'web.yml', artifacts: { 'reports-web': WEB } });
  const { review } = await reviewAfter(github, pull, { artifacts: { 'reports-api': API_CHANGED } });
  expect(review.badges.coverage).toEqual({ message: '76.1%', base: '75%' });
  expect(review.patch).toEqual({ covered: 1, total: 1, uncovered: {}, unmeasured: ['web/w.ts'] });
});

test('one job that tests only the affected package gives patch coverage, and no figure for the whole', async () => {
  const inOne = (packages) => ({
    artifacts: {
      coverage: Object.fromEntries(
        Object.entries(packages).map(([name, reports]) => [`${name}/lcov.info`, reports['lcov.info']]),
      ),
    },
  });
  const { github, pull } = await start({ baseRun: inOne({ api: API, web: WEB }) });
  const { review, comment } = await reviewAfter(github, pull, inOne({ api: API_CHANGED }));
  expect(review).toMatchObject({ state: 'success', patch: { covered: 1, total: 1 } });
  expect(review.badges.coverage).toEqual({ message: 'unknown', base: '75%' });
  expect(comment).toContain("lacks the base's `coverage/web/lcov.info`");
});

test.each([
  [
    'a failed job',
    { conclusion: 'failure', jobs: { ...ONLY_API, web: 'failure' } },
    'the job `web` failed without uploading it',
  ],
  ['a run that was cancelled before it began', { conclusion: 'cancelled', jobs: {} }, 'before any job started'],
  ['an empty report', { jobs: { ...ONLY_API, web: uploads({ 'reports-web': { 'lcov.info': '' } }) } }, 'is empty'],
  [
    'a report that was cut',
    { jobs: { ...ONLY_API, web: uploads({ 'reports-web': { 'lcov.info': 'SF:web/w.ts\nDA:1,' } }) } },
    'invalid',
  ],
])('%s leaves no change figure, and a threshold that cannot be judged', async (_, run, why) => {
  const { github, pull } = await start();
  const { review, comment, state } = await reviewAfter(github, pull, run);
  expect(state).toBe('error');
  expect(review).toMatchObject({ broken: [], patch: { total: 0, unmeasured: ['api/a.ts'] } });
  expect(comment).toMatch(/\| coverage \| 75% \| (unknown|invalid report) \| cannot be compared \|/);
  expect(comment).toContain(why);
});

test('with no threshold, a lost part is no error', async () => {
  const { github, pull } = await start({ config: undefined });
  const { state } = await reviewAfter(github, pull, { conclusion: 'failure', jobs: { ...ONLY_API, web: 'failure' } });
  expect(state).toBe('success');
});

test.each([
  ['branch', publish],
  ['artifact that the publishing step names', upload],
])(
  'without a run of the base, the values and parts in the %s stand in, and max-drop is not judged',
  async (_, store) => {
    const { github, base, pull } = await start();
    await store(github, base);
    base.head_sha = '2'.repeat(40);
    const lower = { 'reports-api': { 'lcov.info': lcovOf({ 'api/a.ts': [11, 1, 2, 3, 4, 5, 6, 7] }) } };
    const { review, comment } = await reviewAfter(github, pull, { jobs: { api: uploads(lower), web: 'skipped' } });
    expect(review).toMatchObject({ state: 'success', badges: { coverage: { message: '66.6%', base: '75%' } } });
    expect(comment).toContain('the published values stand in, and max-drop is not judged');
  },
);

test("a base's run that skipped a package gets it from the publication", async () => {
  const { github, base: earlier, pull } = await start();
  publish(github, earlier);
  earlier.head_sha = '2'.repeat(40);
  await github.actions.addRun({ jobs: { api: uploads({ 'reports-api': API }), web: 'skipped' } });
  const lower = { 'reports-api': { 'lcov.info': lcovOf({ 'api/a.ts': [11, 1, 2, 3, 4, 5, 6, 7] }) } };
  const after = await addPullRun(github, pull, { jobs: { api: uploads(lower), web: 'skipped' } });
  const { review } = await runReview(github, pull, { after });
  expect(review.badges.coverage).toEqual({ message: '66.6%', base: '75%' });
  expect(review.broken).toEqual(['the drop of coverage is 8.3 points, above 0 points']);
});

test('a `json` badge says why it has no value, though no report came', async () => {
  const size = (text) => ({ artifacts: { size: { 'size.json': text } } });
  const config = 'badges: { size: { source: json, reports: "**/size.json", query: .kb, max: 9 } }';
  const { github, pull } = await start({ config, baseRun: null });
  const { comment, state } = await reviewAfter(github, pull, size('{ "kb": '));
  expect(state).toBe('error');
  expect(comment).toContain('The badge `size` has no value');
});
