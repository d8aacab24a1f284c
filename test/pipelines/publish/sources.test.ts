import { describe, expect, test } from 'vitest';
import { CONFIG, fail, messages, startGitHub, succeed } from '../../helpers/action.js';
import { sarif } from '../../helpers/github/sample-reports.js';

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
