import { expect, test } from 'vitest';
import {
  CONFIG,
  publishedMessage,
  runWithCoverage,
  startGitHubForBundle,
  startGitHubForGit,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';

const BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const START = '<!-- BADGES:START -->';
const END = '<!-- BADGES:END -->';

/** Publishes one run of a new repository with `commit-readme: true`. */
async function publish(settings = {}, inputs = {}) {
  const github = await startGitHubForGit(settings);
  await runWithCoverage(github, 70);
  const result = await succeed(github, { inputs: { ...TO_README.inputs, ...inputs } });
  return { github, result, readme: github.repository.read('README.md') };
}

test('the branch starts without parents, holds the output directory, and gets no commit without news', async () => {
  const github = await startGitHubForGit();
  const { repository } = github;
  const main = repository.tip();
  await runWithCoverage(github, 70);

  const first = await succeed(github, TO_BRANCH);
  const second = await succeed(github, TO_BRANCH);

  const published = repository.files('badges').map((path) => [path, repository.read(path, 'badges')]);
  expect(Object.fromEntries(published)).toEqual(first.written);
  expect(second.written).toEqual(first.written);
  expect(second.outputs.changed).toBe('false');
  expect(repository.log('badges')).toMatchObject([{ author: BOT, message: expect.stringContaining('[skip ci]') }]);
  expect(repository.tip()).toBe(main);
});

test("a retired badge's files go, and the files of others stay", async () => {
  const github = await startGitHubForGit();
  await runWithCoverage(github, 70);
  await succeed(github, TO_BRANCH);
  const theirs = { 'logo.svg': '<svg/>', 'trends/mine.svg': '<svg/>', 'run.sh': { content: 'true', mode: '100755' } };
  github.commit(theirs, { branch: 'badges' });
  github.commit({ [CONFIG]: 'badges: { coverage: false }' });

  await succeed(github, TO_BRANCH);

  const files = github.repository.files('badges');
  expect(files.filter((path) => path.includes('coverage'))).toEqual([]);
  expect(files).toEqual(expect.arrayContaining(Object.keys(theirs)));
  expect(github.repository.log('badges')[0].files).not.toContain('run.sh');
});

test('branches and folders with slashes and odd characters are written and linked as they are', async () => {
  const github = await startGitHubForGit({ isPrivate: true });
  const branch = 'release/1.x#é&(a)';
  github.commit({ 'a.txt': 'a' }, { branch, from: 'main' });
  await runWithCoverage(github, 70, { branch });
  const inputs = { branch, 'publish-branch': 'ci/100%', 'publish-dir': './my badges/', 'commit-readme': true };

  await succeed(github, { inputs });
  const again = await succeed(github, { inputs });

  expect(publishedMessage(github, `my badges/branches/${branch}/coverage`, 'ci/100%')).toBe('70%');
  expect(github.repository.read('README.md', branch)).toContain(
    '/raw/ci/100%25/my%20badges/branches/release/1.x%23%C3%A9%26%28a%29/coverage.svg',
  );
  expect(again.outputs.changed).toBe('false');
  expect(github.requested(/^PUSH/)).toHaveLength(2);
});

test('signed commits follow one another on one branch, in a SHA-256 repository with an odd branch name', async () => {
  const github = await startGitHubForBundle({ objectFormat: 'sha256' });
  const { repository } = github;
  const branch = 'a"b<c>|d';
  github.rules = [{ type: 'required_signatures' }];
  github.commit({ 'a.txt': 'a' }, { branch, from: 'main' });
  repository.tag('v1.0.0');
  await runWithCoverage(github, 70, { branch });
  const inputs = { branch, 'publish-branch': branch, 'commit-readme': true };

  const first = await succeed(github, { inputs });
  const again = await succeed(github, { inputs });

  expect(publishedMessage(github, `badges/branches/${branch}/release`, branch)).toBe('v1.0.0');
  expect(repository.log(branch)[0]).toMatchObject({ sha: first.outputs['commit-sha'], files: ['README.md'] });
  expect(first.artifact).toHaveProperty(['branches/a%22b%3Cc%3E%7Cd/coverage.json']);
  expect(again.log).toContain(`The branch ${branch} is up to date.`);
});

test('the README keeps its byte-order mark, line ends, mode, markers in code and the badges of others', async () => {
  const before = `\ufeff# Wídget\r\n\r\n\`\`\`\r\n${START}\r\n\`\`\`\r\n\r\n${START}\r\n`;
  const theirs = '[![chat](https://img.shields.io/badge/chat-join-blue)](https://chat.example)';
  const after = `${END}\r\n\r\nNo last newline  `;
  const files = {
    'README.md': { content: `${before}${theirs}\r\n${after}`, mode: '100755' },
    '.gitattributes': '* text=auto\n',
  };

  const { github, readme } = await publish({ files });

  expect(readme.slice(0, before.length)).toBe(before);
  expect(readme.slice(-after.length)).toBe(after);
  expect(readme).toContain(theirs);
  expect(readme).toContain('coverage.json');
  expect(readme).not.toMatch(/[^\r]\n/);
  expect(github.repository.git(['ls-tree', 'main', 'README.md'])).toMatch(/^100755/);
});

test('the README is written through a symbolic link, which stays one', async () => {
  const files = {
    'README.md': { content: 'packages/core/README.md', mode: '120000' },
    'packages/core/README.md': '# Core\n',
  };
  const { github, readme } = await publish({ files });
  expect(readme).toBe('packages/core/README.md');
  expect(github.repository.read('packages/core/README.md')).toContain(START);
});

test('`readme.include` adds detected badges and `readme.brands` keeps a block of brands, with no checkout', async () => {
  const { readme } = await publish({
    files: {
      [CONFIG]: 'readme: { include: [language], brands: [{ id: stack, slugs: [rust] }] }',
      'go.mod': 'module example.com/widget\n\ngo 1.22\n',
    },
  });
  expect(readme).toMatch(/BADGES:START.*logo=go\b.*BADGES:END/s);
  expect(readme).toMatch(/start badge-publisher stack.*logo=rust.*end badge-publisher stack/s);
});
