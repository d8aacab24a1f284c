import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import {
  fail,
  messages,
  publishedMessage,
  runWithCoverage,
  startGitHubForBundle,
  succeed,
  TO_README,
} from '../../helpers/action.js';
import { SILENCE, storageQuotaHit } from '../../helpers/github/faults.js';
import { junit, lcov } from '../../helpers/github/sample-reports.js';
import { readFolder } from '../../helpers/github/step-result.js';

const DAY = 24 * 60 * 60 * 1000;
const UNFINISHED = { status: 'in_progress', conclusion: null };

test('`config`, `reports`, `output-dir`, `artifact-name` and `retention-days` are obeyed', async () => {
  const github = await startGitHubForBundle({ files: { 'ci/my badges.yml': 'badges: { release: false }' } });

  const result = await succeed(github, {
    after: await runWithCoverage(github, 70),
    files: { 'junit.xml': junit({ passed: 4 }), 'site/status/notes.txt': 'mine' },
    inputs: {
      config: 'ci/my badges.yml',
      reports: '*.xml',
      'output-dir': 'site/status',
      'artifact-name': 'shields',
      'retention-days': 5,
    },
  });

  expect(messages(result)).toEqual({ ci: 'passing', coverage: '70%', tests: '4 passed' });
  expect(readFolder(result.workspace, 'site/status')).toEqual({ ...result.artifact, 'notes.txt': 'mine' });
  expect(result.artifact).not.toHaveProperty(['notes.txt']);
  const [{ name, expiresAt }] = github.artifactService.uploads;
  expect(name).toBe('shields');
  expect(Math.round((Date.parse(expiresAt) - Date.now()) / DAY)).toBe(5);
});

test('an empty `artifact-name` uploads nothing, and `token` serves both the API and git', async () => {
  const github = await startGitHubForBundle({ isPrivate: true });
  const token = github.tokens.issue({ actions: 'read', contents: 'write' });
  await runWithCoverage(github, 70);

  const result = await succeed(github, {
    permissions: {},
    inputs: { token, 'artifact-name': '', 'publish-branch': 'b' },
  });

  expect(publishedMessage(github, 'coverage', 'b')).toBe('70%');
  expect(github.artifactService.uploads).toEqual([]);
  expect(result.outputs['artifact-id'] ?? '').toBe('');
});

test('a full artifact store is a warning if the branch was published, and else an error', async () => {
  const github = await startGitHubForBundle();
  await runWithCoverage(github, 70);
  github.intercept(/CreateArtifact/, storageQuotaHit(), 2);

  const result = await succeed(github, TO_README);

  expect(result.warnings).toEqual([expect.stringMatching(/quota/)]);
  expect(publishedMessage(github, 'coverage')).toBe('70%');
  expect(result.outputs['commit-sha']).toBe(github.repository.tip());
  expect(result.summary).toContain('70%');
  expect((await fail(github)).error).toMatch(/quota/);
});

test('an artifact that the job already has under that name is left alone, and the step says what to change', async () => {
  const github = await startGitHubForBundle();
  const within = await github.actions.addRun({ ...UNFINISHED, artifacts: { badges: { 'lcov.info': lcov(70) } } });

  const { error } = await fail(github, { within });

  expect(error).toContain('artifact-name');
  expect(github.actions.artifacts).toHaveLength(1);
});

test('GHES: SVGs from the server, and a warning in place of the artifact', async () => {
  const github = await startGitHubForBundle({ enterprise: true });
  await runWithCoverage(github, 70);

  const result = await succeed(github, TO_README);

  const readme = github.repository.read('README.md');
  expect(readme).toContain(`(${github.url}/raw/badges/coverage.svg)`);
  expect(publishedMessage(github, 'coverage')).toBe('70%');
  expect(result.warnings).toEqual([expect.stringMatching(/GHES|Enterprise Server/)]);
  expect(github.artifactService.uploads).toEqual([]);
});

test('the process exits after an upload that stalled, though its connection is still open', async () => {
  const github = await startGitHubForBundle();
  await runWithCoverage(github, 70);
  const preload = JSON.stringify(resolve('test/helpers/github/pass-a-minute.cjs'));
  const { child, done } = await github.startAction({ env: { NODE_OPTIONS: `--require ${preload}` } });
  github.intercept(/^PUT /, () => child.kill('SIGUSR2') && SILENCE, Infinity);

  const { status, errors, badges } = await done;

  expect([status, badges.coverage.message]).toEqual([1, '70%']);
  expect(errors).toEqual([expect.stringMatching(/could not be uploaded: nothing came for 60 s/)]);
});
