import { describe, expect, test } from 'vitest';
import {
  CONFIG,
  fail,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { HANG_UP } from '../../helpers/github/faults.js';
import { badgesWorkflow } from '../../helpers/github/workflows.js';

const PERMISSIONS = { actions: 'read', contents: 'write', 'pull-requests': 'write' };
const SIGNED = { type: 'required_signatures' };
const CONVENTIONAL = { type: 'commit_message_pattern', pattern: /^(chore|docs)(\(\w+\))?: \S/ };
const DEFAULT_MESSAGE = 'chore(badges): update the badges';

async function repositoryWith(rules, settings = {}) {
  const github = await startGitHub(settings);
  github.rules = rules;
  await runWithCoverage(github, 70);
  return github;
}

const isSigned = (github, branch) => github.gitData.get(github.repository.tip(branch))?.isSigned ?? false;
const lastMessage = (github, branch) => github.repository.log(branch)[0].message;

describe('under rules for signatures, Conventional Commits and linear history', () => {
  test('a new branch, the README, a new value and a retired badge are all delivered', async () => {
    const latin1 = Buffer.from('# Wídget\n', 'latin1');
    const rules = [SIGNED, CONVENTIONAL, { type: 'required_linear_history' }];
    const github = await repositoryWith(rules, { files: { 'README.md': { content: latin1, mode: '100755' } } });
    const { repository } = github;

    const first = await succeed(github, TO_README);

    const published = repository.files('badges').map((path) => [path, repository.read(path, 'badges')]);
    expect(Object.fromEntries(published)).toEqual(first.written);
    expect(repository.log('badges')).toHaveLength(1);
    expect(repository.bytes('README.md').subarray(0, latin1.length)).toEqual(latin1);
    expect(repository.commits.get(first.outputs['commit-sha']).files.get('README.md').mode).toBe('100755');
    expect([isSigned(github, 'badges'), isSigned(github, 'main')]).toEqual([true, true]);

    github.commit({ [CONFIG]: 'badges: { coverage: false }' });
    await succeed(github, TO_README);

    expect(repository.files('badges').filter((path) => path.includes('coverage'))).toEqual([]);
    expect(repository.read('README.md')).not.toContain('coverage');
  });

  test('more files than one request takes are one commit', async () => {
    const badges = Array.from({ length: 50 }, (_, index) => `b${index}: { source: text, message: x }`);
    const github = await repositoryWith([SIGNED], { files: { [CONFIG]: `badges: { ${badges.join(', ')} }` } });

    const { written } = await succeed(github, TO_BRANCH);

    expect(github.repository.log('badges')).toMatchObject([{ files: Object.keys(written).sort() }]);
  });

  test('a pull request is signed for the sake of its base, and has a title that may be squashed', async () => {
    const github = await repositoryWith([{ ...SIGNED, branch: 'main' }]);

    await succeed(github, { inputs: { 'commit-readme': 'pull-request' }, permissions: PERMISSIONS });

    expect(github.pulls).toMatchObject([{ title: DEFAULT_MESSAGE }]);
    expect([isSigned(github, 'badges'), isSigned(github, 'badge-publisher/main')]).toEqual([false, true]);
  });

  test.each([
    ['creates', /^POST .*\/git\/refs$/],
    ['moves', /^PATCH .*\/git\/refs/],
  ])('a newer run that %s the branch first is not overwritten', async (what, request) => {
    const github = await repositoryWith([SIGNED]);
    if (what === 'moves') await succeed(github, TO_BRANCH);
    const slow = await runWithCoverage(github, 75);
    github.intercept(request, async () => {
      await succeed(github, { after: await runWithCoverage(github, 80), ...TO_BRANCH });
    });

    await succeed(github, { after: slow, ...TO_BRANCH });

    expect(publishedMessage(github, 'coverage')).toBe('80%');
  });

  test('a commit that lands but whose answer is lost is not made twice', async () => {
    const github = await repositoryWith([SIGNED]);
    github.intercept(/^POST .*\/git\/refs$/, (_, usual) => usual().then(() => HANG_UP));

    const { outputs } = await succeed(github, TO_BRANCH);

    expect(github.repository.log('badges')).toHaveLength(1);
    expect(github.requested(/^POST .*\/git\/refs$/)).toHaveLength(1);
    expect(outputs.changed).toBe('true');
  });

  test('a branch whose creation an outage swallowed is created again, from the same commit', async () => {
    const github = await repositoryWith([SIGNED]);
    github.intercept(/^POST .*\/git\/refs$/, () => HANG_UP);

    await succeed(github, TO_BRANCH);

    expect(publishedMessage(github, 'coverage')).toBe('70%');
    expect(github.requested(/^POST .*\/git\/commits$/)).toHaveLength(1);
  });

  test('a personal token, for which GitHub does not sign, is named as the cause', async () => {
    const github = await repositoryWith([SIGNED]);
    const token = github.tokens.issue(PERMISSIONS, 'ghp');

    const { error } = await fail(github, { inputs: { ...TO_BRANCH.inputs, token } });

    expect(error).toMatch(/signed commits.*"token".*App/s);
    expect(github.requested(/\/git\/refs/)).toEqual([]);
  });

  test('a rule that signing does not lift is no race, and gets advice that can be followed', async () => {
    const github = await repositoryWith([SIGNED, { type: 'commit_message_pattern', pattern: /^JIRA-\d+/ }]);

    expect((await fail(github, TO_BRANCH)).error).toContain('"commit-message"');
    expect(github.waited).toBe(0);

    await succeed(github, { inputs: { ...TO_README.inputs, 'commit-message': 'JIRA-1 Badges\n\nBy a bot.' } });
    expect(lastMessage(github, 'badges')).toBe('JIRA-1 Badges [skip ci]\n\nBy a bot.');
    expect(lastMessage(github, 'main')).toBe('JIRA-1 Badges\n\nBy a bot.');
  });
});

test.each(['ruleset', 'protection'])("a %s: the advice is not to let the workflow's token bypass it", async (guard) => {
  const github = await repositoryWith([]);
  github.guards.set('main', guard);

  const { error } = await fail(github, TO_README);

  expect(error).toMatch(/App of your own.*"token".*workflow's own token cannot.*commit-readme: pull-request/s);
});

const withToken = (token) => ({
  '.github/workflows/badges.yml': `${badgesWorkflow('ci')}        with: { token: "\${{ ${token} }}" }\n`,
});
const REVIEW_WITH_TOKEN = {
  '.github/workflows/badges.yml': `${badgesWorkflow('ci')}  review:
    steps: [{ uses: org/badge-publisher@v1, with: { mode: review, token: "\${{ secrets.BOT }}" } }]\n`,
};
const TO_MAIN = { 'publish-branch': 'main' };

test.each([
  ['a side branch', true, { 'publish-branch': 'badges' }],
  ['a side branch that is served', false, { 'publish-branch': 'gh-pages', 'base-url': 'https://widget.example' }],
  ['`branch` itself', false, TO_MAIN],
  ["`branch` itself, with the workflow's token by name", false, TO_MAIN, withToken('secrets.GITHUB_TOKEN')],
  ["`branch` itself, with an App's token", true, TO_MAIN, withToken('steps.app.outputs.token')],
  ['`branch` itself, beside a review with another token', false, TO_MAIN, REVIEW_WITH_TOKEN],
  ['`branch` itself, with a personal token', true, { ...TO_MAIN, token: 'ghp' }],
  ['the default branch, for the badges of another', false, { ...TO_MAIN, branch: 'next' }],
])('[skip ci] on %s: %s', async (_, isMarked, inputs, files = {}) => {
  const github = await startGitHub({ files });
  github.commit({ 'a.txt': 'a' }, { branch: 'next', from: 'main' });
  await runWithCoverage(github, 70, { branch: inputs.branch ?? 'main' });

  await succeed(github, { inputs: { ...inputs, token: github.tokens.issue(PERMISSIONS, inputs.token) } });

  expect(lastMessage(github, inputs['publish-branch'])).toBe(DEFAULT_MESSAGE + (isMarked ? ' [skip ci]' : ''));
});
