import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { repository } from '../../scripts/release.js';
import { cli } from '../helpers/cli.js';
import { ECOSYSTEMS, ORIGIN } from '../helpers/ecosystems.js';
import { project } from '../helpers/project.js';
import { workflowErrors } from '../helpers/workflow-parser.js';

const PATH = '.github/workflows/badges.yml';
const [{ files: SAMPLE }] = ECOSYSTEMS;

it.each(ECOSYSTEMS)('sets up a $language repository, and says what its test job lacks', async ({ files, flag }) => {
  const repo = project(files).init(ORIGIN);
  const { status, stdout, stderr } = await cli(['init', repo.root, '--yes']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  for (const part of [`Wrote ${PATH}, watching "CI".`, 'In ci.yml, job "test":', flag, 'with: { mode: collect }']) {
    expect(stdout).toContain(part);
  }
  expect(await workflowErrors(repo.read(PATH))).toEqual([]);
  expect(parse(repo.read(PATH))).toEqual({
    name: 'badges',
    on: { workflow_run: { workflows: ['CI'], types: ['completed'] }, workflow_dispatch: null },
    permissions: { actions: 'read', contents: 'write' },
    jobs: {
      badges: {
        if: "github.event.workflow_run.event != 'pull_request'",
        'runs-on': 'ubuntu-latest',
        concurrency: 'badges',
        'timeout-minutes': 20,
        steps: [{ uses: `${repository}@v1`, with: { 'commit-readme': true } }],
      },
    },
  });
});

it('--review writes two jobs that share no condition, permission or group, once', async () => {
  const repo = project(SAMPLE);
  expect(await cli(['init', repo.root, '--review', '--yes'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Wrote ${PATH} with the job that reviews pull requests, watching "CI".`),
  });
  expect(await workflowErrors(repo.read(PATH))).toEqual([]);
  const either = { 'runs-on': 'ubuntu-latest', 'timeout-minutes': 20 };
  const run = (field) => `\${{ github.event.workflow_run.${field} }}`;
  expect(parse(repo.read(PATH))).toEqual({
    name: 'badges',
    on: { workflow_run: { workflows: ['CI'], types: ['completed'] }, workflow_dispatch: null },
    jobs: {
      badges: {
        ...either,
        if: "github.event.workflow_run.event != 'pull_request'",
        permissions: { actions: 'read', contents: 'write' },
        concurrency: 'badges',
        steps: [{ uses: `${repository}@v1`, with: { 'commit-readme': true } }],
      },
      review: {
        ...either,
        if: `contains(fromJSON('["pull_request", "merge_group"]'), github.event.workflow_run.event)`,
        permissions: { actions: 'read', contents: 'read', 'pull-requests': 'write', statuses: 'write' },
        concurrency: `review-${run('head_repository.id')}-${run('head_branch')}`,
        steps: [{ uses: `${repository}@v1`, with: { mode: 'review' } }],
      },
    },
  });
  const again = await cli(['init', repo.root, '--review', '--yes', '--json']);
  expect(JSON.parse(again.stdout)).toMatchObject({ path: PATH, written: false, content: null });
});

it('changes nothing on a second run, even after an edit, and repeats its advice', async () => {
  const repo = project(SAMPLE);
  const first = JSON.parse((await cli(['init', repo.root, '--yes', '--json'])).stdout);
  expect(first).toMatchObject({ path: PATH, written: true, content: repo.read(PATH), workflows: ['CI'] });
  repo.write({ [PATH]: `# Ours\n${first.content}` });
  const { status, stdout } = await cli(['init', repo.root, '--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({ ...first, written: false, content: null });
  expect(repo.read(PATH)).toBe(`# Ours\n${first.content}`);
});

it('writes nothing under --dry-run, or without consent', async () => {
  const repo = project(SAMPLE);
  expect(await cli(['init', repo.root, '--dry-run'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('workflows: ["CI"]'),
  });
  expect(await cli(['init', repo.root])).toMatchObject({ status: 2, stderr: expect.stringContaining('Add --yes') });
  expect(existsSync(repo.path(PATH))).toBe(false);
});

it.each(['on: push\n', 'on: ['])("never overwrites someone else's file: %j", async (text) => {
  const repo = project({ ...SAMPLE, [PATH]: text });
  const { status, stderr } = await cli(['init', repo.root, '--yes']);
  expect(status).toBe(1);
  expect(stderr).toContain(`${PATH} exists and does not run badge-publisher`);
  expect(repo.read(PATH)).toBe(text);
});

it('fails where there is nothing to watch, and warns of an origin that is not GitHub', async () => {
  const { status, stderr } = await cli(['init', project().init('git@gitlab.com:acme/widget.git').root, '--yes']);
  expect(status).toBe(1);
  expect(stderr).toContain('The origin is on https://gitlab.com, but the workflow only runs on GitHub.');
  expect(stderr).toContain('There is no workflow to watch in .github/workflows.');
});

it('--edit-ci shows the diff and adds the step once, and --yes alone does not', async () => {
  const ci = '.github/workflows/ci.yml';
  const repo = project(SAMPLE);
  expect((await cli(['init', repo.root, '--edit-ci', '--dry-run'])).stdout).toContain(
    '+        with: { mode: collect }',
  );
  await cli(['init', repo.root, '--yes']);
  expect(await cli(['init', repo.root, '--edit-ci'])).toMatchObject({ status: 2 });
  expect(repo.read(ci)).toBe(SAMPLE[ci]);

  const { stdout, stderr } = await cli(['init', repo.root, '--edit-ci', '--yes']);
  expect(stderr).toContain(`+++ b/${ci}\n@@ -5,3 +5,6 @@ test`);
  expect(stdout).toContain(`Added the step that collects reports to "test" in ${ci}.`);
  expect(stdout).not.toContain('Upload the reports');
  expect(await workflowErrors(repo.read(ci))).toEqual([]);
  const again = JSON.parse((await cli(['init', repo.root, '--edit-ci', '--yes', '--json'])).stdout);
  expect(again).toMatchObject({ path: PATH, workflows: ['CI'], edited: false, edits: [] });
});
