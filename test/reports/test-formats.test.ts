import { describe, expect, it } from 'vitest';
import { mergeTests } from '../../src/reports/merge/tests.js';
import { dartEvents, dartTest, jsonLines } from './builders.js';
import { figures, readAll, readOne } from './files.js';
import { SAMPLES } from './samples.js';

const trx = (summary, outcome = 'Passed') =>
  `<TestRun runUser="a"><Results><UnitTestResult outcome="${outcome}"/></Results>${summary}</TestRun>`;
const jest = (more) => ({
  numFailedTestSuites: 0,
  testResults: [{ assertionResults: [{ status: 'passed' }] }],
  ...more,
});
const pytest = (exitcode, summary) => ({ created: 1, exitcode, summary: { total: 1, collected: 1, ...summary } });
const CRASH = '<ResultSummary><RunInfos><RunInfo outcome="Error"/></RunInfos></ResultSummary>';

it.each([
  ['cucumber-json', '"passed"'],
  ['rspec-json', '"passed"'],
  ['playwright-json', '"expected"'],
])('an unknown status in %s is no skip', async (format, status) => {
  const [sample] = SAMPLES[format];
  expect(await figures(sample.replaceAll(status, '"réussi"'))).toContain('a test has the unknown status "réussi"');
});

describe('a run that fails outside its tests', () => {
  it.each([
    ['a TRX host that crashed', trx(CRASH)],
    ['an aborted TRX run', trx('<ResultSummary outcome="Aborted"/>')],
    ["JUnit's header", '<testsuite errors="1"><testcase name="a"/></testsuite>'],
    ['an NUnit 3 suite', '<test-run><test-suite result="Failed"><test-case result="Passed"/></test-suite></test-run>'],
    [
      'an NUnit 2 suite',
      '<test-results><test-suite result="Error"><test-case success="True"/></test-suite></test-results>',
    ],
    ["xUnit's header", '<assemblies><assembly errors="1"><test result="Pass"/></assembly></assemblies>'],
    ["Jest's verdict", jest({ success: false })],
    ['an interrupted Jest', jest({ wasInterrupted: true })],
    ["pytest's exit code", pytest(3, { passed: 1 })],
    ["Dart's verdict", dartEvents(dartTest(1, 'a'), false)],
    ['a stopped Dart run', dartEvents(dartTest(1, 'a'), null)],
  ])('has one failure for %s, also in a matrix', async (_, content) => {
    expect(await figures(content)).toMatchObject({ passed: 1, failed: 1, skipped: 0 });
    expect(mergeTests(await readAll({ 'a/report': content, 'b/report': content }), 'auto').failed).toBe(1);
  });

  it.each([
    ['a crash beside a failed test', trx(CRASH, 'Failed'), [0, 1, 0]],
    ['a crash before any result', `<TestRun>${CRASH}</TestRun>`, [0, 1, 0]],
    ['a warning', trx('<ResultSummary outcome="Completed"><RunInfo outcome="Warning"/></ResultSummary>'), [1, 0, 0]],
    [
      'an inconclusive NUnit 2 suite',
      '<test-results><test-suite result="Inconclusive" success="False"><test-case result="Inconclusive" success="False"/></test-suite></test-results>',
      [0, 0, 1],
    ],
    ['pytest without tests', pytest(5, {}), [0, 0, 0]],
    [
      'what Jest gives its reporters',
      jest({ success: false, testResults: [{ testResults: [{ status: 'passed' }] }] }),
      [1, 0, 0],
    ],
  ])('counts %s', async (_, content, [passed, failed, skipped]) => {
    expect(await figures(content)).toMatchObject({ passed, failed, skipped });
  });
});

describe('dialects', () => {
  const flutter = (testCount) =>
    jsonLines(
      { protocolVersion: '0.1.1', runnerVersion: null, type: 'start' },
      { count: 1, type: 'allSuites' },
      { group: { suiteID: 0, parentID: null, testCount }, type: 'group' },
      ...dartTest(1, 'a'),
    );

  it.each([
    ['two Dart runs in one file', SAMPLES['dart-json'][0].repeat(2), [4, 2, 2]],
    ['an older Flutter, which writes no end', flutter(1), [1, 0, 0]],
    ["pytest's summary alone", pytest(1, { passed: 1, xpassed: 1, rerun: 1, error: 2, deselected: 9 }), [3, 2, 0]],
    [
      'NUnit 2 without verdicts',
      '<test-results total="2"><test-case executed="true"/><test-case executed="true"><failure/></test-case></test-results>',
      [1, 1, 0],
    ],
  ])('reads %s', async (_, content, [passed, failed, skipped]) => {
    expect(await figures(content)).toMatchObject({ passed, failed, skipped });
  });

  it('misses the tests that an older Flutter announced', async () => {
    expect(await figures(flutter(2))).toContain('cut short');
  });

  it.each([
    ["Check's XML", '<testsuites><datetime>1</datetime><suite><test result="failure"/></suite></testsuites>'],
    ["stylelint's JUnit", '<testsuites package="stylelint.rules"><testsuite><testcase/></testsuite></testsuites>'],
    ["Dependency-Check's JUnit", '<testsuites name="dependency-check"><testsuite><testcase/></testsuite></testsuites>'],
    ['settings with suites', { config: {}, suites: [{ name: 'smoke' }], errors: [] }],
    ['documented examples', { examples: [{ description: 'a' }], summary: 'Sums' }],
    ['the steps of a form', [{ elements: [{ steps: [{}] }] }]],
    ["a container's state", { created: 1, exitcode: 0 }],
    ['the start of another protocol', jsonLines({ protocolVersion: '1', type: 'hello' })],
    ["a laboratory's results", '<test-results><sample/></test-results>'],
  ])('leaves out %s', async (_, content) => {
    expect(await readOne(content)).toBeUndefined();
  });
});

describe('one run as JUnit and in its own format', () => {
  const OUTCOMES = ['', '', '<failure/>', '<skipped/>'];
  /** Two tests that pass, one that fails and one that is skipped, as in the samples. */
  const junit = (className, names) =>
    `<testsuite>${names.map((name, index) => `<testcase classname="${className}" name="${name}">${OUTCOMES[index]}</testcase>`).join('')}</testsuite>`;

  it.each([
    ['playwright-json', junit('a.spec.ts', ['cart › adds', 'cart › adds', 'pays', 'ships'])],
    ['dart-json', junit('test.a', ['a', 'b', 'c', 'd'])],
    ['rspec-json', junit('spec.cart_spec', ['Cart a', 'Cart b', 'Cart c', 'Cart d'])],
    ['nunit2', junit('App.Sums', ['A(1.5)', 'B', 'C', 'D'])],
    ['cucumber-json', junit('Cart', ['a', 'b - Examples - Example #1.1', 'c', 'd'])],
    ['pytest-json', junit('tests.a.Sums', ['a[x::y]', 'b', 'c', 'd'])],
  ])('%s counts once', async (format, xml) => {
    const [sample, expected] = SAMPLES[format];
    expect(mergeTests(await readAll({ 'out/own': sample, 'out/junit': xml }), 'auto')).toEqual(expected);
  });

  it('other tests in JUnit add up', async () => {
    const reports = await readAll({ own: SAMPLES['rspec-json'][0], junit: junit('C', ['w', 'x']) });
    expect(mergeTests(reports, 'auto').passed).toBe(4);
  });
});
