import { expect, test } from 'vitest';
import { CONFIG, publishedMessage, runWithCoverage, startGitHubForGit, succeed } from '../../helpers/action.js';

const BY_PULL_REQUEST = {
  inputs: { 'commit-readme': 'pull-request' },
  permissions: { actions: 'read', contents: 'write', 'pull-requests': 'write' },
};

async function protectedRepository() {
  const github = await startGitHubForGit({ files: { 'README.md': '# Widget\n\nA tool.\n\nMakes widgets.\n' } });
  github.guards.set('main', 'ruleset');
  await runWithCoverage(github, 70);
  return github;
}

test("one pull request is kept up to date, without forcing or merging, and a merged one's branch starts anew", async () => {
  const github = await protectedRepository();
  const { repository } = github;

  const opened = await succeed(github, BY_PULL_REQUEST);
  const [{ head, base, html_url }] = github.pulls;
  const firstTip = repository.tip(head.ref);
  expect(base.ref).toBe('main');
  expect(opened.outputs['pull-request-url']).toBe(html_url);
  expect(repository.log(head.ref)[0].message).not.toContain('[skip ci]');
  expect(publishedMessage(github, 'coverage')).toBe('70%');

  const unchanged = await succeed(github, BY_PULL_REQUEST);
  expect(unchanged.outputs['pull-request-url']).toBe(html_url);
  expect(repository.tip(head.ref)).toBe(firstTip);

  github.commit({
    'README.md': '# Widget\n\nA tool.\n\nMakes better widgets.\n',
    [CONFIG]: 'badges: { license: { source: text, message: MIT } }',
  });
  await succeed(github, BY_PULL_REQUEST);
  expect(github.pulls).toMatchObject([{ state: 'open' }]);
  const merged = repository.read('README.md', repository.git(['merge-tree', '--write-tree', 'main', head.ref]));
  expect(merged).toMatch(/license-MIT.*better widgets/s);
  expect(repository.git(['rev-list', '--merges', head.ref])).toBe('');
  expect(repository.git(['diff', '--name-only', `main...${head.ref}`])).toBe('README.md');
  expect(repository.log(head.ref).map(({ sha }) => sha)).toContain(firstTip);

  github.pulls[0].state = 'closed';
  const squashed = github.commit({ 'README.md': merged, [CONFIG]: null });
  await succeed(github, BY_PULL_REQUEST);
  expect(repository.log(head.ref)[1].sha).toBe(squashed);
  expect(github.requested(/^PUSH main/)).toEqual([]);
});
