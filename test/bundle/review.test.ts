// The cases of a pull request's report that other tools are known to get wrong.
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { CONFIG, startGitHubForBundle } from '../helpers/action.js';
import { addPullRun, mergeAnew, openPull } from '../helpers/github/pull-requests.js';
import { ACTIONS_BOT, addComment } from '../helpers/github/rest-review.js';
import {
  BASE_SOURCE,
  CHANGE,
  coverageOf,
  HALF_COVERED,
  insertAfter,
  lcovOf,
  PERMISSIONS,
  reviewAfter,
  runReview,
  source,
  startWithPull,
} from '../helpers/review.js';

const MARKER = '<!-- badge-publisher review -->';
const start = startGitHubForBundle;

test("lines have the merge's numbers, the default branch's threshold counts, and our comment is found among 150", async () => {
  const config = 'review: { patch-coverage: 90 }';
  const change = { ...CHANGE, [CONFIG]: 'review: { patch-coverage: 0 }', 'src/new.ts': source(3, 'n') };
  const { github, pull } = await startWithPull({ start, config, change, baseRun: null, fork: 'ada' });
  github.commit({ 'src/a.ts': source(3, 'above') + BASE_SOURCE });
  await github.actions.addRun(coverageOf({ 'src/a.ts': [23, 4, 5, 6, 7] }));
  mergeAnew(github, pull);
  const theirs = addComment(github, pull.number, `${MARKER}\nI am no bot`, { login: 'ada', type: 'User' });
  while (github.comments.length < 149) addComment(github, pull.number, `A quote: ${MARKER}`, ACTIONS_BOT);
  const ours = addComment(github, pull.number, `${MARKER}\nOutdated`, ACTIONS_BOT);

  // The token could push, and the workspace holds the pull request's configuration.
  const options = { permissions: { ...PERMISSIONS, contents: 'write' }, files: change };
  const { review, summary } = await reviewAfter(
    github,
    pull,
    coverageOf({ 'src/a.ts': [25, 4, 5, 6, 7, 19] }),
    options,
  );

  expect(review).toEqual({
    pullRequest: 1,
    state: 'failure',
    broken: ['patch coverage is 50%, below 90%'],
    badges: { ci: { message: 'passing', base: 'passing' }, coverage: { message: '80%', base: '82.6%' } },
    patch: { covered: 1, total: 2, uncovered: { 'src/a.ts': [19] }, unmeasured: ['src/new.ts'] },
    failedTests: [],
  });
  expect(ours.body).toContain(`[19](${github.url}/blob/${pull.merge}/src/a.ts#L19)`);
  expect(summary).toBe(ours.body);
  expect(theirs.body).toBe(`${MARKER}\nI am no bot`);
  expect(github.comments).toHaveLength(150);
  expect(github.statuses).toEqual([
    {
      sha: pull.head.sha,
      context: 'badge-publisher',
      state: 'failure',
      description: 'Threshold broken: patch coverage is 50%, below 90%',
      target_url: ours.html_url,
    },
  ]);
});

