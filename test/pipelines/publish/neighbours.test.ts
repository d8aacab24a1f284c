import { describe, expect, test } from 'vitest';
import {
  CONFIG,
  fail,
  parseHistory,
  publishedMessage,
  runWithCoverage,
  startGitHub,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';

const START = '<!-- badges: start -->';
const END = '<!-- badges: end -->';

describe('in a fork', () => {
  async function forkShowing(slug) {
    const github = await startGitHub({ isFork: true });
    const badge = `[![coverage](badges/coverage.svg)](${github.serverUrl}/${slug}/actions)`;
    github.commit({ 'README.md': `# Widget\n\n${START}\n${badge}\n${END}\n` });
    await runWithCoverage(github, 70);
    return github;
  }

  test.each(['badges', 'main'])("the upstream's block keeps main as it is, with publish-branch: %s", async (branch) => {
    const github = await forkShowing('upstream/widget');

    const { notices } = await succeed(github, { inputs: { 'commit-readme': true, 'publish-branch': branch } });

    expect(github.requested(/^PUSH/)).toEqual(branch === 'main' ? [] : ['PUSH badges']);
    expect(notices).toContainEqual(expect.stringMatching(/fork.*upstream\/widget/));
  });

  test("a block of the fork's own is kept up to date", async () => {
    const github = await forkShowing('ACME/widget');
    await succeed(github, TO_README);
    expect(github.repository.read('README.md')).toContain('release.json');
  });
});

test.each(['true', 'pull-request'])('two uses with commit-readme: %s keep their badges, and rest', async (mode) => {
  const github = await startGitHub();
  const permissions = { actions: 'read', contents: 'write', 'pull-requests': 'write' };
  const use = (name, commit) =>
    succeed(github, { permissions, inputs: { 'commit-readme': commit, 'publish-dir': name, 'artifact-name': name } });
  await runWithCoverage(github, 70);
  await use('api', true);
  await use('web', mode);
  const pushes = github.requested(/^PUSH .*main/);

  await use('api', mode);
  await use('web', mode);

  expect(github.requested(/^PUSH .*main/)).toEqual(pushes);
  expect(github.pulls.filter(({ state }) => state === 'closed')).toEqual([]);
  const readme = github.repository.read('README.md', github.pulls[0]?.head.ref);
  expect(readme).toMatch(/api%2Fcoverage\.json.*web%2Fcoverage\.json/s);
});

test('README.Rmd gets the block in the same commit as the README that is generated from it', async () => {
  const text = `<!-- README.md is generated from README.Rmd. Please edit that file -->\n\n# Widget\n\n${START}\n${END}\n`;
  const header = '---\noutput: github_document\n---\n\n';
  const github = await startGitHub({ files: { 'README.md': text, 'README.Rmd': header + text } });
  await runWithCoverage(github, 70);

  const { warnings } = await succeed(github, TO_README);

  expect(warnings).toEqual([]);
  expect(github.repository.log()[0].files).toEqual(['README.Rmd', 'README.md']);
  expect(github.repository.read('README.Rmd')).toBe(header + github.repository.read('README.md'));
});

describe('a history whose manifest was deleted', () => {
  async function publishAndChange(changes) {
    const github = await startGitHub();
    await runWithCoverage(github, 70);
    await succeed(github, TO_BRANCH);
    github.commit({ 'meta/manifest.json': null, ...changes }, { branch: 'badges' });
    await runWithCoverage(github, 80);
    return github;
  }

  test.each([
    ['alone', {}],
    ['with the badge files', { 'coverage.json': null, 'coverage.svg': null }],
  ])('%s is carried on', async (_, changes) => {
    const github = await publishAndChange(changes);

    await succeed(github, TO_BRANCH);

    const history = parseHistory(github.repository.read('meta/history.jsonl', 'badges'));
    expect(history.map(({ values }) => values.coverage.message)).toEqual(['70%', '80%']);
    expect(publishedMessage(github, 'coverage')).toBe('80%');
  });

  test("gives no right to someone else's files", async () => {
    const github = await publishAndChange({ 'index.html': '<h1>Our site</h1>', 'coverage.json': '{"mine": true}' });
    expect((await fail(github, TO_BRANCH)).error).toMatch(/in the way of coverage\.json.*index\.html/);
  });
});

test.each([
  ['on: { push: { branches: ["ma*"] } }', '{}', 'badge.svg?branch=main&event=push)'],
  ['on: { push: { branches: [next] }, schedule: [] }', '{}', 'badge.svg?branch=main)'],
  ['on: [push, schedule]', '{ events: [schedule] }', 'badge.svg?branch=main)'],
  ['on: push', '{ readme: { status: published } }', 'badges%2Fci.json)'],
])('the status image for "%s" with the configuration %s', async (on, config, image) => {
  const github = await startGitHub({ files: { '.github/workflows/ci.yml': `name: ci\n${on}\n`, [CONFIG]: config } });
  await github.actions.addRun({ event: 'schedule' });

  const { outputs } = await succeed(github, TO_README);

  expect(outputs.markdown).toContain(image);
});
