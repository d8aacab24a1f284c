import { expect, it } from 'vitest';
import { cli } from '../helpers/cli.js';
import { jobLog, step } from '../helpers/job-log.js';
import { project } from '../helpers/project.js';
import { tarGz } from '../helpers/tar.js';
import { sarif } from '../reports/builders.js';
import { EVERY_FORMAT, SAMPLES } from '../reports/samples.js';

const inspect = (files, ...args) => cli(['inspect', ...args], { cwd: project(files).root });

it('prints the figures of every format as JSON', async () => {
  const files = Object.fromEntries(EVERY_FORMAT.map(({ sample }, index) => [index, sample]));
  const { status, stdout } = await inspect(files, ...Object.keys(files), '--json');
  expect(JSON.parse(stdout)).toEqual(
    EVERY_FORMAT.map(({ name, expected }, index) => ({ file: `${index}`, format: name, ...expected })),
  );
  expect(status).toBe(0);
});

it('describes reports for people, without the control characters in them', async () => {
  const files = {
    a: SAMPLES.lcov[0],
    b: SAMPLES.junit[0],
    c: JSON.stringify(sarif('ESLint\x1b', [{ level: 'error' }, {}, {}])),
  };
  expect((await inspect(files, 'a', 'b', 'c')).stdout).toBe(`a
  format     lcov
  lines      2 of 3 (66.6%)
  branches   1 of 2 (50%)
  functions  1 of 1 (100%)

b
  format  junit
  tests   2 passed, 1 failed, 1 skipped

c
  format  sarif
  lint    1 error, 2 warnings (ESLint)
`);
});

it('reads a report of many chunks', async () => {
  const { stdout } = await inspect(
    { big: `<testsuite>${'<testcase name="a"/>\n'.repeat(100_000)}</testsuite>` },
    'big',
    '--json',
  );
  expect(JSON.parse(stdout)).toMatchObject([{ passed: 100_000 }]);
});

it('gives no counts for a failed scan', async () => {
  const { status, stdout } = await inspect({ audit: '{"error":{"code":"ENOLOCK"}}' }, 'audit', '--json');
  expect([status, JSON.parse(stdout)]).toEqual([0, [{ file: 'audit', format: 'npm-audit', scanFailed: true }]]);
});

it('names what is wrong with each file, reads the rest and exits with 1', async () => {
  const files = { cut: '<testsuite>', empty: '', 'folder/notes': 'hello', good: SAMPLES.spdx[0] };
  const { status, stdout } = await inspect(files, 'cut', 'empty', 'folder/notes', 'folder', 'absent', 'good', '--json');
  expect(JSON.parse(stdout)).toEqual([
    { file: 'cut', error: expect.stringContaining('Invalid junit report. It is cut short') },
    { file: 'empty', error: expect.stringContaining('It is empty') },
    { file: 'folder/notes', error: expect.stringContaining('not a report in any known format') },
    { file: 'folder', error: expect.stringContaining('It is a folder') },
    { file: 'absent', error: expect.stringContaining('no such file') },
    { file: 'good', format: 'spdx', components: 2 },
  ]);
  expect(status).toBe(1);
});

it('needs a file', async () => {
  expect(await inspect({})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("missing required argument 'file'"),
  });
});

it('lists the reports in an archive, and says how to make one of raw data', async () => {
  const files = { 'r.tgz': await tarGz({ a: SAMPLES.spdx[0], notes: 'hello' }), 'a.gcda': 'adcg' };
  const { stdout, stderr } = await inspect(files, 'r.tgz', 'a.gcda', '--json');
  expect(JSON.parse(stdout)).toEqual([
    { file: 'r.tgz/a', format: 'spdx', components: 2 },
    { file: 'a.gcda', error: expect.stringContaining('gcovr') },
  ]);
  expect(stderr).toMatch(/^notice: a.gcda/);
});

it("reads a job's log with --log, and leaves out what has no figure", async () => {
  const table = ['Name  Stmts  Miss  Cover', 'TOTAL     3     1    67%'];
  const files = { a: jobLog(step('pytest', ...table, '5 passed in 0.1s')), b: jobLog(step('make')) };
  const { status, stdout } = await inspect(files, '--log', 'a', 'b', '--json');
  expect(JSON.parse(stdout)).toEqual([
    { file: 'a', runners: ['pytest'], passed: 5, failed: 0, skipped: 0, percent: 66.66, covered: 2, total: 3 },
    { file: 'b', runners: [], whyNoCount: 'it has no closing line of a known test runner' },
  ]);
  expect(status).toBe(0);
  expect((await inspect(files, '--log', 'a')).stdout).toMatch(
    /tests +5 passed, 0 failed, 0 skipped\n +coverage +66.66%/,
  );
});
