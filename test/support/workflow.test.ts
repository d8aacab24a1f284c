import { expect, test } from 'vitest';
import { parseWorkflowFile } from '../../src/config/workflow-file.js';
import { workflowFileAt, workflowsCalled } from '../../src/support/workflow.js';
import { recordingLog } from '../helpers/log.js';

const WORKFLOWS = [
  { file: 'build.yml', name: 'C++ [linux]' },
  { file: 'ci.yml', name: 'Test' },
  { file: 'other.yml', name: 'ci' },
];

test.each([
  ['ci', ['other.yml']],
  ['ci.yml', ['ci.yml']],
  ['.github/workflows/ci.yml', ['ci.yml']],
  ['build', ['build.yml']],
  ['C\\+\\+ \\[linux\\]', ['build.yml']],
  ['c*', ['build.yml', 'other.yml']],
  ['T.st', []],
])('%s means %j', (wanted, files) => {
  expect(workflowsCalled(wanted, WORKFLOWS).map(({ file }) => file)).toEqual(files);
});

test.each([
  ['o/r/.github/workflows/a.yml@refs/heads/x.yml@y', 'a.yml'],
  ['dynamic/pages/pages-build-deployment', 'pages/pages-build-deployment'],
])('%s is the file %s', (path, file) => {
  expect(workflowFileAt(path)).toBe(file);
});

test('a workflow file gives its triggers, what it watches and the inputs of the badge step', async () => {
  const yaml =
    'on: { workflow_run: { workflows: ci } }\njobs: { a: { steps: [{ uses: o/badge-publisher@v1, with: { strict: true } }] } }';
  expect(await parseWorkflowFile('b.yml', Buffer.from(yaml), recordingLog())).toMatchObject({
    name: '.github/workflows/b.yml',
    triggers: ['workflow_run'],
    watches: ['ci'],
    badgeStep: { with: { strict: 'true' } },
  });
});

test('a workflow that does not parse is a warning', async () => {
  const log = recordingLog();
  expect(await parseWorkflowFile('b.yml', Buffer.from('on: ['), log)).toBeUndefined();
  expect(log.warnings).toEqual([expect.stringContaining('.github/workflows/b.yml is not valid YAML')]);
});
