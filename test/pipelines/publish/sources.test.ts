import { describe, expect, test } from 'vitest';
import { CONFIG, fail, messages, startGitHub, succeed } from '../../helpers/action.js';
import { lcov, sarif } from '../../helpers/github/sample-reports.js';

describe('release', () => {
  test('is the nearest version on the branch, and the run of a tag only wakes the action', async () => {
    const github = await startGitHub({
      files: {
        [CONFIG]: 'badges: { highest: { source: release, pick: highest }, api: { source: release, match: "api-*" } }',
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

    expect(messages(result)).toEqual({ ci: 'passing', release: 'v1.2.3', highest: 'v3.0.0', api: 'api-v0.9.0-rc.1' });
    expect(result.badges.api.color).toBe('orange');
  });
});

describe('jobs', () => {
  test('stand in for a missing report, on any page, unless they were skipped', async () => {
    const github = await startGitHub();
    const shards = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`test (${index})`, 'success']));
    const jobs = { ...shards, CodeQL: 'success', 'npm audit': 'failure', docs: 'skipped' };

    const result = await succeed(github, { after: await github.actions.addRun({ jobs, conclusion: 'failure' }) });

    expect(messages(result)).toEqual({
      ci: 'failing',
      security: 'passing',
      'supply-chain': 'failing',
      release: 'unreleased',
    });
  });

  test("give way to a report's findings", async () => {
    const github = await startGitHub();
    const artifacts = { scan: { 'scan.sarif': sarif('CodeQL', { high: 1 }) } };
    const run = await github.actions.addRun({ jobs: { security: 'success' }, artifacts });
    expect(messages(await succeed(github, { after: run })).security).toBe('1 high');
  });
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
  const github = await startGitHub({ files: { [CONFIG]: config } });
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

describe('alerts', () => {
  const files = {
    [CONFIG]: `
auto: false
badges:
  code: { source: alerts, of: code-scanning }
  dependencies: { source: alerts, of: dependabot }
`,
  };
  const permissions = { actions: 'read', contents: 'read', 'security-events': 'read', 'vulnerability-alerts': 'read' };

  test('counts the open ones on every page', async () => {
    const github = await startGitHub({ files });
    const many = Array(120).fill({ severity: 'medium' });
    github.alerts.codeScanning = [...many, { severity: 'high' }, { severity: 'critical', state: 'dismissed' }];
    github.alerts.dependabot = [...many, { severity: 'critical' }];

    const result = await succeed(github, { after: await github.actions.addRun(), permissions });

    expect(messages(result)).toEqual({ code: '1 high, 120 medium', dependencies: '1 critical, 120 medium' });
  });

  test('a feature that is off never reads as no findings', async () => {
    const github = await startGitHub({ files });
    const result = await succeed(github, { after: await github.actions.addRun(), permissions });
    expect(messages(result)).toEqual({ code: 'unknown', dependencies: 'unknown' });
  });

  test.each(['security-events', 'vulnerability-alerts'])('without `%s` the step names that line', async (scope) => {
    const github = await startGitHub({ files });
    github.alerts = { codeScanning: [], dependabot: [] };
    const after = await github.actions.addRun();

    const { error } = await fail(github, { after, permissions: { ...permissions, [scope]: 'none' } });

    expect(error).toContain(`${scope}: read`);
  });
});
