import { expect, test } from 'vitest';
import { CONFIG, fail, publishedMessage, runWithCoverage, startGitHub, succeed } from '../../helpers/action.js';

const BY_PULL_REQUEST = {
  inputs: { 'commit-readme': 'pull-request' },
  permissions: { actions: 'read', contents: 'write', 'pull-requests': 'write' },
};

async function protectedRepository() {
  const github = await startGitHub();
  github.guards.set('main', 'ruleset');
  github.rules = [{ type: 'required_linear_history' }];
  await runWithCoverage(github, 70);
  return github;
}

/** Merges the open pull request by squashing it, and leaves its branch behind. */
function squash(github) {
  const pull = github.pulls.at(-1);
  github.commit({ 'README.md': github.repository.read('README.md', pull.head.ref) });
  pull.state = 'closed';
  pull.head.sha = github.repository.tip(pull.head.ref);
}

const licensed = (message) => ({ [CONFIG]: `badges: { license: { source: text, message: ${message} } }` });

test('after a merge there is no new one until the block changes, and retired files wait for that merge', async () => {
  const github = await protectedRepository();
  await succeed(github, BY_PULL_REQUEST);
  squash(github);

  const settled = await succeed(github, BY_PULL_REQUEST);
  expect(github.pulls).toHaveLength(1);
  expect(settled.outputs['pull-request-url'] ?? '').toBe('');

  github.commit({ [CONFIG]: 'badges: { coverage: false }' });
  await succeed(github, BY_PULL_REQUEST);
  expect(github.pulls).toMatchObject([{ state: 'closed' }, { state: 'open' }]);
  expect(github.repository.files('badges')).toContain('coverage.json');

  squash(github);
  await succeed(github, BY_PULL_REQUEST);
  expect(github.repository.files('badges')).not.toContain('coverage.json');
});

test('a pull request that another run opens at the same moment is taken as ours', async () => {
  const github = await protectedRepository();
  github.intercept(/^POST .*\/pulls/, async (_, usual) => {
    await usual();
  });

  const result = await succeed(github, BY_PULL_REQUEST);

  expect(github.pulls).toMatchObject([{ html_url: result.outputs['pull-request-url'] }]);
});

test('where Actions may not open pull requests, the step names the setting, and the change waits', async () => {
  const github = await protectedRepository();
  github.actionsMayOpenPulls = false;

  const { error } = await fail(github, BY_PULL_REQUEST);

  expect(error).toMatch(/Allow GitHub Actions to create and approve pull requests/);
  expect(publishedMessage(github, 'coverage')).toBe('70%');

  github.actionsMayOpenPulls = true;
  await succeed(github, BY_PULL_REQUEST);
  expect(github.pulls).toMatchObject([{ state: 'open' }]);
  expect(github.requested(/^PUSH badge-publisher/)).toHaveLength(1);
});

test('a pull request that is no longer needed is closed', async () => {
  const github = await protectedRepository();
  await succeed(github, BY_PULL_REQUEST);
  github.commit({ 'README.md': github.repository.read('README.md', github.pulls[0].head.ref) });

  await succeed(github, BY_PULL_REQUEST);

  expect(github.pulls).toMatchObject([{ state: 'closed' }]);
});

test('what a person adds to the pull request outlasts later updates', async () => {
  const github = await protectedRepository();
  await succeed(github, BY_PULL_REQUEST);
  const branch = github.pulls[0].head.ref;
  github.commit({ 'notes.txt': 'mine' }, { branch });

  for (const message of ['MIT', 'ISC']) {
    github.commit(licensed(message));
    await succeed(github, BY_PULL_REQUEST);
  }

  expect(github.repository.read('README.md', branch)).toContain('license-ISC');
  expect(github.repository.read('notes.txt', branch)).toBe('mine');
});

test('one that conflicts gives way to a new one from the base, unless a person has added to it', async () => {
  const github = await protectedRepository();
  const { repository } = github;
  await succeed(github, BY_PULL_REQUEST);
  const branch = github.pulls[0].head.ref;
  const base = github.commit({ 'README.md': '# Gadget\n' });
  github.pulls[0].mergeable = false;

  await succeed(github, BY_PULL_REQUEST);

  expect(github.pulls).toMatchObject([{ state: 'closed' }, { state: 'open' }]);
  expect(repository.log(branch)[1].sha).toBe(base);

  const theirs = github.commit({ 'notes.txt': 'mine' }, { branch });
  github.pulls[1].mergeable = false;
  await succeed(github, BY_PULL_REQUEST);
  expect(repository.tip(branch)).toBe(theirs);
});

test.each([
  ['that was merged with it starts anew', ['add', 'squash'], undefined],
  ['that no pull request holds is kept', ['squash', 'add'], 'mine'],
])("a branch with a person's commit %s", async (_, steps, notes) => {
  const github = await protectedRepository();
  await succeed(github, BY_PULL_REQUEST);
  const branch = github.pulls[0].head.ref;
  for (const step of steps) step === 'add' ? github.commit({ 'notes.txt': 'mine' }, { branch }) : squash(github);
  github.commit(licensed('MIT'));

  await succeed(github, BY_PULL_REQUEST);

  expect(github.repository.read('README.md', branch)).toContain('license-MIT');
  expect(github.repository.read('notes.txt', branch)).toBe(notes);
});

test('an old branch that a rule keeps from being deleted is built on, with a warning', async () => {
  const github = await protectedRepository();
  github.rules.push({ type: 'deletion' });
  await succeed(github, BY_PULL_REQUEST);
  squash(github);
  github.commit(licensed('MIT'));

  const { warnings } = await succeed(github, BY_PULL_REQUEST);

  expect(warnings).toEqual([expect.stringMatching(/badge-publisher\/main.*may conflict/s)]);
  expect(github.repository.read('README.md', 'badge-publisher/main')).toContain('license-MIT');
});

test('without the permission, the step names its line', async () => {
  const github = await protectedRepository();
  const { error } = await fail(github, { inputs: BY_PULL_REQUEST.inputs });
  expect(error).toContain('pull-requests: write');
});
