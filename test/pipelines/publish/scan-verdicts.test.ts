import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { CONFIG, messages, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';
import { sarif } from '../../helpers/github/sample-reports.js';
import { badgesWorkflow } from '../../helpers/github/workflows.js';

const MAY_FAIL = { 'continue-on-error': true };
const CHECKOUT = { uses: 'actions/checkout@v7' };
const SCORECARD_JOB = { name: 'Scorecard analysis', steps: [CHECKOUT, { uses: 'ossf/scorecard-action@v2' }] };

const workflowFiles = (name, jobs) => ({
  '.github/workflows/checks.yml': stringify({ name, on: 'push', jobs }),
  '.github/workflows/badges.yml': badgesWorkflow(name),
});

async function publishRun(github, jobs, artifacts = {}) {
  const conclusion = Object.values(jobs).includes('failure') ? 'failure' : 'success';
  const after = await github.actions.addRun({ workflow: 'checks.yml', conclusion, jobs, artifacts });
  const { checks, release, ...scans } = messages(await succeed(github, { after, ...TO_BRANCH }));
  return scans;
}

async function scanBadges(name, definitions, jobs) {
  return publishRun(await startGitHub({ files: workflowFiles(name, definitions) }), jobs);
}

describe('a job that could not have failed is no evidence', () => {
  test.each([
    ['the job continues on error', { ...MAY_FAIL, steps: [{ run: 'npm audit' }] }],
    ['its scanning step does', { steps: [CHECKOUT, { run: 'npm audit', ...MAY_FAIL }, { run: 'cat out.txt' }] }],
    ['only installing can fail', { steps: [{ run: 'pip install pip-audit' }, { run: 'pip-audit', ...MAY_FAIL }] }],
    ['its last own step does', { steps: [{ run: './check.sh', ...MAY_FAIL }, { uses: 'actions/upload-artifact@v7' }] }],
    ['the shell drops the status', { steps: [{ run: 'npm audit || true\n' }] }],
  ])('when %s', async (_, audit) => {
    expect(await scanBadges('checks', { audit }, { audit: 'success' })).toEqual({});
  });

  test.each([
    ['an upload', { uses: 'github/codeql-action/upload-sarif@v4', ...MAY_FAIL }],
    ['a comment', { run: 'gh pr comment', ...MAY_FAIL }],
    ['a stricter scan', { run: 'npm audit --audit-level=low', ...MAY_FAIL }],
  ])('but %s may continue on error', async (_, step) => {
    const audit = { steps: [{ run: 'npm audit --audit-level=high' }, step] };
    expect(await scanBadges('checks', { audit }, { audit: 'success' })).toEqual({ 'supply-chain': 'passing' });
  });

  test('nor is the workflow around it', async () => {
    const jobs = { prepare: { steps: [{ run: 'make' }] }, scan: { steps: [{ run: 'semgrep ci', ...MAY_FAIL }] } };
    expect(await scanBadges('Security', jobs, { prepare: 'success', scan: 'success' })).toEqual({});
  });

  test('and a pass that was published is not kept', async () => {
    const github = await startGitHub({ files: workflowFiles('checks', { audit: {} }) });
    expect(await publishRun(github, { audit: 'success' })).toEqual({ 'supply-chain': 'passing' });
    expect(await publishRun(github, { audit: 'skipped' })).toEqual({ 'supply-chain': 'passing' });
    github.commit(workflowFiles('checks', { audit: MAY_FAIL }));
    expect(await publishRun(github, { audit: 'success' })).toEqual({});
  });
});

test.each([
  [
    { codeql: 'success', audit: 'failure' },
    { security: 'passing', 'supply-chain': 'failing' },
  ],
  [{ codeql: 'skipped', changes: 'success' }, {}],
  [{ analyze: 'failure' }, { security: 'failing' }],
])("jobs named for a scan beat their workflow's name: %j", async (jobs, badges) => {
  expect(await scanBadges('Security', {}, jobs)).toEqual(badges);
});

describe('OpenSSF Scorecard', () => {
  const STOCK = workflowFiles('Scorecard supply-chain security', { analysis: SCORECARD_JOB });
  const JOBS = { 'Scorecard analysis': 'success' };
  const report = (tool) => ({ 'SARIF file': { 'results.sarif': sarif(tool, { high: 3 }) } });

  test('the stock workflow feeds neither badge', async () => {
    expect(await publishRun(await startGitHub({ files: STOCK }), JOBS, report('Scorecard'))).toEqual({});
  });

  test('nor does its action under other names', async () => {
    const security = { steps: SCORECARD_JOB.steps };
    expect(await scanBadges('Supply chain', { security }, { security: 'success' })).toEqual({});
  });

  test('a badge that asks for its findings has them', async () => {
    const files = { ...STOCK, [CONFIG]: 'badges: { practices: { source: findings, tool: scorecard } }' };
    expect(await publishRun(await startGitHub({ files }), JOBS, report('Scorecard'))).toEqual({ practices: '3 high' });
  });

  test.each([
    ['with its report', report('Scorecard')],
    ['without it', {}],
  ])('what an earlier release published from it is not kept after a run %s', async (_, artifacts) => {
    const github = await startGitHub({ files: workflowFiles('Supply-chain security', {}) });
    const wrong = await publishRun(github, { analysis: 'success' }, report('Unknown'));
    expect(wrong).toEqual({ security: '3 high', 'supply-chain': 'passing' });
    github.commit(STOCK);

    expect(await publishRun(github, JOBS, artifacts)).toEqual({});
  });
});
