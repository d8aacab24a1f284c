// Which commit the lines are numbered in, and which one is the base.
import { describe, expect, test } from 'vitest';
import { addPullRun, mergeAnew, openPull } from '../../helpers/github/pull-requests.js';
import { ciWorkflow } from '../../helpers/github/workflows.js';
import {
  BASE_SOURCE,
  CHANGE,
  coverageOf,
  lcovOf,
  reviewAfter,
  runReview,
  source,
  startWithPull,
} from '../../helpers/review.js';

const CHECKS_OUT_HEAD = {
  '.github/workflows/ci.yml': `${ciWorkflow('ci')}      - uses: actions/checkout@v5
        with: { ref: '\${{ github.event.pull_request.head.sha }}' }
`,
};
const AT_HEAD = { 'src/a.ts': [22, 16], 'src/b.ts': [2, 2] };

/** The base has gained three lines at the top of `src/a.ts` since the branch left it, and now has 100% in place of 80%. */
async function startWithMovedBase(options = {}) {
  const started = await startWithPull({ change: { ...CHANGE, 'src/b.ts': source(2, 'b') }, ...options });
  started.github.commit({ 'src/a.ts': source(3, 'above') + BASE_SOURCE });
  await started.github.actions.addRun(coverageOf({ 'src/a.ts': [23] }));
  mergeAnew(started.github, started.pull);
  return started;
}

function collected(commit, files) {
  const artifact = 'reports-build-attempt1-0c4f7a19be02';
  const record = { formatVersion: 1, artifact, job: 'build', matrix: {}, workspace: '/w', commit };
  return {
    artifacts: { [artifact]: { 'lcov.info': lcovOf(files), 'badge-publisher-collect.json': JSON.stringify(record) } },
  };
}

describe('the head was tested', () => {
  test.each([
    ['as the workflow says', CHECKS_OUT_HEAD, () => coverageOf(AT_HEAD)],
    ['as mode: collect recorded', {}, (pull) => collected(pull.head.sha, AT_HEAD)],
  ])("%s: the head's numbers, against the merge base", async (_, files, runOf) => {
    const { github, pull } = await startWithMovedBase({ files });
    const { review, comment } = await reviewAfter(github, pull, runOf(pull));
    expect(review.patch.uncovered).toEqual({ 'src/a.ts': [16], 'src/b.ts': [2] });
    expect(review.badges.coverage.base).toBe('80%');
    expect(comment).toContain(`/blob/${pull.head.sha}/src/a.ts#L16`);
  });
});

describe('the merge was made anew after the run', () => {
  const moveBase = async (github, pull) => {
    github.commit({ 'src/a.ts': source(3, 'above') + BASE_SOURCE });
    await github.actions.addRun(coverageOf({ 'src/a.ts': [23] }));
    mergeAnew(github, pull);
  };
  const options = { change: { ...CHANGE, 'src/b.ts': source(2, 'b') }, config: 'review: { max-drop: 0 }' };

  test('the recorded commit still gives the numbers and the base', async () => {
    const { github, pull } = await startWithPull(options);
    const after = await addPullRun(github, pull, collected(pull.merge, AT_HEAD));
    await moveBase(github, pull);
    const { review } = await runReview(github, pull, { after });
    expect(review.patch.uncovered).toEqual({ 'src/a.ts': [16], 'src/b.ts': [2] });
    expect(review.badges.coverage.base).toBe('80%');
  });

  test.each([
    ['with no record', () => coverageOf(AT_HEAD)],
    ['with a record of a commit that is gone', () => collected('1'.repeat(40), AT_HEAD)],
    ['with a record of a folder', (repository) => collected(repository.treeOf('main'), AT_HEAD)],
    [
      'with a record of a merge into the branch itself',
      (repository, { head }) => {
        repository.commit({}, { branch: 'side', from: head.sha });
        return collected(repository.merge('refs/forged', 'side', head.sha), AT_HEAD);
      },
    ],
  ])('%s, a file that both sides changed is not measured, and there is no base', async (_, run) => {
    const { github, pull } = await startWithPull(options);
    const after = await addPullRun(github, pull, run(github.repository, pull));
    await moveBase(github, pull);
    const { review, comment } = await runReview(github, pull, { after });
    expect(review.patch).toEqual({ covered: 1, total: 2, uncovered: { 'src/b.ts': [2] }, unmeasured: ['src/a.ts'] });
    expect(review).toMatchObject({ state: 'success', badges: { coverage: { base: null } } });
    expect(comment).toContain('cannot be established');
    expect(comment).toContain('max-drop is not judged');
  });

  test('on the same base, it serves', async () => {
    const { github, pull } = await startWithMovedBase();
    const after = await addPullRun(github, pull, coverageOf({ 'src/a.ts': [25, 19] }));
    mergeAnew(github, pull);
    const { review } = await runReview(github, pull, { after });
    expect(review.patch.uncovered).toEqual({ 'src/a.ts': [19] });
    expect(review.badges.coverage.base).toBe('100%');
  });
});

test("a pull request into another branch is compared with that branch's run, and not with a fork's of the same commit", async () => {
  const { github } = await startWithPull();
  github.commit({ 'notes.md': '' }, { branch: 'release', from: 'main' });
  await github.actions.addRun({ branch: 'release', ...coverageOf({ 'src/a.ts': [20, 1, 2] }) });
  await github.actions.addRun({ branch: 'release', fork: true, ...coverageOf({ 'src/a.ts': [20] }) });
  const pull = openPull(github, { files: CHANGE, branch: 'fix', base: 'release' });
  const { review } = await reviewAfter(github, pull);
  expect(review).toMatchObject({ pullRequest: 2, badges: { coverage: { base: '90%' } } });
});
