import { expect, test } from 'vitest';
import { CONFIG, fail, publishedMessage, runWithCoverage, startGitHubForGit, TO_BRANCH } from '../helpers/action.js';
import { lcov } from '../helpers/github/sample-reports.js';
import { cli } from '../helpers/process.js';
import { project } from '../helpers/project.js';

const AT_LEAST_80 = { [CONFIG]: 'badges: { coverage: { min: 80 } }' };

test('a broken threshold fails the step after the badge is published', async () => {
  const github = await startGitHubForGit({ files: AT_LEAST_80 });
  const { error } = await fail(github, { after: await runWithCoverage(github, 79), ...TO_BRANCH });
  expect(error).toContain('coverage is 79%, below 80%');
  expect(publishedMessage(github, 'coverage')).toBe('79%');
});

test('build exits with 1 for a broken threshold, after it has written the badge', async () => {
  const folder = project({ ...AT_LEAST_80, 'lcov.info': lcov(79) });
  const { status, stderr } = await cli(['build', folder.root]);
  expect([status, folder.json('badges/coverage.json').message]).toEqual([1, '79%']);
  expect(stderr).toContain('coverage is 79%, below 80%');
});
