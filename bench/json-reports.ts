// Large JSON reports, shaped like those of the tools. The same arguments give the same bytes.
import { closeSync, openSync, writeSync } from 'node:fs';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const byIndex = (items: unknown[]): object => ({ ...items });
const span = (line: number): object => ({ start: { line, column: 2 }, end: { line: line + 1, column: 31 } });
const hitsOf = (line: number): number => (line % 5 === 0 ? 0 : (line * 13) % 120);

const LINES = range(200).map((index) => index + 1);
const HIT = LINES.filter((line) => hitsOf(line) > 0);
const everyNth = (step: number): number[] => LINES.filter((line) => line % step === 1);

const istanbulFile = {
  path: '/src/NAME.ts',
  statementMap: byIndex(LINES.map(span)),
  fnMap: byIndex(everyNth(8).map((line) => ({ name: `handler${line}`, decl: span(line), loc: span(line), line }))),
  branchMap: byIndex(everyNth(6).map((line) => ({ loc: span(line), type: 'if', locations: [span(line), span(line)] }))),
  s: byIndex(LINES.map(hitsOf)),
  f: byIndex(everyNth(8).map(hitsOf)),
  b: byIndex(everyNth(6).map((line) => [hitsOf(line), 0])),
};

const llvmFile = {
  filename: '/src/NAME.rs',
  segments: LINES.flatMap((line) => [
    [line, 5, hitsOf(line), true, true, false],
    [line, 30, 0, false, false, false],
  ]),
  summary: { lines: { count: LINES.length, covered: HIT.length } },
};

const pythonFile = {
  executed_lines: HIT,
  missing_lines: LINES.filter((line) => hitsOf(line) === 0),
  summary: { covered_lines: HIT.length, num_statements: LINES.length },
  contexts: Object.fromEntries(HIT.map((line) => [line, [`tests/test_NAME.py::test_case_${line % 7}|run`]])),
};

const place = (line: number): object => ({
  physicalLocation: { artifactLocation: { uri: 'src/NAME.ts' }, region: { startLine: line, startColumn: 3 } },
});
const sarifResult = {
  ruleId: 'js/sql-injection',
  level: 'error',
  message: { text: 'This query depends on a value that a user gives.' },
  locations: [place(1)],
  codeFlows: [{ threadFlows: [{ locations: everyNth(8).map((line) => ({ location: place(line) })) }] }],
};

interface Writer {
  header: string;
  /** One file or finding. `NAME` stands for its name. */
  item: string;
  footer(count: number): string;
  /** What `inspect --json` prints if it read them all. */
  inspected(count: number): string;
}

const covered = (count: number): string => `"covered": ${count * HIT.length},`;

export const JSON_WRITERS: Record<string, Writer> = {
  istanbul: {
    header: '{',
    item: `"/src/NAME.ts":${JSON.stringify(istanbulFile)}`,
    footer: () => '}',
    inspected: covered,
  },
  'llvm-cov': {
    header: '{"data":[{"files":[',
    item: JSON.stringify(llvmFile),
    footer: (count) => `],"totals":{"lines":{"count":${count * LINES.length},"covered":${count * HIT.length}}}}]}`,
    inspected: covered,
  },
  'coverage.py': {
    header: '{"meta":{"branch_coverage":false},"files":{',
    item: `"src/NAME.py":${JSON.stringify(pythonFile)}`,
    footer: (count) => `},"totals":{"covered_lines":${count * HIT.length},"num_statements":${count * LINES.length}}}`,
    inspected: covered,
  },
  SARIF: {
    header: '{"version":"2.1.0","runs":[{"tool":{"driver":{"name":"CodeQL"}},"results":[',
    item: JSON.stringify(sarifResult),
    footer: () => ']}]}',
    inspected: (count) => `"high": ${count},`,
  },
};

/** Writes a report of at least `mb` megabytes, and returns what `inspect --json` prints of it. */
export function writeJsonReport(path: string, { header, item, footer, inspected }: Writer, mb: number): string {
  const file = openSync(path, 'w');
  let count = 0;
  for (let size = writeSync(file, header); size < mb * 1024 * 1024; count++) {
    size += writeSync(file, `${count > 0 ? ',' : ''}${item.replaceAll('NAME', `Module${count}`)}`);
  }
  writeSync(file, footer(count));
  closeSync(file);
  return inspected(count);
}
