import { expect, test } from 'vitest';
import { RECORD_PATH } from '../../../src/badges/parts/collect-record.js';
import { startGitHubForBundle, succeed } from '../../helpers/action.js';
import { storageQuotaHit } from '../../helpers/github/faults.js';
import { junit, lcov } from '../../helpers/github/sample-reports.js';

const STEP = { inputs: { mode: 'collect' }, permissions: {}, files: { '.out/lcov.info': lcov(40, 90_000) } };

test("collects a checkout's new reports, and records its commit", async () => {
  const github = await startGitHubForBundle({ files: { 'old/junit.xml': junit({ failed: 1 }) } });
  const { artifact, run } = await succeed(github, { ...STEP, checkout: true });
  expect(artifact).toEqual({ ...STEP.files, [RECORD_PATH]: expect.stringContaining(run.head_sha) });
});

test('a failed upload is a warning, and the step passes', async () => {
  const github = await startGitHubForBundle();
  github.intercept(/CreateArtifact/, storageQuotaHit());
  expect((await succeed(github, STEP)).warnings).toEqual([expect.stringContaining('could not be uploaded')]);
});