test('each report goes to its own pull request, whatever the branches of the forks are called', async () => {
  const { github, pull: first } = await startWithPull({ start, fork: 'ada', branch: 'patch-1' });
  const second = openPull(github, { files: CHANGE, fork: 'bob', branch: 'patch-1' });
  const third = openPull(github, { files: CHANGE, fork: 'cyd', branch: 'main' });
  const missed = [[16], [17], [16, 17]];
  const pulls = [first, second, third];
  const runs = [];
  for (const [index, pull] of pulls.entries()) {
    runs.push(await addPullRun(github, pull, coverageOf({ 'src/a.ts': [22, ...missed[index]] })));
  }

  const results = await Promise.all(pulls.map((pull, index) => runReview(github, pull, { after: runs[index] })));

  expect(results.map(({ review }) => review.pullRequest)).toEqual([1, 2, 3]);
  expect(results.map(({ review }) => review.badges.coverage.base)).toEqual(['80%', '80%', '80%']);
  expect(results.map(({ comment }) => /#L[\dL-]+/.exec(comment)[0])).toEqual(['#L16', '#L17', '#L16-L17']);
  expect(github.comments).toHaveLength(3);
});

test('over 300 files: deleted, binary, renamed and edited ones, and names with a space or an accent', async () => {
  const many = Array.from({ length: 320 }, (_, index) => `src/many/f${index}.ts`);
  const files = { 'src/gone.ts': source(5, 'g'), 'src/old.ts': source(30, 'o'), 'logo.png': Buffer.from([0, 1]) };
  const change = {
    ...Object.fromEntries(many.map((path, index) => [path, source(1, `f${index}_`)])),
    'src/gone.ts': null,
    'src/old.ts': null,
    'src/moved.ts': insertAfter(source(30, 'o'), 9, source(1, 'edited')),
    'logo.png': Buffer.from([0, 2]),
    'src/with space.ts': source(2, 's'),
    'src/café.ts': source(2, 'c'),
  };
  const { github, pull } = await startWithPull({ start, files, change });
  const measured = { 'src/moved.ts': [31, 1, 10], 'src/with space.ts': [2, 2], 'src/café.ts': [2, 1] };
  const run = coverageOf({ ...Object.fromEntries(many.map((path) => [path, [1]])), ...measured });

  const { review, comment } = await reviewAfter(github, pull, run);

  expect(review.patch).toEqual({
    covered: 322,
    total: 325,
    uncovered: { 'src/moved.ts': [10], 'src/with space.ts': [2], 'src/café.ts': [1] },
    unmeasured: [],
  });
  expect(comment).toContain('/src/with%20space.ts#L2)');
  expect(comment).toContain('/src/caf%C3%A9.ts#L1)');
  expect(github.requests.filter(({ service, line }) => service === 'api' && !/zip$/.test(line)).length).toBeLessThan(
    21,
  );
});

test('5,000 failed tests fit and mention nobody, and findings that only moved are not new', async () => {
  const junit = (names) =>
    `<testsuite>${names.map((name) => `<testcase classname="cart" name="${name}"><failure/></testcase>`).join('')}</testsuite>`;
  const sarif = (findings) => {
    const results = findings.map(([ruleId, startLine]) => ({
      ruleId,
      level: 'error',
      message: { text: `${ruleId} is not allowed` },
      locations: [{ physicalLocation: { artifactLocation: { uri: 'src/a.ts' }, region: { startLine } } }],
    }));
    return JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: 'ESLint' } }, results }] });
  };
  const old = Array.from({ length: 4999 }, (_, index) => `a test that has failed for a long time, number ${index}`);
  const reports = (names, findings) => ({
    conclusion: 'failure',
    artifacts: { reports: { 'junit.xml': junit(names), 'lint.sarif': sarif(findings) } },
  });
  const { github, pull } = await startWithPull({
    start,
    baseRun: reports(old, [
      ['no-var', 18],
      ['eqeqeq', 19],
    ]),
  });

  const hostile = 'z&#10;@everyone `#1 &lt;img src=x&gt;';
  const run = reports(
    [...old, hostile],
    [
      ['no-var', 16],
      ['no-var', 20],
      ['eqeqeq', 21],
    ],
  );
  const { review, comment, state } = await reviewAfter(github, pull, run);

  expect(review.failedTests).toHaveLength(5000);
  expect(review.failedTests[0]).toContain('@everyone');
  expect(comment.length).toBeLessThanOrEqual(65_536);
  const listed = comment.match(/^- `+ ?cart/gm).length;
  expect(comment).toContain(`And ${(5000 - listed).toLocaleString('en-US')} more`);
  const html = new MarkdownIt({ html: true, linkify: true }).render(comment);
  expect(html).toContain('@everyone');
  expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@|<img|#1/);
  expect(comment).toContain('**1 new finding**');
  expect(comment.match(/src\/a\.ts:\d+/g)).toEqual(['src/a.ts:16']);
  expect(state).toBe('success');
});

test('a change to the documentation, for which CI uploads nothing, passes with no figure', async () => {
  const config = 'badges: { coverage: { min: 90 } }\nreview: { patch-coverage: 90, max-drop: 0 }';
  const { github, pull } = await startWithPull({ start, config, change: { 'README.md': '# Gadget\n' } });

  const { review, comment, state, warnings } = await reviewAfter(github, pull, {});

  expect(state).toBe('success');
  expect(review).toMatchObject({ broken: [], patch: { covered: 0, total: 0, uncovered: {}, unmeasured: [] } });
  expect(Object.keys(review.badges)).toEqual(['ci']);
  expect(comment).toContain('n/a');
  expect(comment).not.toMatch(/\d%/);
  expect(warnings).toEqual([]);
});

test('a locked conversation gets the status, with a warning', async () => {
  const { github, pull } = await startWithPull({ start });
  pull.locked = true;

  const { comment, state, warnings, summary } = await reviewAfter(github, pull, HALF_COVERED);

  expect([comment, state]).toEqual([undefined, 'success']);
  expect(warnings).toEqual([expect.stringMatching(/is locked.*Unlock it/)]);
  expect(summary).toContain('Patch coverage: 50%');
});

test("in a fork's own job it reads the workspace, and the read-only token is a notice", async () => {
  const { github, pull } = await startWithPull({ start, fork: 'ada' });
  const within = await addPullRun(github, pull, { status: 'in_progress', conclusion: null });

  const { review, notices, summary, state } = await runReview(github, pull, {
    within,
    env: { GITHUB_SHA: pull.merge },
    inputs: { reports: 'out/lcov.info' },
    files: { 'out/lcov.info': lcovOf({ 'src/a.ts': [22, 1, 2, 3, 4, 16] }) },
    permissions: { actions: 'read', contents: 'read', 'pull-requests': 'read', statuses: 'read' },
  });

  expect(review.badges).toEqual({ coverage: { message: '77.2%', base: '80%' } });
  expect(review.patch.uncovered).toEqual({ 'src/a.ts': [16] });
  expect(notices).toEqual([expect.stringMatching(/cannot write.*workflow_run.*init --review/)]);
  expect(summary).toContain('Patch coverage: 50%');
  expect(state).toBeUndefined();
});
