import { expect, test } from 'vitest';
import {
  publishedMessage,
  runWithCoverage,
  startGitHubForGit,
  succeed,
  TO_BRANCH,
  TO_README,
} from '../../helpers/action.js';
import { outage } from '../../helpers/github/faults.js';

test('an outage of git while it fetches one file', async () => {
  const github = await startGitHubForGit();
  await runWithCoverage(github, 70);
  const readme = github.repository.git(['rev-parse', 'main:README.md']);
  const outages = [outage()];
  github.intercept(/git-upload-pack$/, ({ body }) => (body.includes(readme) ? outages.pop() : undefined), Infinity);

  await succeed(github, TO_README);

  expect(outages).toEqual([]);
  expect(github.repository.read('README.md')).toContain('coverage.json');
});

test('an outage of git, when fetching and when pushing', async () => {
  const github = await startGitHubForGit();
  await runWithCoverage(github, 70);
  github.intercept(/service=git-upload-pack/, outage());
  github.intercept(/^PUSH/, outage(502));

  await succeed(github, TO_BRANCH);

  expect(publishedMessage(github, 'coverage')).toBe('70%');
});

test("git's old protocol, which hands out no single file", async () => {
  const github = await startGitHubForGit();
  github.repository.git(['config', 'uploadpack.allowAnySHA1InWant', 'false']);
  github.intercept(/git-upload-pack$/, ({ headers }) => void delete headers['git-protocol'], Infinity);
  await runWithCoverage(github, 60);
  await succeed(github, TO_README);
  await runWithCoverage(github, 70);

  const { summary } = await succeed(github, TO_README);

  expect(summary).toMatch(/70%.*60%/);
  expect(github.repository.read('README.md')).toMatch(/coverage\.json.*Makes widgets/s);
});
