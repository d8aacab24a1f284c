import { describe, expect, test } from 'vitest';
import { CONFIG, messages, runWithCoverage, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';
import { junit } from '../../helpers/github/sample-reports.js';
import { badgesWorkflow, ciWorkflow } from '../../helpers/github/workflows.js';

const CI = '.github/workflows/ci.yml';
const startedBy = (triggers, name = 'ci') => ciWorkflow(name).replace('[push, pull_request]', triggers);
const results = (counts, suite) => ({ artifacts: { results: { 'junit.xml': junit(counts, suite) } } });

describe('workflows with one name', () => {
  test('a renamed file that the list still calls active no longer counts', async () => {
    const github = await startGitHub({ files: { [CONFIG]: 'badges: { named: { source: status, workflow: ci } }' } });
    await github.actions.addRun({ conclusion: 'failure', ...results({ passed: 1, failed: 2 }, 'old') });
    await succeed(github, TO_BRANCH);
    github.commit({ [CI]: null, '.github/workflows/build.yml': ciWorkflow('ci') });
    const after = await github.actions.addRun({ workflow: 'build.yml', ...results({ passed: 3 }, 'new') });

    const result = await succeed(github, { after, ...TO_BRANCH });

    expect(messages(result)).toEqual({ build: 'passing', named: 'passing', tests: '3 passed', release: 'unreleased' });
    expect(result.warnings).toEqual([]);
  });

  test("one of GitHub's own counts without a file", async () => {
    const github = await startGitHub();
    github.actions.setWorkflow('dynamic/github-code-scanning/analysis', 'ci');
    await github.actions.addRun();
    await github.actions.addRun({ workflow: 'analysis', event: 'dynamic', conclusion: 'failure' });
    expect(messages(await succeed(github))).toMatchObject({ ci: 'passing', analysis: 'failing' });
  });
});

describe('a workflow that can no longer have a trusted run', () => {
  test.each([
    ['became reusable', startedBy('workflow_call')],
    ['became reusable, with a button', startedBy('[workflow_call, workflow_dispatch]')],
    ['runs only for pull requests', startedBy('pull_request')],
    ['was deleted', null],
  ])('is a warning and loses its badges when it %s', async (_, file) => {
    const github = await startGitHub();
    await succeed(github, { after: await runWithCoverage(github, 70), ...TO_BRANCH });
    github.commit({ [CI]: file });

    const result = await succeed(github, TO_BRANCH);

    expect(result.warnings).toEqual([expect.stringContaining('ci.yml can no longer have a trusted run')]);
    expect(messages(result)).toEqual({ release: 'unreleased' });
  });

  test('is a warning even if it never ran by itself', async () => {
    const github = await startGitHub({ files: { [CI]: startedBy('workflow_call') } });
    expect((await succeed(github)).warnings.join()).toContain('Watch the workflow that calls it');
  });

  test.each([
    ['[workflow_call, push]', 'push'],
    ['workflow_dispatch', 'workflow_dispatch'],
    ['{ push: { branches: [main], tags: ["v*"] }, workflow_dispatch: {} }', 'workflow_dispatch'],
    ['{ release: {}, schedule: [] }', 'schedule'],
  ])('is not one with `on: %s`', async (triggers, event) => {
    const github = await startGitHub({ files: { [CI]: startedBy(triggers) } });
    await github.actions.addRun({ event });
    github.commit({ 'later.txt': '' });

    const result = await succeed(github);

    expect(messages(result).ci).toBe('passing');
    expect(result.warnings).toEqual([]);
  });
});

test.each(['{ push: { tags: ["v*"] }, workflow_dispatch: {} }', '[release, workflow_dispatch]'])(
  'a workflow with `on: %s` gets no status from a manual run, and loses one that it had',
  async (triggers) => {
    const publisher = '.github/workflows/publish.yml';
    const files = {
      [publisher]: startedBy('workflow_dispatch', 'publish'),
      '.github/workflows/badges.yml': badgesWorkflow('ci', 'publish'),
    };
    const github = await startGitHub({ files });
    await github.actions.addRun();
    await github.actions.addRun({ workflow: 'publish.yml', event: 'workflow_dispatch', conclusion: 'failure' });
    expect(messages(await succeed(github, TO_BRANCH)).publish).toBe('failing');
    github.commit({ [publisher]: startedBy(triggers, 'publish') });

    const result = await succeed(github, TO_BRANCH);

    expect(messages(result)).toEqual({ ci: 'passing', release: 'unreleased' });
    expect(result.warnings).toEqual([]);
  },
);
