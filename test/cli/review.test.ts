import { utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';
import { project } from '../helpers/project.js';
import { BASE_SOURCE, CHANGE, lcovOf, source } from '../helpers/review.js';

/** A branch with one committed change and one untracked file, while `main` has moved on. */
function branchOf(folder = '') {
  const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));
  const config = { '.github/badges.yml': 'review: { patch-coverage: 90 }' };
  const repository = project(inFolder({ 'src/a.ts': BASE_SOURCE, ...config })).init('https://github.com/acme/widget');
  repository.commit('First').git(['branch', 'topic']);
  repository.write(inFolder({ 'src/a.ts': source(3, 'above') + BASE_SOURCE })).commit('Move on');
  repository.git(['checkout', '--quiet', 'topic']);
  repository.write(inFolder(CHANGE)).commit('Change');
  const report = lcovOf({ 'src/a.ts': [22, 1, 16], 'src/new.ts': [2] });
  return repository.write(
    inFolder({ 'src/new.ts': source(2, 'n'), 'src/unknown.ts': source(1), 'src/empty.ts': '', 'lcov.info': report }),
  );
}

test('prints the uncovered changed lines with their text, and exits with 1 for a broken threshold', async () => {
  const { root } = branchOf();
  const { status, stdout, stderr } = await cli(['review', root]);
  expect(stderr).toBe('');
  expect(stdout).toBe(`coverage  91.6%

Patch coverage: 75% (3 of 4 changed lines)
  src/a.ts:16  const added1 = 1;

Changed, and not measured
  src/unknown.ts

Threshold broken: patch coverage is 75%, below 90%
`);
  expect(status).toBe(1);

  const sinceCommit = await cli(['review', root, '--base', 'HEAD', '--json']);
  expect(sinceCommit.status).toBe(0);
  expect(JSON.parse(sinceCommit.stdout)).toEqual({
    pullRequest: null,
    state: 'success',
    broken: [],
    badges: { coverage: { message: '91.6%', base: null } },
    patch: { covered: 2, total: 2, uncovered: {}, unmeasured: ['src/unknown.ts'] },
    failedTests: [],
  });
});

test("--markdown prints the comment, also for a package's folder", async () => {
  const repository = branchOf('packages/api/');
  const { stdout } = await cli(['review', repository.path('packages/api'), '--markdown']);
  const head = repository.git(['rev-parse', 'HEAD']);
  expect(stdout).toMatch(/^<!-- badge-publisher review -->\n/);
  expect(stdout).toContain(`[16](https://github.com/acme/widget/blob/${head}/packages/api/src/a.ts#L16)`);
});

test('an outdated report and a damaged publication are mentioned, and a branch is also found on origin', async () => {
  const repository = project({ 'src/a.ts': BASE_SOURCE, 'meta/manifest.json': '{' }).init().commit('First');
  repository.git(['update-ref', 'refs/remotes/origin/badges', 'HEAD']);
  const unchanged = await cli(['review', repository.root]);
  expect(unchanged.stderr).toContain('Nothing was added or changed since main.');

  repository.write({ ...CHANGE, 'lcov.info': lcovOf({ 'src/a.ts': [20] }) });
  utimesSync(repository.path('lcov.info'), 1, 1);
  const { status, stderr } = await cli(['review', repository.root, '--base', 'badges']);
  expect(status).toBe(0);
  expect(stderr).toMatch(/warning: .* is damaged.*does without the published values/);
  expect(stderr).toContain('notice: "lcov.info" is older than "src/a.ts", so its line numbers may not fit.');
});

test('names the cause and the fix where there is nothing to compare with', async () => {
  const repository = project({ a: '' });
  const outside = await cli(['review', repository.root]);
  const misspelt = await cli(['review', repository.init().commit('First').root, '--base', 'mian']);
  expect([outside.status, misspelt.status]).toEqual([2, 2]);
  expect(outside.stderr).toContain('is in no git repository');
  expect(misspelt.stderr).toContain('--base mian is no branch, tag or commit.\nCorrect it, or fetch it.');
});
