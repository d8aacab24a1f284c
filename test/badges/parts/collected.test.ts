import { expect, test } from 'vitest';
import { collectedName, isCollectedName } from '../../../src/badges/parts/collected.js';
import { possibleUploaders } from '../../../src/badges/parts/jobs.js';
import { lastingName } from '../../../src/badges/parts/names.js';

const PARTS = { job: 'test', matrix: { os: 'ubuntu', shard: '1/4' }, use: 1, attempt: 1, random: 'abcdefabcde' };

test('a name is new in each attempt, and is the same part', () => {
  const [first, second] = [PARTS, { ...PARTS, attempt: 12, random: '12345678901' }].map(collectedName);
  expect(first).toBe('reports-test-ubuntu-1-4-attempt1-0abcdefabcde');
  expect(second).not.toBe(first);
  expect(lastingName(second)).toBe(lastingName(first));
  expect(lastingName(collectedName({ ...PARTS, use: 2 }))).not.toBe(lastingName(first));
});

test('a name is one that GitHub takes, whatever the matrix holds', () => {
  const name = collectedName({ ...PARTS, matrix: { a: '"c:\\<*>|?\n/é', b: 'x'.repeat(900) } });
  expect(name).toMatch(/^[\w.-]{1,200}$/);
  expect(isCollectedName(name)).toBe(true);
});

const job = (name, more = {}) => ({ name, steps: [], ...more });
const defined = (names, definition) => names.map((name) => job(name, { definition: { steps: [], ...definition } }));

test.each([
  ['by its id', [...defined(['Unit'], { id: 'test', name: 'Unit' }), ...defined(['Test'], { id: 'b' })], {}, 'Unit'],
  ['by the order of its values', [job('test (2, 1)'), job('test (1, 2)')], { a: '1', b: '2' }, 'test (1, 2)'],
  ['with a value that "include" added', [job('test (20)'), job('test (22)')], { a: '22', b: '20' }, 'test (22)'],
  [
    'by the values in its name',
    defined(['3.1 on a', '3.11 on a'], { id: 'test', name: '${{ matrix.py }} on ${{matrix.t.os}}' }),
    { 't.os': 'a', py: '3.1' },
    '3.1 on a',
  ],
  ['by its runner', [job('api / test', { runner: 'one' }), job('web / test', { runner: 'ours' })], {}, 'web / test'],
])('the job of a collected artifact is known %s', (_, jobs, matrix, expected) => {
  const artifact = { name: collectedName({ ...PARTS, matrix }), record: { job: 'test', matrix, runner: 'ours' } };
  expect(possibleUploaders(artifact, jobs).map(({ name }) => name)).toEqual([expected]);
});
