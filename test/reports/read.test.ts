import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readReports } from '../../src/reports/read.js';
import { isRecord } from '../../src/support/json.js';
import { cobertura, goEvents, junit, lcov, sarif } from './builders.js';
import { figures, memoryFile, readAll, readOne } from './files.js';
import { EVERY_FORMAT, JACOCO_HEADER, SAMPLES } from './samples.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const LCOV = lcov({ 'a.js': { 1: 1 } });
const MB = 1024 * 1024;

describe('files as people have them', () => {
  it.each([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['UTF-16', (text) => utf16(`\uFEFF${text}`)],
    ['big-endian UTF-16', (text) => utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a mark', utf16],
    ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['spaces at the ends of lines', (text) => text.replaceAll('\n', ' \n')],
    ['no last newline', (text) => text.trimEnd()],
    ['blank lines around it', (text) => `\n\n${text}\n\n`],
    ['gzip', (text) => gzipSync(text)],
    ['gzip around UTF-16', (text) => gzipSync(utf16(`\uFEFF${text}`))],
    ['log lines before it', (text) => `> app@1.0.0 test\n[INFO] {started: \`a\` in \`b'\n{"level":30}\n${text}`],
  ])('reads every format with %s, in chunks of any size', async (_, change) => {
    for (const { name: format, sample, expected } of EVERY_FORMAT) {
      for (const chunkSize of [3, 4096])
        expect(await figures(change(sample), { chunkSize })).toEqual({ format, ...expected });
    }
  });

  it.each(['mocha-json', 'junit'])('reads %s between long logs', async (format) => {
    const [sample, expected] = SAMPLES[format];
    const log = 'GET /health <- 200\n'.repeat(10_000);
    expect(await figures(log + sample + log)).toEqual({ format, ...expected });
  });

  it.each([7, 100, 65_536])('counts long lcov alike in chunks of %i bytes', async (chunkSize) => {
    const endings = ['0\n', '10\n', '3\r\n', '00\r', '1,c2hh\n', '-1\n'];
    const lines = Array.from({ length: 600 }, (_, index) => `DA:${index + 1},${endings[index % 6]}`);
    const content = `SF:a.c\n${lines.join('')}end_of_record`;
    expect(await figures(content, { chunkSize })).toMatchObject({ covered: 300, total: 600 });
  });

  it('recognises JSON whose telling key comes after the first bytes', async () => {
    const results = Array.from({ length: 5000 }, () => ({ level: 'note', ruleId: 'E501' }));
    const { scans } = await readOne({ runs: [{ results, tool: { driver: { name: 'ruff' } } }], version: '2.1.0' });
    expect(scans).toMatchObject([{ topic: 'lint', counts: { low: 5000 } }]);
  });

  describe.each(EVERY_FORMAT.filter(({ syntax }) => syntax === 'json'))('$name', ({ name, sample, expected }) => {
    it('is read with its keys sorted', async () => {
      const sorted = (_, value) => (isRecord(value) ? Object.fromEntries(Object.entries(value).sort()) : value);
      expect(await figures(JSON.stringify(JSON.parse(sample), sorted))).toEqual({ format: name, ...expected });
    });

    it('is read when its first bytes tell nothing', async () => {
      // These are maps of files or suites, so a key of any other kind can only be inside one.
      const isMap = /^istanbul|resultset/.test(name);
      const padding = `"note": "${'x'.repeat(100_000)}",`;
      const content = sample.replace(isMap ? /: \{/ : '{', (opening) => opening + padding);
      expect(await figures(content)).toEqual({ format: name, ...expected });
    });
  });
});

describe('other files', () => {
  it.each([
    ['an empty file', ''],
    ['a binary', Buffer.concat([Buffer.from('\x7fELF\0\0\0\n'), Buffer.from(LCOV)])],
    ['HTML', `<!DOCTYPE html><html><pre>\n${LCOV}</pre></html>`],
    ['package.json', { name: 'a', version: '2.1.0', dependencies: {}, files: ['dist'] }],
    ['an endpoint', { schemaVersion: 1, label: 'coverage', message: '80%' }],
    ['a manifest', { formatVersion: 1, files: ['a.json'], badges: { coverage: { message: '80%' } } }],
    ['an error from some API', { error: { code: 404, message: 'Not found' } }],
    ['other XML with a known root', '<report><title>Sales</title></report>'],
    ["PHPUnit's settings", '<phpunit><testsuites><testsuite name="unit"/></testsuites></phpunit>'],
    ['prose', 'SF: a city\nok\nthat was all\nok 1 more thing\nmode: set\nof mind\n'],
    ["go test's plain output", 'ok  \texample.com/a\t0.1s\nok  \texample.com/b\t0.1s\n'],
    ['an example in Markdown', `# Usage\n\n\`\`\`json\n${SAMPLES.sarif[0]}\`\`\`\n`],
    ['a fixture in source code', `const fixture = \`\n${LCOV}\`;\n`],
    ['a fixture in Python', `REPORT = """TN:\n${LCOV}"""\n`],
    ['notes that end like a record', 'Offices\nSF: San Francisco\n'],
    ['an indented example', `Usage\n\n.. code:: xml\n\n    ${junit([['a', 'passed']])}\n`],
    ["a benchmark's figures", { generated_at: '2026', errors: [], metrics: { p95: 12 } }],
    ['a long source map', { version: 3, mappings: 'AAAA;'.repeat(20_000), sourcesContent: [SAMPLES.sarif[0]] }],
    ['a here-document', `cat <<EOF\n${SAMPLES.junit[0]}EOF\n`],
  ])('leaves out %s', async (_, content) => {
    expect(await readOne(content)).toBeUndefined();
  });

  it('reads only the beginning of a large one', async () => {
    let read = 0;
    async function* open() {
      for (;;) {
        read += 65_536;
        yield Buffer.alloc(65_536, 'a log line\n');
      }
    }
    expect(await readReports([{ path: 'log', size: 9000 * MB, open }])).toEqual([]);
    expect(read).toBeLessThan(2 * MB);
  });
});

describe('bad reports', () => {
  it.each([
    [LCOV.replace('end_of_record\n', ''), 'cut short: its last record has no end_of_record'],
    [`SF:a\nDA:1,1\n${LCOV}`, 'cut short: a record has no end_of_record'],
    [LCOV.replace('DA:1,1', 'DA:1,many'), '"DA:1,many" is not a line number and its hits'],
    ['SF:a\nLF:2\nLH:3\nend_of_record', 'it claims that 3 of 2 lines are covered'],
    ['<testsuite><testcase>', 'cut short: <testcase> is never closed'],
    ['<testsuite name="a', 'cut short: it ends before its first tag does'],
    ['<?xml version="1.0" ?>\n<coverage version="7.6" timesta', 'cut short: it ends before its first tag does'],
    ['<report name="app"><group name="core">', 'cut short: <group> is never closed'],
    ['# Subtest: a\n    ok 1 - b\n    1..1\nok 1 - a\n', 'cut short: it has no plan'],
    ['1..3\nnot o', 'cut short: it plans 3 tests and has 0'],
    ['<testsuite><testcase></testsuite>', '"</testsuite>" stands where </testcase> should'],
    ['<testsuite><testcase name=a/></testsuite>', 'is not valid XML'],
    ['<testsuite/>\n<testsuite/>', 'a second <testsuite> follows the first'],
    [cobertura({ a: { 1: 'x' } }), '"hits" of <line> is "x", not a number'],
    ['<coverage><project/></coverage>', '<project> has no <metrics>'],
    ['mode: set\na.go:1.1,2.2 3', 'is not a block and its counts'],
    [`${JACOCO_HEADER}a,b,C,1,2`, 'lacks some of its counts'],
    ['1..3\nok 1\n', 'cut short: it plans 3 tests and has 1'],
    ['TAP version 14\nok 1\n', 'cut short: it has no plan'],
    [goEvents(['start'], ['pass', 'A']), 'cut short: the package p has no verdict'],
    ['{"auditReportVersion": 2, "metadata": {', 'cut short: the JSON is never closed'],
    ['{"auditReportVersion": 2, "metadata": {},}', 'not valid JSON'],
    ['{"auditReportVersion": 2}', '"metadata.vulnerabilities" is missing'],
    [SAMPLES.grype[0].repeat(2), 'a second report follows the first'],
    [sarif('CodeQL', 'none'), '"results" is missing or not a list'],
    [sarif('CodeQL', [7]), 'is not an object'],
    [gzipSync(LCOV).subarray(0, -4), 'cut short: the gzip data ends early'],
    [`<testsuite>${'<a>'.repeat(1000)}`, 'limit of 1,000 levels'],
    [`{"bomFormat":"CycloneDX","a":${'['.repeat(100_000)}`, 'limit of 1,000 levels'],
  ])('names problem %#', async (content, problem) => {
    expect(await figures(content)).toContain(problem);
  });

  it.each([
    [LCOV, 2049, 'limit of 2 GB'],
    [SAMPLES.sarif[0], 257, 'limit of 256 MB'],
  ])('refuses a report by its size', async (content, mb, problem) => {
    const [report] = await readReports([{ ...memoryFile('big', content), size: mb * MB }]);
    expect(report.problem).toContain(problem);
  });

  it('never expands an entity', async () => {
    const doctype = '<!DOCTYPE testsuite [<!ENTITY a "<testcase/>"><!ENTITY b SYSTEM "cases.xml">]>';
    expect(await figures(`${doctype}<testsuite>&a;&b;<testcase name="&a;"/></testsuite>`)).toMatchObject({ passed: 1 });
  });

  it.each([
    ['report', JSON.stringify(sarif('ESLint')), 'lint'],
    ['report', JSON.stringify(sarif('Grype')), 'supply-chain'],
    ['report', JSON.stringify(sarif('Trivy', [], [{ name: 'Misconfiguration' }])), 'security'],
    ['report', '{"$schema":"sarif-1.0.0","runs":[{"tool":{"name":"Microsoft (R) Visual C# Compiler","a":1}}]}', 'lint'],
    ['out/ruff.sarif', '{"runs":[{"results":[{"ruleId":"E1"},{"ruleId":"E2"}]}]}', 'lint'],
    ['report', '{"SchemaVersion":2,"ArtifactName":".","Results":[{"Class":"config","Target":"a"}]}', 'security'],
  ])('charges a cut-off scan to its own badge', async (path, text, topic) => {
    expect(await readOne(text.slice(0, -3), { path })).toMatchObject({ kind: 'invalid', topic });
  });

  it('lets a file that fails while being read cost only itself', async () => {
    async function* open() {
      yield Buffer.from(LCOV);
      throw new Error('invalid checksum');
    }
    const reports = await readReports([{ path: 'b', size: LCOV.length, open }, memoryFile('a', LCOV)]);
    expect(reports).toMatchObject([
      { kind: 'coverage' },
      { kind: 'invalid', topic: 'coverage', problem: expect.stringContaining('invalid checksum') },
    ]);
  });
});

describe('several files', () => {
  it('returns copies too, sorted by path, and keeps no detail for a sole report', async () => {
    const reports = await readAll({ c: junit([['a', 'passed']]), b: LCOV, a: LCOV });
    expect(reports.map(({ file }) => file.path)).toEqual(['a', 'b', 'c']);
    expect(reports.map(({ sources, detail }) => sources ?? detail)).toEqual([undefined, undefined, undefined]);
  });
});
