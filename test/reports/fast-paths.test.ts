// Each report is read twice: as it is, and with other white space, which keeps every line from its fast path.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isPlainPath, workspacePath } from '../../src/reports/workspace-path.js';
import { figures } from './files.js';

const RUNS = { seed: 1, numRuns: 150 };

const chunkSize = fc.constantFrom(41, 1 << 16);
const someOf = (parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 25, size: 'max' }).map((chosen) => chosen.join('\n'));

function expectSameFigures(reports, slowed) {
  const property = fc.asyncProperty(reports, chunkSize, async (report, chunkSize) => {
    const expected = await figures(slowed(report));
    expect(expected).toHaveProperty('format');
    expect(await figures(report, { chunkSize })).toEqual(expected);
  });
  return fc.assert(property, RUNS);
}

it('counts the lines, branches and functions of lcov alike', () => {
  const lines = someOf([
    ...['1,0', '2,10', '3,00', '4,0,7', '5,-1', '6,1e3', 'null,1'].map((rest) => `DA:${rest}`),
    ...['0,0,-', '0,1,20', '1,1,0', 'e0,a > b,3', '1,1,-4', '1,1,3-', '1,1,'].map((rest) => `BRDA:7,${rest}`),
    ...['FN:1,a', 'FN:1,9,é\tb', 'FN:c', 'FNDA:0,a', 'FNDA:10,a', 'FNDA:-1,a', 'FNDA:,a', 'FNDA:2', 'FNF:3', 'BRH:1'],
  ]);
  const reports = fc
    .tuple(lines, fc.constantFrom('\n', '\r\n', '\r'))
    .map(([body, ending]) => `TN:\nSF:a.js\n${body}\nend_of_record\n`.replaceAll('\n', ending));
  return expectSameFigures(reports, (report) => report.replace(/\r\n?|\n/g, '\r'));
});

it('counts the lines and conditions of Cobertura alike', () => {
  const lines = [
    '<line number="1" hits="0"/>',
    '<line number="2" hits="10" branch="False" />',
    '<line number="3" hits="01" branch="false"/>',
    '<line number="4" hits="0" branch="true" condition-coverage="0% (0/4)"/>',
    '<line number="5" hits="2" branch="true" condition-coverage="50% (1/2)"/>',
    '<line number="6" hits="2" branch="true" condition-coverage="50% (3/2)"/>',
    '<line number="7" hits="1" branch="true" condition-coverage="50% (1/2)"><conditions/></line>',
    '<method><lines><line number="8" hits="1"/></lines></method>',
    '<!-- <line number="9" hits="1"/> -->',
  ];
  const reports = someOf(lines).map((body) => `<coverage line-rate="1"><class>${body}</class></coverage>`);
  return expectSameFigures(reports, (report) => report.replaceAll('<line ', '<line  '));
});

it('counts the cases of JUnit alike', () => {
  const cases = [
    '<testcase name="a" classname="A" time="1"/>',
    '<testcase classname="A" name="a/>b" />',
    '<testcase name="b">\n</testcase>',
    '<testcase time="1"/>',
    '<testcase name="c" status="notrun"/>',
    '<testcase name="d" time="1" result="skipped"></testcase>',
    '<testcase name="e"><failure/></testcase>',
    '<testcase name="f"><testcase name="g"/><failure/></testcase>',
    '<system-out><![CDATA[<testcase name="h"/>]]></system-out>',
    '<testsuite><property name="go.version"/><testcase name="i"/><testcase name="i"/></testsuite>',
  ];
  const reports = someOf(cases).map((body) => `<testsuite>${body}</testsuite>`);
  return expectSameFigures(reports, (report) => report.replaceAll('<testcase ', '<testcase  '));
});

it('counts every case of a report that is longer than one text', async () => {
  const report = `<testsuite>${'<testcase name="a"/>\n'.repeat(10_000)}</testsuite><testcase name="after the root"/>`;
  expect(await figures(report, { chunkSize: 1 << 20 })).toMatchObject({ passed: 10_000 });
});

it('calls a path plain only if there is nothing to change in it', () => {
  const parts = fc.constantFrom('a', 'b.ts', '/', '/', '.', '..', '\\', 'c:', ' ', 'é', 'site-packages/');
  const paths = fc.array(parts, { maxLength: 4 }).map((chosen) => chosen.join(''));
  const property = fc.property(paths.filter(isPlainPath), (path) => {
    expect(Buffer.from(workspacePath(path).path)).toEqual(Buffer.from(path, 'latin1'));
  });
  fc.assert(property, RUNS);
});
