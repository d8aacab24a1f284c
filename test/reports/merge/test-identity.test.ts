import { describe, expect, it } from 'vitest';
import { measuredPaths } from '../../../src/reports/merge/measured-paths.js';
import { mergeTests } from '../../../src/reports/merge/tests.js';
import { ctrf, goEvents, lcov } from '../builders.js';
import { figures, readAll } from '../files.js';

const WORKSPACE = '/home/runner/work/app/app';
const FAILURE = '<failure/>';

const tree = (...paths) => new Map(paths.map((path) => [path, 'id']));
const test = (classname, name, body = '', more = '') =>
  `<testcase classname="${classname}" name="${name}" ${more}>${body}</testcase>`;
const suite = (name, cases, more = '') => `<testsuite name="${name}" ${more}>${cases.join('')}</testsuite>`;
const named = (...names) =>
  suite(
    'index',
    names.map((name) => test('index', name)),
  );
const tap = (...names) => `1..${names.length}\n${names.map((name, index) => `ok ${index + 1} ${name}\n`).join('')}`;
const GO = '<properties><property name="go.version" value="go1.22"/></properties>';

async function merged(files, { tracked = undefined, runPassed = undefined } = {}) {
  const all = await readAll(files, { sourceFiles: true });
  const [reports, coverage] = ['tests', 'coverage'].map((kind) => all.filter((report) => report.kind === kind));
  const clues = { trackedFiles: tracked, coverage, runPassed: () => runPassed };
  const { passed, failed, skipped, doubt } = mergeTests(reports, 'auto', clues);
  expect(mergeTests(reports.toReversed(), 'auto', clues)).toMatchObject({ passed, failed, skipped });
  return doubt ?? [passed, failed, skipped];
}

describe('one test', () => {
  const ctest = (name) => suite(name, [test('adds', 'adds', '', 'status="run"')]);
  const inFile = (start) => suite('Mocha Tests', [test('cart', 'adds', '', `file="${start}/test/cart.js"`)]);
  const json = (file) => ({ stats: { passes: 1, failures: 0 }, passes: [{ fullTitle: 'cart adds', file }] });

  it.each([
    ["a compiler's name", ctest('Linux-gcc'), ctest('Darwin-clang++')],
    ["a worker's number", suite('rspec', [test('cart', 'adds')]), suite('rspec2', [test('cart', 'adds')])],
    ["a run's name", suite('py311', [test('tests.cart', 'adds')]), suite('py312', [test('tests.cart', 'adds')])],
    ['a duration', tap('adds in 3ms'), tap('adds in 41ms')],
    ['a path as a parameter', named(`reads[${WORKSPACE}/a.txt]`), named('reads[D:\\a\\app\\app\\a.txt]')],
    ['a checkout in a folder', inFile(WORKSPACE), inFile(`${WORKSPACE}/main`)],
    ["a container's path", json(`${WORKSPACE}/test/cart.js`), json('/srv/test/cart.js')],
    ['a format that joins class and name', inFile(WORKSPACE), tap('cart adds')],
    ['a format that names the file', suite('a.js', [test('a.js', 'cart > adds')]), tap('a.js > cart > adds')],
    ['a format that leaves out the group', suite('a.js', [test('a.js', 'cart > adds')]), ctrf([['adds', 'passed']])],
  ])('stays one despite %s', async (_, a, b) => {
    expect(await merged({ 'first/r': a, 'second/r': b })).toEqual([1, 0, 0]);
  });

  it('stays one in shards of one format and the whole in another', async () => {
    const whole = suite('p', [GO, test('p', 'TestA'), test('p', 'TestB', FAILURE), test('p', 'TestLinux')]);
    const shard = (name) => goEvents(['pass', name], ['pass']);
    expect(await merged({ 'a/r': shard('TestA'), 'b/r': shard('TestB'), 'c/r': whole })).toEqual([2, 1, 0]);
  });
});

