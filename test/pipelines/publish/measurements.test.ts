import { expect, test } from 'vitest';
import { parseHistory, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';
import { junit, lcov, sarif } from '../../helpers/github/sample-reports.js';

const MEASUREMENTS = {
  ci: { kind: 'verdict', verdict: 'failing' },
  tests: { kind: 'tests', passed: 7, failed: 2, skipped: 1 },
  coverage: { kind: 'coverage', metric: 'lines', covered: 842, total: 1001 },
  security: { kind: 'findings', critical: 1, high: 2, medium: 0, low: 4, unknown: 0 },
};

const measurementsIn = (entries) => Object.fromEntries(entries.map(([name, { measurement }]) => [name, measurement]));

async function publishOneOfEach() {
  const github = await startGitHub();
  const reports = {
    'lcov.info': lcov(842, 1001),
    'junit.xml': junit({ passed: 7, failed: 2, skipped: 1 }),
    'scan.sarif': sarif('CodeQL', { critical: 1, high: 2, low: 4 }),
  };
  await github.actions.addRun({ conclusion: 'failure', artifacts: { reports } });
  return { github, result: await succeed(github, TO_BRANCH) };
}

test('the exact numbers reach the manifest and the history, and no endpoint', async () => {
  const { written } = (await publishOneOfEach()).result;

  const { formatVersion, badges } = JSON.parse(written['meta/manifest.json']);
  const [{ values }] = parseHistory(written['meta/history.jsonl']);

  expect(formatVersion).toBe(1);
  expect(measurementsIn(badges.map((badge) => [badge.name, badge]))).toEqual(MEASUREMENTS);
  expect(measurementsIn(Object.entries(values))).toEqual(MEASUREMENTS);
  expect(written['coverage.json']).not.toContain('842');
});

test('a kept value keeps its numbers', async () => {
  const { github } = await publishOneOfEach();
  await github.actions.addRun({ conclusion: 'failure' });

  const { written } = await succeed(github, TO_BRANCH);

  const coverage = JSON.parse(written['meta/manifest.json']).badges.find(({ name }) => name === 'coverage');
  expect(coverage).toMatchObject({ kept: { days: 0 }, measurement: MEASUREMENTS.coverage });
});

test('a kind of measurement from a later release is no damage', async () => {
  const { github, result } = await publishOneOfEach();
  const stored = ['meta/manifest.json', 'meta/history.jsonl'].map((path) => [
    path,
    result.written[path].replace(/"kind": ?"tests"/, '"kind":"mutants"'),
  ]);
  github.commit(Object.fromEntries(stored), { branch: 'badges' });
  await github.actions.addRun({ artifacts: { reports: { 'junit.xml': junit({ passed: 10 }), 'lcov.info': lcov(1) } } });

  const { warnings, summary } = await succeed(github, TO_BRANCH);

  expect(warnings.join()).not.toMatch(/damaged/);
  expect(summary).toContain('▲ +3 passed, better');
});
