import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CONFIG, messages, startGitHubForGit, succeed } from '../../helpers/action.js';
import { lcov, sarif } from '../../helpers/github/sample-reports.js';
import { readFolder } from '../../helpers/github/step-result.js';
import { CLEAN_ENV } from '../../helpers/process.js';

describe('release', () => {
  test('is the latest version, wherever it was tagged, and the run of a tag only wakes the action', async () => {
    const github = await startGitHubForGit({
      files: {
        [CONFIG]: `
badges:
  nearest: { source: release, pick: nearest }
  highest: { source: release, pick: highest }
  api: { source: release, match: "api-*" }`,
      },
    });
    const { repository } = github;
    repository.tag('v3.0.0');
    repository.tag('api-v0.9.0-rc.1');
    await github.actions.addRun();
    github.commit({ a: '1' });
    repository.tag('v1');
    repository.tag('v1.2.3', { annotated: true });
    github.commit({ a: '2' });
    repository.tag('nightly');
    github.commit({ a: '3' }, { branch: 'next', from: 'main' });
    repository.tag('v9.0.0', { at: 'next' });

    const result = await succeed(github, {
      after: await github.actions.addRun({ branch: 'v1.2.3', conclusion: 'failure' }),
    });

    expect(messages(result)).toEqual({
      ci: 'passing',
      release: 'v9.0.0',
      nearest: 'v1.2.3',
      highest: 'v3.0.0',
      api: 'api-v0.9.0-rc.1',
    });
    expect(result.badges.api.color).toBe('orange');
  });
});

test("a merge queue's run counts once git shows its commit on the branch", async () => {
  const github = await startGitHubForGit();
  const queueRun = (number, conclusion) => {
    const branch = `gh-readonly-queue/main/pr-${number}-abc`;
    github.commit({ a: String(number) }, { branch, from: 'main' });
    return github.actions.addRun({ event: 'merge_group', branch, conclusion });
  };
  github.repository.fastForward((await queueRun(1, 'success')).head_sha);

  expect(messages(await succeed(github, { after: await queueRun(2, 'failure') })).ci).toBe('passing');
});

test('a configuration in the repository adds, restyles and removes badges', async () => {
  const config = `
defaults: { style: flat-square }
badges:
  coverage: { colors: { 95: brightgreen, 60: yellow, 0: red }, style: plastic, logo: vitest, cache-seconds: 600 }
  lint: false
  api: { source: coverage, reports: "api-*/**", label: api coverage }
  e2e: { source: status, workflow: ci, job: "e2e*" }
  build-time: { source: duration, workflow: ci }
  bundle: { source: json, reports: size/stats.json, query: ".bytes / 1024 | round", format: "{} kB" }
  broken: { source: json, reports: size/stats.json, query: ".bytes | keys" }
  license: { source: text, message: MIT, color: yellow }
`;
  const github = await startGitHubForGit({ files: { [CONFIG]: config } });
  const run = await github.actions.addRun({
    conclusion: 'failure',
    seconds: 200,
    jobs: { unit: 'failure', 'e2e (linux)': 'success' },
    artifacts: {
      'api-linux': { 'lcov.info': lcov(90, 100, 'api.js') },
      web: { 'lcov.info': lcov(50, 100, 'web.js'), 'eslint.sarif': sarif('ESLint', { error: 1 }) },
      size: { 'stats.json': '{"bytes": 43008}' },
    },
  });

  const result = await succeed(github, { after: run });

  expect(result.badges).toMatchObject({
    coverage: { message: '70%', color: 'yellow', style: 'plastic', namedLogo: 'vitest', cacheSeconds: 600 },
    api: { label: 'api coverage', message: '90%', style: 'flat-square' },
    e2e: { message: 'passing' },
    'build-time': { message: expect.stringMatching(/^3\D+20\D+$/) },
    bundle: { message: '42 kB' },
    broken: { message: 'error', color: 'lightgrey', isError: true },
    license: { message: 'MIT', color: 'yellow' },
  });
  expect(result.badges).not.toHaveProperty('lint');
  expect(result.warnings).toEqual([expect.stringContaining('broken')]);
});

test('a shallow checkout gives the right tag, lends its configuration and is left as it was', async () => {
  const github = await startGitHubForGit({
    isPrivate: true,
    files: { [CONFIG]: 'badges: { coverage: { label: committed } }' },
  });
  github.repository.tag('v2.0.0', { annotated: true });
  github.commit({ 'later.txt': 'after the tag' });
  const within = await github.actions.addRun({ status: 'in_progress', conclusion: null });
  let before;

  const result = await succeed(github, {
    within,
    inputs: { reports: 'coverage/lcov.info', 'commit-readme': true },
    checkout: true,
    files: { 'coverage/lcov.info': lcov(70), [CONFIG]: 'badges: { coverage: { label: edited } }' },
    prepare(workspace) {
      execFileSync('git', ['add', CONFIG], { cwd: workspace, env: CLEAN_ENV });
      before = readFolder(workspace);
    },
  });

  expect(result.badges).toMatchObject({ release: { message: 'v2.0.0' }, coverage: { label: 'edited' } });
  const after = Object.entries(readFolder(result.workspace)).filter(([path]) => !path.startsWith('badges/'));
  expect(Object.fromEntries(after)).toEqual(before);
  expect(github.repository.log()[0].files).toEqual(['README.md']);
});

test('a query that never ends is stopped, and the other badges stand', async () => {
  const files = { [CONFIG]: 'badges: { x: { source: json, reports: size, query: "def f: f; f" } }' };
  const github = await startGitHubForGit({ files });
  const after = await github.actions.addRun({ artifacts: { size: { 'stats.json': '{}' } } });

  const result = await succeed(github, { after });

  expect(result.badges.x).toMatchObject({ message: 'error', color: 'lightgrey', isError: true });
  expect(result.badges.ci.message).toBe('passing');
  expect(result.warnings).toEqual([expect.stringContaining('limit of 5 seconds')]);
});