describe('two tests', () => {
  it.each([
    ['in the name', [test('', 'parser works'), test('', 'lexer works')]],
    ['in the class', [test('parser', 'works'), test('lexer', 'works')]],
  ])('stay two if their subjects differ %s', async (_, cases) => {
    expect(await merged({ a: suite('s', cases), b: tap('login works', 'checkout works') })).toEqual([4, 0, 0]);
  });

  const loads = named('loads');
  it.each([
    ['their folders', { 'packages/a/r': loads, 'packages/b/r': loads }, undefined, 2],
    ['their other tests', { 'api/r': named('loads', 'a'), 'web/r': named('loads', 'b') }, undefined, 4],
    [
      'the coverage beside them',
      { 'x/r': loads, 'x/c': lcov({ 'x.js': { 1: 1 } }), 'y/r': loads, 'y/c': lcov({ 'y.js': { 1: 1 } }) },
      undefined,
      2,
    ],
    ['the manifests', { 'junit-api/r': loads, 'junit-web/r': loads }, tree('api/go.mod', 'web/package.json'), 2],
  ])('are told apart by %s', async (_, files, tracked, passed) => {
    expect(await merged(files, { tracked })).toEqual([passed, 0, 0]);
  });

  it('are not made of legs that split their tests differently', async () => {
    const mysql = { 'mysql-1/r': named('a', 'b'), 'mysql-2/r': named('c', 'd') };
    const postgres = { 'postgres-1/r': named('a', 'c'), 'postgres-2/r': named('b', 'd') };
    expect(await merged({ ...mysql, ...postgres })).toEqual([4, 0, 0]);
  });

  it('are not made of a matrix with names of its own', async () => {
    const files = { 'mysql/r': named('a', 'b', 'c', 'm'), 'postgres/r': named('a', 'b', 'c', 'p') };
    expect(await merged(files)).toEqual([5, 0, 0]);
  });
});

describe('a failure and then a pass', () => {
  const [failing, passing] = [test('c', 'flaky', FAILURE), test('c', 'flaky')];
  const first = suite('s', [test('c', 'steady'), failing], 'timestamp="2026-01-01T10:00:00"');
  const second = (time = '10:01') => suite('s', [passing], `timestamp="2026-01-01T${time}:00"`);
  const both = suite('s', [failing, failing, passing]);

  it.each([
    ['in two files', { 'a/1': first, 'a/2': second() }, true, [2, 0, 0]],
    ['in one file', { 'a/1': both }, true, [1, 0, 0]],
    ['in one leg', { 'a/1': both, 'b/1': second() }, true, [1, 0, 0]],
    ['in two artifacts', { 'a/1': first, 'b/2': second() }, true, [1, 1, 0]],
    ['in the other order', { 'a/1': first, 'a/2': second('09:00') }, true, [1, 1, 0]],
    ['in a run that failed', { 'a/1': first, 'a/2': second() }, false, [1, 1, 0]],
    ['without a verdict', { 'a/1': first, 'a/2': second() }, undefined, expect.stringContaining('retried')],
  ])('is counted %s', async (_, files, runPassed, expected) => {
    expect(await merged(files, { runPassed })).toEqual(expected);
  });
});

