import { expect, test } from 'vitest';
import { badgesFrom, junit, lcov, runOf, sarif } from '../helpers/evidence.js';

const detailsOf = async (name, files, { yaml = '', ...run } = {}) =>
  (await badgesFrom(yaml, [runOf(1, { files, ...run })])).named[name].details;
const suite = (cases, head = '') => `<testsuite name="s">${head}${cases}</testsuite>`;
const testCase = (name, body = '') => `<testcase classname="a.B" name="${name}">${body}</testcase>`;

test('coverage lists the folders as deep as there is room, and the files with most uncovered lines', async () => {
  const report =
    lcov(1, 4, 'src/a/x.js') + lcov(1, 9, 'src/b/c/y.js') + lcov(2, 2, 'src/a/z.js') + lcov(1, 1, 'top.js');
  const { folders, files } = await detailsOf('coverage', { 'r/lcov.info': report });
  expect(folders.items).toEqual([
    { path: 'src/b/c', covered: 1, total: 9 },
    { path: 'src/a', covered: 3, total: 6 },
    { path: '.', covered: 1, total: 1 },
  ]);
  expect(files.items.map(({ path }) => path)).toEqual(['src/b/c/y.js', 'src/a/x.js']);
});

test('the lists are bounded, and count what they leave out', async () => {
  const report = Array.from({ length: 60 }, (_, index) => lcov(0, 1, `pkg/p${index % 30}/src/${index}.js`)).join('');
  const { folders, files } = await detailsOf('coverage', { 'r/lcov.info': report });
  expect([folders.items[0].path, folders.items.length, folders.more, files.more]).toEqual(['pkg/p0', 12, 18, 50]);
  const { failed } = await detailsOf('tests', { 'r/junit.xml': junit(1, 500) }, { verdict: 'failing' });
  expect([failed.items.length, failed.more]).toEqual([20, 480]);
});

test('a test that fails in two legs is named once', async () => {
  const report = suite(testCase('good') + testCase('bad', '<failure/>'));
  const files = { 'linux/junit.xml': report, 'mac/junit.xml': `${report}\n` };
  expect(await detailsOf('tests', files, { verdict: 'failing' })).toEqual({
    failed: { items: ['a.B › bad'], more: 0 },
  });
});

const goEvents = [['fail', 'x'], ['pass', 'x'], ['pass']].map(([Action, Test]) =>
  JSON.stringify({ Action, Package: 'a.B', Test }),
);
const GO = '<properties><property name="go.version" value="1"/></properties>';

test.each([
  ['a second case', { 'r/a.xml': suite(testCase('x', '<failure/>') + testCase('x')) }],
  [
    'a second report',
    { 'r/a.xml': suite(testCase('x', '<failure/>') + testCase('y')), 'r/b.xml': suite(testCase('x')) },
  ],
  ["Surefire's flakyFailure", { 'r/a.xml': suite(testCase('x', '<flakyFailure/>') + testCase('y')) }],
  ['gotestsum', { 'r/a.xml': suite(testCase('x') + testCase('x', '<failure/>') + testCase('y') + testCase('y'), GO) }],
  ["Go's events", { 'r/a.json': `${goEvents.join('\n')}\n` }],
])('a retry by %s is named as retried, and not as failed', async (_, files) => {
  expect(await detailsOf('tests', files)).toEqual({ retried: { items: ['a.B › x'], more: 0 } });
});

test('findings are listed by rule, the worst first, as far as the badge counts them', async () => {
  const yaml = 'badges: { security: { min-severity: medium } }';
  const { rules } = await detailsOf('security', { 'r/a.sarif': sarif('x', [5, 2, 9.5]) }, { yaml });
  expect(rules.items.map(({ rule, severity }) => `${rule} ${severity}`)).toEqual(['r2 critical', 'r0 medium']);
});
