import { expect, test } from 'vitest';
import { DEFAULT_CONFIG } from '../../../src/config/config.js';
import { statusWorkflows } from '../../../src/output/detect/workflows.js';
import { localWorkflows } from '../../../src/pipelines/local/config.js';
import { localSetup } from '../../../src/pipelines/local/setup.js';
import { project } from '../../helpers/project.js';

const job = (id, inputs) => `  ${id}:\n    steps: [{ uses: org/badge-publisher@v1, with: { ${inputs} } }]\n`;
const AFTER_CI = 'on: { workflow_run: { workflows: [ci] } }\njobs:\n';
const PUBLISH = job('badges', 'commit-readme: true, publish-branch: values');
const REVIEW = job('review', 'mode: review, config: other.yml');
const FLEET = job('fleet', 'mode: fleet, commit-readme: true, publish-branch: fleet');

const withWorkflows = (files) =>
  project(Object.fromEntries(Object.entries(files).map(([file, text]) => [`.github/workflows/${file}`, text]))).root;

test.each([
  ['earlier jobs of its file', { 'badges.yml': AFTER_CI + REVIEW + FLEET + PUBLISH }],
  ['earlier files', { 'a.yml': AFTER_CI + REVIEW, 'b.yml': `on: schedule\njobs:\n${FLEET}` }],
  ['the workflow that it watches', { 'ci.yml': `name: ci\non: [push, pull_request]\njobs:\n${REVIEW}` }],
])('the step that publishes is told from other modes in %s', async (_, others) => {
  const usual = { 'ci.yml': 'name: ci\non: push\n', 'badges.yml': AFTER_CI + PUBLISH };
  const folder = withWorkflows({ ...usual, ...others });
  const setup = await localSetup(folder, DEFAULT_CONFIG, undefined);
  expect(setup).toMatchObject({ settings: { publishBranch: 'values' }, use: undefined });
  expect(setup.plan.flatMap(({ workflow }) => workflow ?? [])).toEqual(['ci.yml']);
  expect(statusWorkflows(await localWorkflows(folder)).map(({ file }) => file)).toEqual(['ci.yml']);
});
