import { expect, test } from 'vitest';
import { UserError } from '../../src/support/errors.js';
import { badgesFrom, junit, lcov, runOf, sarif } from '../helpers/evidence.js';

const shards = { 'one/x': lcov(2, 2, 'a.js'), 'two/x': lcov(0, 2, 'b.js') };
const first = () => badgesFrom('', [runOf(1, { files: shards })]);

test('a value is kept, in the current style, until keep-days have passed', async () => {
  const day11 = await badgesFrom('defaults: { style: plastic }', [runOf(2, { day: 11 })], { previous: await first() });
  expect(day11.named.coverage).toMatchObject({ message: '50%', style: 'plastic', kept: { days: 10 } });
  const day31 = await badgesFrom('', [runOf(3, { day: 31 })], { previous: day11 });
  expect(day31.named.coverage.kept.days).toBe(30);
  const day32 = await badgesFrom('', [runOf(4, { day: 32 })], { previous: day31 });
  expect(day32.looks.coverage).toBe('unknown (lightgrey)');
  expect((await badgesFrom('', [runOf(4, { day: 32 })], { previous: day32 })).badges).toEqual(day32.badges);
});

test('missing: unknown and missing: fail keep nothing, and only fail fails', async () => {
  const unknown = await badgesFrom('defaults: { missing: unknown }', [runOf(2)], { previous: await first() });
  const failed = await badgesFrom('defaults: { missing: fail }', [runOf(2)], { previous: await first() });
  expect([unknown.looks.coverage, failed.looks.coverage]).toEqual(['unknown (lightgrey)', 'unknown (lightgrey)']);
  expect(unknown.errors).toEqual([]);
  expect(failed.errors.map(({ message }) => message)).toEqual([expect.stringContaining('"coverage"')]);
});

test('a listed badge without evidence is unknown, and one switched off is retired', async () => {
  const { looks } = await badgesFrom('badges: { tests: {}, coverage: false }', [runOf(2)], { previous: await first() });
  expect(looks.tests).toBe('unknown (lightgrey)');
  expect(looks).not.toHaveProperty('coverage');
});

test('when one shard of the same run has expired, the whole figure stands', async () => {
  const { looks } = await badgesFrom('', [runOf(1, { files: { 'one/x': shards['one/x'] } })], {
    previous: await first(),
  });
  expect(looks.coverage).toBe('50% (orange)');
});

test("an expired report is not replaced by its job's green verdict", async () => {
  const jobs = [{ name: 'security', verdict: 'passing', skipped: false }];
  const previous = await badgesFrom('', [runOf(1, { jobs, files: { 'a/x': sarif('CodeQL', [8]) } })]);
  expect((await badgesFrom('', [runOf(1, { jobs })], { previous })).looks.security).toBe('1 high (red)');
});

test("another workflow's new failure is not hidden behind a kept value", async () => {
  const e2e = { file: 'e2e.yml', name: 'e2e' };
  const previous = await badgesFrom('', [runOf(1, { files: { 'a/x': junit(3) } })]);
  const runs = [runOf(1), runOf(2, { workflow: e2e, files: { 'b/x': junit(0, 1) } })];
  const { looks, warnings } = await badgesFrom('', runs, { previous });
  expect(looks.tests).toBe('3 passed, 1 failed (red)');
  expect(warnings).toEqual([]);
});

test("an expired report is missed even if another workflow's has the same path", async () => {
  const e2e = runOf(2, { workflow: { file: 'e2e.yml', name: 'e2e' }, files: { 'a/x': lcov(2, 2, 'b.js') } });
  const previous = await badgesFrom('', [runOf(1, { files: { 'a/x': lcov(0, 2) } }), e2e]);
  expect((await badgesFrom('', [runOf(1), e2e], { previous })).looks.coverage).toBe('50% (orange)');
});

test("a deleted run's values stand, whatever missing says", async () => {
  const deleted = { ...runOf(1), verdict: undefined, unavailable: 'gone' };
  const { looks, errors } = await badgesFrom('defaults: { missing: fail }', [deleted], { previous: await first() });
  expect(looks).toMatchObject({ ci: 'passing (brightgreen)', coverage: '50% (orange)' });
  expect(errors).toEqual([]);
});

test("an earlier run's invalid report is not kept", async () => {
  const previous = await badgesFrom('', [runOf(1, { files: { 'a/x': junit(3).slice(0, -9) } })]);
  expect((await badgesFrom('', [runOf(2)], { previous })).looks.tests).toBe('unknown (lightgrey)');
});

test('a source that is refused fails the run but spares the other badges', async () => {
  const refusal = new UserError('missing-permission', 'No.', 'Add it.');
  const alerts = () => Promise.reject(refusal);
  const { looks, errors } = await badgesFrom('badges: { a: { source: alerts } }', [runOf(1)], { alerts });
  expect(looks).toMatchObject({ a: 'unknown (lightgrey)', ci: 'passing (brightgreen)' });
  expect(errors).toEqual([refusal]);
});
