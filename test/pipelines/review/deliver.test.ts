import { describe, expect, test } from 'vitest';
import { outage } from '../../helpers/github/faults.js';
import { json } from '../../helpers/github/http.js';
import { addPullRun, pushToPull } from '../../helpers/github/pull-requests.js';
import { ACTIONS_BOT, addComment, TOKEN_OWNER } from '../../helpers/github/rest-review.js';
import { badgesWorkflow, ciWorkflow } from '../../helpers/github/workflows.js';
import {
  BASE_COVERAGE,
  HALF_COVERED,
  PERMISSIONS,
  reviewAfter,
  runReview,
  startWithPull,
} from '../../helpers/review.js';

const MARKER = '<!-- badge-publisher review -->';
const writesOf = (github) => github.requested(/^(POST|PATCH) \/repos/);

describe('nothing is written', () => {
  test('for a pull request that was pushed to or closed, nor for a push', async () => {
    const { github, base, pull } = await startWithPull();
    const outdated = await addPullRun(github, pull, HALF_COVERED);
    pushToPull(github, pull, { 'more.md': '' });
    const current = await addPullRun(github, pull, HALF_COVERED);
    expect((await runReview(github, pull, { after: outdated })).review).toBeNull();
    pull.state = 'closed';
    expect((await runReview(github, pull, { after: current })).notices.join()).toContain('closed, or pushed to since');
    expect((await runReview(github, pull, { after: base })).notices.join()).toContain('started by push');
    expect([...writesOf(github), ...github.requested(/zip$/)]).toEqual([]);
  });

  test('if the push comes while the reports are read', async () => {
    const { github, pull } = await startWithPull();
    github.intercept(/zip$/, () => {
      pull.head.sha = '3'.repeat(40);
    });
    await reviewAfter(github, pull);
    expect(writesOf(github)).toEqual([]);
  });

  test('in a dry run, which `run-id` can point at any run', async () => {
    const { github, pull } = await startWithPull();
    const { id } = await addPullRun(github, pull, HALF_COVERED);
    const { summary } = await runReview(github, pull, { inputs: { 'dry-run': true, 'run-id': id } });
    expect(summary).toContain('Patch coverage: 50%');
    expect(writesOf(github)).toEqual([]);
  });
});

test('while another workflow runs the status is pending, and its end brings the one comment up to date', async () => {
  const files = {
    '.github/workflows/e2e.yml': ciWorkflow('e2e'),
    '.github/workflows/badges.yml': badgesWorkflow('ci', 'e2e'),
  };
  const { github, pull } = await startWithPull({ files });
  const e2e = await addPullRun(github, pull, { workflow: 'e2e.yml', status: 'in_progress', conclusion: null });
  const early = await reviewAfter(github, pull);
  expect(early.state).toBe('pending');
  expect(early.comment).toContain('**Still running**: `e2e`');

  Object.assign(e2e, { status: 'completed', conclusion: 'action_required' });
  const waiting = await runReview(github, pull, { after: e2e });
  expect(waiting.comment).toContain('`e2e` starts once a maintainer approves it.');

  e2e.conclusion = 'success';
  // Neither of these later runs stands for the pull request.
  await addPullRun(github, pull, { conclusion: 'skipped' });
  await addPullRun(github, pull, { event: 'push', ...BASE_COVERAGE });
  const late = await runReview(github, pull, { after: e2e });
  expect(late.review).toMatchObject({ state: 'success', badges: { coverage: { message: '77.2%' } } });
  expect(github.comments.map(({ body }) => body)).toEqual([late.summary]);
});

test("a merge queue's commit gets `success`, and none of its artifacts is read", async () => {
  const { github, pull } = await startWithPull({ config: 'badges: { coverage: { min: 100 } }' });
  const fields = { event: 'merge_group', branch: 'gh-readonly-queue/main/pr-1-abc', head_sha: pull.merge };
  const after = await github.actions.addRun({ ...fields, ...HALF_COVERED, conclusion: 'cancelled' });
  await runReview(github, pull, { after });
  expect(github.statuses).toMatchObject([{ sha: pull.merge, state: 'success', context: 'badge-publisher' }]);
  expect([...github.comments, ...github.requested(/zip$/)]).toEqual([]);
});

test("the pull request is found though GitHub's filter misses it", async () => {
  const { github, pull } = await startWithPull({ fork: 'ada' });
  github.intercept(/pulls\?.*head=ada%3Atopic/, json(200, []));
  expect((await reviewAfter(github, pull)).review.pullRequest).toBe(1);
});

describe('the comment', () => {
  test.each([
    ['on-change', { 'README.md': '' }, BASE_COVERAGE, 0],
    ['on-change', undefined, HALF_COVERED, 1],
    ['never', undefined, HALF_COVERED, 0],
  ])('with `comment: %s` (case %#)', async (setting, change, run, count) => {
    const { github, pull } = await startWithPull({ config: `review: { comment: ${setting} }`, change });
    expect((await reviewAfter(github, pull, run)).state).toBe('success');
    expect(github.comments).toHaveLength(count);
  });

  test("of a personal token's user is brought up to date, even with `comment: never`", async () => {
    const { github, pull } = await startWithPull({ config: 'review: { comment: never }' });
    const ours = addComment(github, pull.number, MARKER, TOKEN_OWNER);
    await reviewAfter(github, pull, HALF_COVERED, { inputs: { token: github.tokens.issue(PERMISSIONS, 'ghp') } });
    expect(ours.body).toContain('Patch coverage: 50%');
  });

  test('is not made twice when its reply is lost', async () => {
    const { github, pull } = await startWithPull();
    github.intercept(/^POST .*comments$/, (request) => {
      addComment(github, pull.number, JSON.parse(request.body).body, ACTIONS_BOT);
      return outage(502);
    });
    await reviewAfter(github, pull);
    expect(github.comments).toHaveLength(1);
  });
});

describe('the step fails with the fix', () => {
  test.each([
    ['pull-requests', { comments: 0, statuses: 1 }],
    ['statuses', { comments: 1, statuses: 0 }],
  ])('without "%s: write", after it has delivered the rest', async (scope, delivered) => {
    const { github, pull } = await startWithPull();
    const { errors } = await reviewAfter(github, pull, HALF_COVERED, {
      permissions: { ...PERMISSIONS, [scope]: 'read' },
      status: 1,
    });
    expect(errors).toEqual([expect.stringContaining(`Add "${scope}: write"`)]);
    expect({ comments: github.comments.length, statuses: github.statuses.length }).toEqual(delivered);
  });

  test('for a wrong configuration, which the status and an earlier comment name too', async () => {
    const { github, pull } = await startWithPull({ config: 'review: { patch-coverage: lots }' });
    const earlier = addComment(github, pull.number, `${MARKER}\nPassing`, ACTIONS_BOT);
    const { errors, state } = await reviewAfter(github, pull, HALF_COVERED, { status: 1 });
    expect(errors.join()).toContain('patch-coverage');
    expect(state).toBe('error');
    expect(earlier.body).toMatch(/^<!--.*\n❌ \*\*The review failed\*\*: .*patch-coverage/);
  });
});

test("in the pull request's own job, a notice says where reports must be named", async () => {
  const { github, pull } = await startWithPull({ baseRun: null });
  const within = await addPullRun(github, pull, { status: 'in_progress', conclusion: null });
  const { notices } = await runReview(github, pull, { within, env: { GITHUB_SHA: pull.merge } });
  expect(notices).toEqual([expect.stringContaining('the input "reports"')]);
});
