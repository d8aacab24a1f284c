import { expect, test } from 'vitest';
import { CONFIG, messages, runWithCoverage, startGitHub, succeed, TO_BRANCH } from '../../helpers/action.js';

const MINUTE = 60;
const CI = '.github/workflows/ci.yml';
const CALLED = `
on: { workflow_call: { inputs: { limit: { type: number, default: 25 } } } }
jobs:
  unit: { timeout-minutes: 15 }
  e2e: { timeout-minutes: "\${{ inputs.limit }}" }
`;
const WORKFLOW = `
name: ci
on: push
jobs:
  test: { timeout-minutes: 10 }
  plain: {}
  named: { name: "Build on \${{ matrix.os }}", timeout-minutes: 20 }
  legs:
    strategy: { matrix: { os: [linux], limit: [5], include: [{ os: windows, limit: 45 }] } }
    timeout-minutes: \${{ matrix.limit }}
  choice: { timeout-minutes: "\${{ matrix.node == 20 && 60 || 30 }}" }
  variable: { timeout-minutes: "\${{ fromJSON(vars.LIMIT) }}" }
  shared: { uses: ./.github/workflows/called.yml }
  hurried: { uses: ./.github/workflows/called.yml, with: { limit: 8 } }
  foreign: { uses: other/repository/.github/workflows/called.yml@v1 }
`;

async function startWithPassingRun(files = {}) {
  const github = await startGitHub({ files: { [CI]: WORKFLOW, '.github/workflows/called.yml': CALLED, ...files } });
  await runWithCoverage(github, 70);
  return github;
}

function cancelledAfter(github, seconds, job = 'test') {
  const jobs = { [job]: { conclusion: 'cancelled', seconds } };
  return github.actions.addRun({ conclusion: 'cancelled', seconds, jobs });
}

test.each([
  ['test', 10 * MINUTE + 12, 'failing'],
  ['test', 10 * MINUTE - 2, 'failing'],
  ['test', 9 * MINUTE + 30, 'passing'],
  ['test (linux, 22)', 10 * MINUTE, 'failing'],
  ['plain', 359 * MINUTE, 'passing'],
  ['plain', 360 * MINUTE, 'failing'],
  ['Build on linux', 20 * MINUTE, 'failing'],
  ['Build on linux', 11 * MINUTE, 'passing'],
  ['legs (linux, 5)', 5 * MINUTE + 10, 'failing'],
  ['legs (windows, 45)', 20 * MINUTE, 'passing'],
  ['legs (windows, 45)', 45 * MINUTE, 'failing'],
  ['choice', 20 * MINUTE, 'passing'],
  ['choice', 30 * MINUTE, 'failing'],
  ['variable', 100 * MINUTE, 'passing'],
  ['variable', 360 * MINUTE, 'failing'],
  ['shared / unit', 15 * MINUTE, 'failing'],
  ['shared / e2e', 15 * MINUTE, 'passing'],
  ['shared / e2e', 25 * MINUTE, 'failing'],
  ['hurried / e2e', 8 * MINUTE, 'failing'],
  ['foreign / unit', 15 * MINUTE, 'passing'],
])('when "%s" is cancelled after %i seconds, the workflow is %s', async (job, seconds, status) => {
  const github = await startWithPassingRun();
  const after = await cancelledAfter(github, seconds, job);
  expect(messages(await succeed(github, { after })).ci).toBe(status);
});

test('the job that hung is failing too, and stays so on later wakes and with `run-id`', async () => {
  const github = await startWithPassingRun({ [CONFIG]: 'badges: { job: { source: status, job: test } }' });
  const hung = await cancelledAfter(github, 10 * MINUTE);
  const failing = { ci: 'failing', job: 'failing' };

  expect(messages(await succeed(github, { after: hung, ...TO_BRANCH }))).toMatchObject(failing);
  expect(messages(await succeed(github, TO_BRANCH))).toMatchObject(failing);
  expect(messages(await succeed(github, { inputs: { 'run-id': hung.id } }))).toMatchObject(failing);
});

test("the limit is the one at the run's commit", async () => {
  const github = await startWithPassingRun();
  await cancelledAfter(github, 10 * MINUTE);
  github.commit({ [CI]: WORKFLOW.replace('timeout-minutes: 10', 'timeout-minutes: 90') });
  expect(messages(await succeed(github)).ci).toBe('failing');
});

test('a job that only waited for a runner did not hang', async () => {
  const github = await startWithPassingRun();
  const after = await cancelledAfter(github, 30 * MINUTE);
  github.actions.jobs.get(after.id)[0].runner_name = null;
  expect(messages(await succeed(github, { after })).ci).toBe('passing');
});

test('a hung run is found behind many short cancelled ones, which cost few requests', async () => {
  const github = await startWithPassingRun();
  await cancelledAfter(github, 10 * MINUTE);
  for (let count = 0; count < 40; count++) await cancelledAfter(github, 2 * MINUTE);

  expect(messages(await succeed(github)).ci).toBe('failing');
  expect(github.requested(/runs.*\/jobs/)).toHaveLength(4);
});

test('cancelled runs before the newest verdict cost no request', async () => {
  const github = await startWithPassingRun();
  await cancelledAfter(github, 10 * MINUTE);
  const after = await runWithCoverage(github, 80);

  expect(messages(await succeed(github, { after })).ci).toBe('passing');
  expect(github.requested(/runs.*\/jobs/)).toHaveLength(1);
});