describe('a dialect', () => {
  const closing = (write) =>
    ['tests 4', 'pass 1', 'fail 1', 'cancelled 1', 'skipped 0', 'todo 1', 'duration_ms 4.2'].map(write).join('');
  const nodeJunit = `<testsuites>${suite('outer', [test('test', 'one')])}${closing((text) => `<!-- ${text} -->`)}</testsuites>`;
  const nodeTap = `TAP version 13\n    ok 1 - one\nnot ok 1 - outer\n1..1\n${closing((text) => `# ${text}\n`)}`;
  const notRun = (message) => suite('s', [test('a', 'a', `<skipped message="${message}"/>`, 'status="notrun"')]);
  const passes = test('t.a', 'a');

  it.each([
    ['an error that only the header counts', suite('s', [passes], 'tests="1" errors="1"'), [1, 1, 0]],
    ['a header that reruns explain', suite('s', [test('a', 'a', '<flakyError/>')], 'errors="1"'), [1, 0, 0]],
    ["CTest's missing executable", notRun('Unable to find executable'), [0, 1, 0]],
    ["CTest's missing files", notRun('Required Files Missing'), [0, 1, 0]],
    ["CTest's skip", notRun('SKIP_RETURN_CODE=77'), [0, 0, 1]],
    ["GoogleTest's skip", suite('s', [test('a', 'a', '', 'status="run" result="skipped"')]), [0, 0, 1]],
    ['a todo that fails', suite('s', [test('a', 'a', `<skipped type="todo"/>${FAILURE}`)], 'failures="1"'), [0, 0, 1]],
    ['a risky test', suite('s', [test('a', 'a', '<error type="PHPUnit\\RiskyTestError"/>')], 'errors="1"'), [1, 0, 0]],
    ['an interrupted pytest', suite('pytest', [passes, '<testcase time="0.000"/>']), [1, 0, 0]],
    ["pytest's reruns", suite('pytest', [passes, passes, test('t.a', 'a', FAILURE)], 'tests="1"'), [0, 1, 0]],
    ["gotestsum's reruns", suite('p', [GO, test('t.a', 'a', FAILURE), passes], 'failures="1"'), [1, 0, 0]],
    ["Node's JUnit", nodeJunit, [1, 2, 1]],
    ["Node's TAP", nodeTap, [1, 2, 1]],
    ["a failed hook of Mocha's", '1..5\nnot ok 1 hook\nok 2 a\n# tests 2\n# pass 1\n# fail 1\n', [1, 1, 0]],
  ])('is read in %s, alone and in a matrix', async (_, content, [passed, failed, skipped]) => {
    expect(await figures(content, { chunkSize: 7 })).toMatchObject({ passed, failed, skipped });
    expect(await merged({ 'linux/r': content, 'mac/r': `${content}\n` })).toEqual([passed, failed, skipped]);
  });

  it("counts Node's two formats once", async () => {
    expect(await merged({ a: nodeJunit, b: nodeTap })).toEqual([1, 2, 1]);
  });

  it.each([
    [
      'ESLint',
      `<testsuites>${suite('a.js', [test('a', 'org.eslint.eqeqeq', FAILURE)], 'package="org.eslint"')}</testsuites>`,
    ],
    ['Trivy', `<testsuites>${suite('go.mod', [test('x-1.0', '[HIGH] CVE-2026-1', FAILURE)])}</testsuites>`],
    ['mypy', `<?xml version="1.0"?>\n${suite('mypy', [test('mypy', 'mypy')])}`],
  ])('of %s is no test report', async (_, content) => {
    expect(await figures(content)).toBeUndefined();
  });

  it('of a test for a linter is one', async () => {
    const content = `<testsuites name="jest tests">${suite('ruff', [passes])}</testsuites>`;
    expect(await figures(content)).toMatchObject({ passed: 1 });
  });
});

it.each([
  ['a file attribute', test('cart', 'a', '', 'file="./spec/cart_spec.rb"'), 'spec/cart_spec.rb'],
  ['a path', test('test/a.test.ts', 'a'), 'web/test/a.test.ts'],
  ['a module', test('tests.test_cart.TestCart', 'a'), 'api/tests/test_cart.py'],
  ['a class', test('com.x.CartTest$Inner', 'a'), 'src/test/java/com/x/CartTest.java'],
  ['a Go package', test('example.com/shop/cart', 'a'), 'cart/cart_test.go'],
])("finds a report's test file by %s", async (_, testcase, path) => {
  const reports = await readAll({ report: suite('s', [testcase]) }, { sourceFiles: true });
  expect([...measuredPaths(reports, tree(path, 'cart/cart.go')).values()]).toEqual([[path]]);
});
