// Each report is read twice: as it is, and with other white space, which keeps every line from its fast path.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { endOfPlainPath } from '../../src/reports/coverage/lcov-paths.js';
import { workspacePath } from '../../src/reports/workspace-path.js';
import { figures } from './files.js';

const RUNS = { seed: 1, numRuns: 300 };

const chunkSize = fc.constantFrom(41, 1 << 16);
const listOf = (part, maxLength) => fc.array(part, { maxLength, size: 'max' }).map((chosen) => chosen.join('\n'));
const someOf = (parts, maxLength = 25) => listOf(fc.constantFrom(...parts), maxLength);

/** Nearly always the first, so that most reports stay valid. */
const mostly = (usual, ...others) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 12 }, { arbitrary: fc.constantFrom(...others), weight: 1 });

/** A problem quotes the report, white space and all. */
const withoutSpace = (problem) => String(problem).replace(/\s/g, '');

/** `leastValid` is the share of the reports that must give figures, so that problems alone cannot pass the test. */
async function expectSameFigures(reports, slowed, leastValid = 1) {
  let valid = 0;
  const property = fc.asyncProperty(reports, chunkSize, async (report, chunkSize) => {
    const expected = await figures(slowed(report));
    const actual = await figures(report, { chunkSize });
    if (typeof expected === 'string') {
      expect(withoutSpace(actual)).toBe(withoutSpace(expected));
      return;
    }
    valid++;
    expect(expected).toHaveProperty('format');
    expect(actual).toEqual(expected);
  });
  await fc.assert(property, RUNS);
  expect(valid / RUNS.numRuns).toBeGreaterThanOrEqual(leastValid);
}

it('counts the lines, branches and functions of lcov alike', () => {
  const lines = someOf([
    ...['1,0', '2,10', '3,00', '4,0,7', '5,-1', '6,1e3', '12345,123456', '7,05', 'null,1'].map((rest) => `DA:${rest}`),
    ...['0,0,-', '0,1,20', '1,1,0', 'e0,a > b,3', '1,1,-4', '1,1,3-', '1,1,'].map((rest) => `BRDA:7,${rest}`),
    ...['FN:1,a', 'FN:1,9,é\tb', 'FN:c', 'FN:2', 'FNDA:0,a', 'FNDA:10,a', 'FNDA:-1,a', 'FNDA:,a', 'FNDA:2'],
    ...['FNL:0,1', 'FNA:0,1,a', 'LF:9', 'LH:0', 'FNF:3', 'FNH:1', 'BRF:0', 'BRH:1', 'BRF: 2', 'XBRDA:1,0,0,1', 'VER:1'],
  ]);
  const record = fc
    .tuple(
      fc.constantFrom('', 'TN:\n', 'TN:a\tb\n', '\n'),
      fc.constantFrom('a.js', './a.js', 'a.js ', 'b.js', 'c/d.js', '/app/c/d.js', 'é.js', 'e\tf.js', 'g', 'h', 'i'),
      lines,
      mostly('end_of_record\n', 'end_of_record', 'end_of_record \n', 'LF:\nend_of_record\n', ''),
    )
    .map(([opening, path, body, closing]) => `${opening}SF:${path}\n${body}\n${closing}`);
  const reports = fc
    .tuple(fc.array(record, { maxLength: 4 }), fc.constantFrom('\n', '\r\n'))
    .map(([records, ending]) => `SF:first.js\nend_of_record\n${records.join('')}`.replaceAll('\n', ending));
  return expectSameFigures(reports, (report) => report.replace(/\r?\n/g, '\r'), 0.5);
});

it('counts the lines and conditions of Cobertura alike', () => {
  const lines = someOf([
    '<line number="1" hits="0"/>',
    '<line number="2" hits="10" branch="False" />',
    '<line number="3" hits="01" branch="false"/>',
    '<line number="4" hits="0" branch="true" condition-coverage="0% (0/4)"/>',
    '<line number="5" hits="2" branch="true" condition-coverage="50% (1/2)" missing-branches="6,exit"/>',
    '<line number="6" hits="2" branch="true" condition-coverage="50% (3/2)"/>',
    '<line number="7" hits="1" branch="true" condition-coverage="50% (1/2)"><conditions/></line>',
    '<method><lines><line number="8" hits="1"/></lines></method>',
    '<!-- <line number="9" hits="1"/> -->',
  ]);
  const sourceFile = fc
    .tuple(mostly('<methods/>', '', '<methods/><other>'), lines)
    .map(([methods, body]) => `<class name="a" line-rate="1">${methods}<lines>${body}</lines></class>`);
  const totals = fc.constantFrom('line-rate="1"', 'lines-valid="9" lines-covered="5"');
  const reports = fc.tuple(totals, listOf(sourceFile, 4)).map(([root, body]) => `<coverage ${root}>${body}</coverage>`);
  return expectSameFigures(reports, (report) => report.replace(/<(line|class) /g, '<$1  '), 0.5);
});

