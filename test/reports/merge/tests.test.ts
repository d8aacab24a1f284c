import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeTests } from '../../../src/reports/merge/tests.js';
import { ctrf, junit } from '../builders.js';
import { readAll } from '../files.js';

const passing = (...names) => names.map((name) => [name, 'passed']);
const trx = (className, testId) => `<TestRun runUser="a">
<Results><UnitTestResult testId="${testId}" testName="${className}.Adds" outcome="Passed"/></Results>
<TestDefinitions><UnitTest id="${testId}"><TestMethod className="${className}"/></UnitTest></TestDefinitions></TestRun>`;

async function merged(files, mode = 'auto') {
  const { passed, failed, skipped } = mergeTests(await readAll(files), mode);
  return [passed, failed, skipped];
}

it.each([
  ['shards', { a: junit(passing('a')), b: junit(passing('b')) }, [2, 0, 0]],
  ['one name in two suites', { a: junit(passing('a'), 'x'), b: junit(passing('a'), 'y') }, [2, 0, 0]],
  ['repeats inside a report', { a: junit(passing('a', 'a', 'a')), b: junit(passing('a', 'a')) }, [3, 0, 0]],
  ['a name that is escaped in two ways', { a: junit(passing('é&gt;')), b: junit(passing('&#233;>')) }, [1, 0, 0]],
  [
    'suites named by their paths',
    { a: junit(passing('a'), '/home/runner/work/r/r/t/a.js'), b: junit(passing('a'), 'D:\\a\\r\\r\\t\\a.js') },
    [1, 0, 0],
  ],
  [
    "Ant's file of all suites beside a suite's own",
    { a: junit(passing('a'), 'com.x.T'), b: junit(passing('a'), 'T').replace('name=', 'id="0" package="com.x" name=') },
    [1, 0, 0],
  ],
  ['JUnit with only a header', { a: junit(passing('a')), b: '<testsuite tests="3" failures="1"/>' }, [3, 1, 0]],
  ['TRX by class and name', { a: trx('A', 1), b: trx('A', 2), c: trx('B', 3) }, [2, 0, 0]],
  ['JUnit beside TRX', { a: trx('Shop.C', 1), b: junit(passing('Adds')) }, [1, 0, 0]],
  [
    'JUnit by class beside one CTRF',
    { a: junit(passing('a')), b: junit(passing('b')), c: ctrf(passing('C a', 'C b')) },
    [2, 0, 0],
  ],
  [
    'two runs in one folder with equal counts',
    { a: junit(passing('unit 1')), b: ctrf(passing('browser 1')) },
    [2, 0, 0],
  ],
  [
    'JUnit beside TAP that has its tests as subtests',
    {
      a: junit(passing('adds', 'divides', 'starts')),
      b: 'TAP version 13\n        ok 1 - adds\n    ok 1 - sums\n    ok 2 - divides\nok 1 - calc\nok 2 - starts\n1..2\n',
    },
    [3, 0, 0],
  ],
  ['a matrix in two formats', { 'a/r': junit(passing('a')), 'b/r': ctrf([['a', 'failed']]) }, [0, 1, 0]],
  ['a summary without its list', { a: junit(passing('a')), b: { stats: { passes: 4, failures: 1 } } }, [5, 1, 0]],
  [
    'a summary of the report beside it',
    { a: junit(passing('a')), b: { stats: { passes: 1, failures: 0 } } },
    [1, 0, 0],
  ],
  [
    'TAP without descriptions',
    { 'x/a.tap': '1..1\nok 1\n', 'x/b.tap': '1..2\nok 1\nok 2\n', 'y/a.tap': '1..1\nnot ok 1\n' },
    [2, 1, 0],
  ],
])('merges %s', async (_, files, expected) => {
  expect(await merged(files)).toEqual(expected);
});

it('adds everything up when told to', async () => {
  expect(await merged({ a: junit(passing('a')), b: junit(passing('a')) }, 'sum')).toEqual([2, 0, 0]);
});

it('merges any selection of what was read', async () => {
  const many = (from) => junit(passing(...Array.from({ length: 3000 }, (_, index) => `case ${from + index}`)));
  const [first, second, third] = await readAll({ a: many(0), b: many(1000), c: many(2000) });
  expect(mergeTests([third, first], 'auto').passed).toBe(5000);
  expect(mergeTests([second], 'auto').passed).toBe(3000);
});

it('gives each test its worst outcome, in any order', async () => {
  const report = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), fc.constantFrom('passed', 'failed', 'skipped'));
  await fc.assert(
    fc.asyncProperty(fc.array(report, { maxLength: 5 }), async (reports) => {
      const worst = ['a', 'b', 'c', 'd'].map((name) =>
        ['failed', 'passed', 'skipped'].find((outcome) => reports.some((tests) => tests[name] === outcome)),
      );
      const expected = ['passed', 'failed', 'skipped'].map((outcome) => worst.filter((own) => own === outcome).length);
      for (const order of [reports, reports.toReversed()]) {
        expect(await merged({ ...order.map((tests) => junit(Object.entries(tests))) })).toEqual(expected);
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});

it("counts a run once that comes as Jest's JSON and as JUnit", async () => {
  const names = ['cart adds an item', 'cart is emptied'];
  const assertionResults = names.map((fullName) => ({ fullName, status: 'passed' }));
  const cases = names.map((name) => `<testcase classname="${name}" name="${name}"/>`).join('');
  const reports = await readAll({
    'a/jest.json': {
      numTotalTests: 2,
      testResults: [
        { name: '/home/runner/work/w/w/cart.test.js', assertionResults },
        { name: '/home/runner/work/w/w/broken.test.js', status: 'failed', assertionResults: [] },
      ],
    },
    'b/junit.xml': `<testsuite name="cart">${cases}</testsuite>`,
  });
  expect(mergeTests(reports, 'auto')).toMatchObject({ passed: 2, failed: 1 });
});
