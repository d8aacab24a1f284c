import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, measure } from '../measure.js';
import type { Suite } from '../suite.js';
import { duration, megabytes } from '../table.js';

const LOG_BYTES = 200 * 1024 * 1024;
const TESTS_IN_BLOCK = 1000;

interface Shape {
  name: string;
  /** The output for one block of tests. */
  block(number: number): string;
  closing(tests: number): string;
}

const stamped = (...lines: string[]): string => lines.map((line) => `2026-01-02T03:04:05.1234567Z ${line}\n`).join('');
const eachTest = (write: (test: number) => string): string =>
  Array.from({ length: TESTS_IN_BLOCK }, (_, test) => write(test)).join('');
const pytestClosing = (tests: number): string => stamped(`===== ${tests} passed in 812.31s (0:13:32) =====`);

const SHAPES: Shape[] = [
  {
    name: '`pytest -v` in colour',
    block: (block) =>
      eachTest((test) => stamped(`tests/test_${block}.py::test_price[${test}] \x1b[32mPASSED\x1b[0m      [ 50%]`)),
    closing: pytestClosing,
  },
  {
    name: '`go test -v`, where every line counts',
    block: (block) =>
      eachTest((test) => stamped(`=== RUN   TestPrice/case_${test}`, `    --- PASS: TestPrice/case_${test} (0.00s)`)) +
      stamped(`ok  \texample.com/shop/p${block}\t0.4s`),
    closing: () => '',
  },
  { name: 'One endless line', block: () => '.'.repeat(100_000), closing: (tests) => `\n${pytestClosing(tests)}` },
];

/** Returns the number of tests in it. */
function writeLog(path: string, { block, closing }: Shape): number {
  const file = openSync(path, 'w');
  let size = writeSync(file, stamped('##[group]Run make test', 'make test', '##[endgroup]'));
  let blocks = 0;
  for (; size < LOG_BYTES; blocks++) size += writeSync(file, block(blocks));
  writeSync(file, closing(blocks * TESTS_IN_BLOCK) + stamped('Cleaning up orphan processes'));
  closeSync(file);
  return blocks * TESTS_IN_BLOCK;
}

export const suite: Suite = {
  title: '200 MB of job log, through `inspect --log`',
  async run(folder) {
    const log = join(folder, 'job.log');
    const rows = [['Log', 'Time', 'Peak memory']];
    for (const shape of SHAPES) {
      const prints = `${writeLog(log, shape)} passed`;
      const { ms, peakMb } = await measure([CLI, 'inspect', '--log', log], { runs: 3, prints });
      rows.push([shape.name, duration(ms), megabytes(peakMb)]);
    }
    return rows;
  },
};