const PASSED_CASES = [
  '<testcase name="a" classname="A" time="1"/>',
  '<testcase classname="A" name="a/>b" />',
  '<testcase name="b">\n</testcase>',
];

it('counts the cases of JUnit alike', () => {
  const cases = [
    ...PASSED_CASES,
    '<testcase time="1"/>',
    '<testcase name="c" status="notrun"/>',
    '<testcase name="d" time="1" result="skipped"></testcase>',
    '<testcase name="e"><failure/></testcase>',
    '<testcase name="e">\n<failure message="a > b">at x</failure>\n</testcase>',
    '<testcase name="e"><failure>x</failure><skipped type="todo"/></testcase>',
    '<testcase name="f"><testcase name="g"/><failure/></testcase>',
    '<system-out><![CDATA[<testcase name="h"/>]]></system-out>',
    '<testsuite><property name="go.version"/><testcase name="i"/><testcase name="i"/></testsuite>',
  ];
  const reports = someOf(cases).map((body) => `<testsuite>${body}</testsuite>`);
  return expectSameFigures(reports, (report) => report.replaceAll('<testcase ', '<testcase  '));
});

it('takes the headers of JUnit alike', () => {
  const suite = fc
    .tuple(
      fc.constantFrom('name="a"', 'name="pytest"', 'errors="0" hostname="b"', 'failures="0"', 'skipped="1"'),
      fc.constantFrom(' tests="1"', ' tests="3"', ' tests="3" time="1"', ''),
      mostly('', ' failures="1"', ' errors="01"', ' tests="9"'),
      someOf(PASSED_CASES, 3),
      mostly('', '<error/>', '<system-out>'),
    )
    .map(([first, tests, last, cases, rest]) => `<testsuite ${first}${tests}${last}>${cases}${rest}</testsuite>`);
  const reports = fc
    .tuple(listOf(suite, 4), fc.boolean())
    .map(([suites, hasRoot]) => (hasRoot || !suites ? `<testsuites>${suites}</testsuites>` : suites));
  return expectSameFigures(reports, (report) => report.replaceAll('<testsuite ', '<testsuite  '), 0.5);
});

it.each([
  ['skips, if there is no case', '', 'skipped="1"', { passed: 2, skipped: 1 }],
  ['an error that no case shows', '<testcase name="a"/>', 'errors="1"', { passed: 1, failed: 1 }],
])("takes from a later suite's header %s", async (_, cases, attribute, expected) => {
  const suites = `<testsuite tests="1">${cases}</testsuite><testsuite tests="2" ${attribute}></testsuite>`;
  expect(await figures(`<testsuites>${suites}</testsuites>`)).toMatchObject(expected);
});

it('checks that the tags between two classes nest', async () => {
  const classes = '<other><lines></lines></class><class><methods/><lines></lines></other>';
  expect(await figures(`<coverage line-rate="1">${classes}</coverage>`)).toContain('stands where </other> should');
});

it.each([
  [997, expect.objectContaining({ failed: 1 })],
  [998, expect.stringContaining('nested deeper')],
])('keeps the limit on nesting for a failure below %i other elements', async (depth, expected) => {
  const nested = `${'<a>'.repeat(depth)}<testcase name="a"><failure/></testcase>${'</a>'.repeat(depth)}`;
  expect(await figures(`<testsuite>${nested}</testsuite>`)).toEqual(expected);
});

it('counts every case of a report that is longer than one text', async () => {
  const report = `<testsuite>${'<testcase name="a"/>\n'.repeat(10_000)}</testsuite><testcase name="after the root"/>`;
  expect(await figures(report, { chunkSize: 1 << 20 })).toMatchObject({ passed: 10_000 });
});

it('calls a path plain only if there is nothing to change in it', () => {
  const parts = fc.constantFrom('a', 'b.ts', '/', '/', '.', '..', '\\', 'c:', ' ', 'é', 'site-packages/');
  const paths = fc.array(parts, { maxLength: 4 }).map((chosen) => chosen.join(''));
  const plainPaths = paths.filter((path) => endOfPlainPath(Buffer.from(path), 0, path.length) === path.length);
  const property = fc.property(plainPaths, (path) => {
    expect(Buffer.from(workspacePath(path).path)).toEqual(Buffer.from(path, 'latin1'));
  });
  fc.assert(property, RUNS);
});
