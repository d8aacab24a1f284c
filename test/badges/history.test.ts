import { expect, test } from 'vitest';
import { extendHistory, parseHistory } from '../../src/badges/history.js';
import { recordingLog } from '../helpers/log.js';

const revision = (...ids) => ({ time: '2026-01-01T00:00:00Z', commit: 'c', runs: ids.map((id) => ({ id })) });
const badge = (name, value, rest = {}) => ({ name, message: `${value}%`, quantity: { value }, ...rest });
const EMPTY = Buffer.alloc(0);

test('each set of runs has one line, which keeps what was once measured', () => {
  const one = extendHistory(EMPTY, revision(1), [badge('a', 1), badge('b', 2)]);
  const again = extendHistory(one, revision(1), [badge('a', 5), badge('b', 2, { kept: { days: 0 } })]);
  const two = extendHistory(again, revision(1, 2), [badge('a', 6), badge('b', 2, { kept: { days: 1 } })]);
  expect(parseHistory(two, recordingLog()).map(({ runs, values }) => [runs, values])).toEqual([
    [[1], { a: { message: '5%', value: 5 }, b: { message: '2%', value: 2 } }],
    [[1, 2], { a: { message: '6%', value: 6 } }],
  ]);
});

test('outside git, only other values make another line', () => {
  const nowhere = { time: null, commit: null, runs: [] };
  const one = extendHistory(EMPTY, nowhere, [badge('a', 1)]);
  expect(extendHistory(one, nowhere, [badge('a', 1)])).toEqual(one);
  expect(parseHistory(extendHistory(one, nowhere, [badge('a', 2)]), recordingLog())).toHaveLength(2);
});

test('damaged lines are reported, skipped and kept byte for byte', () => {
  const good = extendHistory(EMPTY, revision(1), [badge('a', 1)])
    .toString()
    .replace('\n', '\r\n');
  const damaged = Buffer.concat([Buffer.from(`\ufeff${good}{"values":3}\n`), Buffer.of(0xff, 0x7b)]);
  const extended = extendHistory(damaged, revision(2), [badge('a', 2)]);
  const log = recordingLog();
  expect(extended.subarray(0, damaged.length)).toEqual(damaged);
  expect(parseHistory(extended, log).map(({ runs }) => runs)).toEqual([[1], [2]]);
  expect(log.warnings).toEqual([expect.stringContaining('lines 2, 3 are damaged')]);
});
