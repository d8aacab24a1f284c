import { expect, test } from 'vitest';
import { describeChange } from '../../src/badges/compare.js';
import { badgesFrom, junit, lcov, runOf, sarif } from '../helpers/evidence.js';

const badgeFrom = async (name, report) => (await badgesFrom('', [runOf(1, { files: { 'a/x': report } })])).named[name];
const textOf = (before, after) => describeChange(before, after)?.text ?? '';
const cases = (rows) => rows.map(([name, before, after, said]) => [name, said, before, after]);

test.each(
  cases([
    ['coverage', lcov(1, 3), lcov(2, 3), '▲ +33.3%, better'],
    ['coverage', lcov(2, 3), lcov(2, 3), ''],
    ['tests', junit(3), junit(2), '▼ -1 passed, worse'],
    ['tests', junit(3), junit(5, 1), '1 new failure'],
    ['tests', junit(3, 2), junit(2, 1), '1 fewer failure'],
    ['tests', junit(3), junit(8, 3), '3 new failures'],
    ['tests', junit(3), junit(3, 0, 2), '2 new skipped tests'],
    ['security', sarif('x', [2, 2]), sarif('x', [2]), '1 fewer low finding'],
    ['security', sarif('x', [2, 2]), sarif('x', [9.9]), '1 new critical finding'],
    ['lint', sarif('ESLint', ['warning', 'warning']), sarif('ESLint', ['error']), '1 new error'],
  ]),
)('a change of %s reads "%s"', async (name, said, before, after) => {
  expect(textOf(await badgeFrom(name, before), await badgeFrom(name, after))).toBe(said);
});

test('the numbers decide, whatever the messages say', async () => {
  const [before, after] = [await badgeFrom('tests', junit(3)), await badgeFrom('tests', junit(5, 1))];
  expect(textOf({ ...before, message: '9 failed' }, { ...after, message: 'fine' })).toBe('1 new failure');
});

test.each(
  cases([
    ['coverage', lcov(1, 3), lcov(2, 3), '▲ +33.3%, better'],
    ['tests', junit(3), junit(5), '▲ +2 passed, better'],
    ['tests', junit(3), junit(2), '▼ -1 passed, worse'],
    ['tests', junit(3), junit(5, 1), '1 failure'],
  ]),
)('against %s stored without a measurement, a change reads "%s"', async (name, said, before, after) => {
  const { measurement, ...stored } = await badgeFrom(name, before);
  expect(textOf(stored, await badgeFrom(name, after))).toBe(said);
});

test('a verdict that was stored as a word alone is still compared', async () => {
  const { named } = await badgesFrom('', [runOf(1, { verdict: 'failing' })]);
  expect(textOf({ source: 'status', message: 'passing' }, named.ci)).toBe('now failing');
});
