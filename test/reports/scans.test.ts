import { describe, expect, it } from 'vitest';
import { mergeComponents } from '../../src/reports/merge/components.js';
import { mergeFindings } from '../../src/reports/merge/findings.js';
import { jsonLines, sarif } from './builders.js';
import { figures, readAll, readOne } from './files.js';
import { SAMPLES } from './samples.js';

/** The severity of each finding that the files have together. */
async function severities(...contents) {
  const reports = await readAll(Object.fromEntries(contents.map((content, index) => [`out/${index}`, content])));
  expect(reports.map(({ kind }) => kind)).toEqual(contents.map(() => 'findings'));
  return mergeFindings(reports, 'auto')
    .flatMap(({ scan }) => Object.entries(scan.counts).flatMap(([severity, count]) => Array(count).fill(severity)))
    .sort();
}

const result = (ruleId, uri, startLine = 1, text = 'in other words') => ({
  ruleId,
  message: { text },
  locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine } } }],
});

describe('SARIF', () => {
  it.each([
    [{ 'security-severity': 'CRITICAL', tags: ['LOW'] }, 'critical'],
    [{ 'security-severity': '5.0', tags: ['LOW'] }, 'medium'],
    [{ 'security-severity': 'null', tags: ['security', 'LOW'] }, 'low'],
    [{ 'security-severity': '0.0', tags: ['UNKNOWN'] }, 'unknown'],
    [{ tags: ['LOW CONFIDENCE'] }, 'high'],
  ])('rates an error whose rule has %j as %s', async (properties, severity) => {
    const document = sarif('Scanner', [{ ruleId: 'r', level: 'error' }], [{ id: 'r', properties }]);
    expect(await severities(document)).toEqual([severity]);
  });

  it('reads its words in capitals', async () => {
    const closed = [{ kind: 'PASS' }, { baselineState: 'Absent' }, { suppressions: [{ status: 'ACCEPTED' }] }];
    expect(await severities(sarif('Scanner', [{ kind: 'FAIL', level: 'ERROR' }, ...closed]))).toEqual(['high']);
  });

  it.each([
    ['SpotBugs', 3, false],
    ['SpotBugs', 5, true],
    ['Scanner', 3, true],
  ])('takes an unsuccessful %s that exits with %i for failed: %s', async (tool, exitCode, failed) => {
    const { scans } = await readOne(sarif(tool, [], [], { invocations: [{ executionSuccessful: false, exitCode }] }));
    expect(scans).toMatchObject([{ failed }]);
  });

  it('leaves out what govulncheck finds is never called', async () => {
    const results = ['error', 'warning', 'note'].map((level) => ({ level }));
    expect(await severities(sarif('govulncheck', results))).toEqual(['high']);
  });

  it('reads version 1, which counts once beside version 2', async () => {
    const name = 'Microsoft (R) Visual C# Compiler';
    const locations = [{ resultFile: { uri: 'file:///p/A.cs', region: { startLine: 5 } } }];
    const results = [
      { ruleId: 'CS0169', level: 'warning', message: 'unused', locations },
      { ruleId: 'CS5001' },
      { ruleId: 'CS0169', suppressionStates: ['suppressedInSource'] },
      { ruleId: 'CS0169', level: 'pass' },
    ];
    const old = { version: '1.0.0', runs: [{ tool: { name }, results, rules: { CS5001: { defaultLevel: 'error' } } }] };
    expect((await readOne(old)).scans).toMatchObject([{ topic: 'lint' }]);
    expect(await severities(old, sarif(name, [result('CS0169', 'file:///p/A.cs', 5, 'unused')]))).toEqual([
      'high',
      'medium',
    ]);
  });
});

describe('own formats', () => {
  const vector = (score) => ({ severity: [{ score }], database_specific: { severity: 'LOW' } });

  it.each([
    [[vector('CVSS:3.1/AV:N/AC:L/PR:N/UI:N/S:U/C:H/I:H/A:H'), vector('AV:N/AC:L/Au:N/C:N/I:N/A:P')], 'critical'],
    [[vector('AV:N/AC:L/Au:N/C:N/I:N/A:P')], 'medium'],
    [[vector('negligible'), { database_specific: { severity: 'MODERATE' } }], 'medium'],
    [[{}], 'unknown'],
  ])('osv-scanner without a score is rated by its advisories %#', async (advisories, severity) => {
    const vulnerabilities = advisories.map((advisory, index) => ({ id: `A${index}`, ...advisory }));
    const packages = [{ vulnerabilities, groups: [{ ids: ['A0', 'A1'] }] }];
    expect(await severities({ results: [{ packages }] })).toEqual([severity]);
  });

  it("ESLint's counts beat its list, also with metadata around them", async () => {
    const results = [{ filePath: 'a.js', messages: [], errorCount: 1, warningCount: 1 }];
    expect(await severities({ results, metadata: {} })).toEqual(['high', 'medium']);
  });

  it.each([
    '<checkstyle version="5.0"/>',
    '<checkstyle>\n</checkstyle>',
    { errors: [], paths: { scanned: [] }, results: [] },
  ])('reads the clean %j', async (content) => {
    expect(await figures(content)).toMatchObject({ high: 0 });
  });

  it('Snyk counts a vulnerability once in each project', async () => {
    const project = (displayTargetFile) => ({ ...JSON.parse(SAMPLES.snyk[0]), displayTargetFile, applications: [] });
    expect(await severities([project('a/pom.xml'), project('b/pom.xml')])).toEqual(['high', 'high']);
  });

  it.each([
    ['Semgrep', { errors: [{ level: 'error' }], paths: { scanned: [] }, results: [] }],
    ['Snyk', [JSON.parse(SAMPLES.snyk[0]), { ok: false, error: 'Could not resolve', path: 'b' }]],
    ['Yarn', jsonLines({ type: 'warning' }, { type: 'error', data: 'https://example.com/security/audits: 503' })],
  ])('knows a failed scan by %s', async (_, content) => {
    expect(await figures(content)).toMatchObject({ scanFailed: true });
  });

  it.each([
    ["xeol's matches", { matches: [{ Cycle: {}, artifact: {} }], source: { target: '.' } }],
    ["xeol's clean report", { matches: [], descriptor: { name: 'xeol' } }],
    ['a statement of vulnerabilities', { bomFormat: 'CycloneDX', vulnerabilities: [{ id: 'CVE-2026-1' }] }],
    ['the same in XML', '<bom xmlns="http://cyclonedx.org/schema/bom/1.5"><vulnerabilities></vulnerabilities></bom>'],
    ['a bill of parts', '<bom><components><component/></components></bom>'],
    ["secretlint's report", [{ filePath: 'a', messages: [] }]],
    ["Checkstyle's settings", '<checkstyle><module name="Checker"/></checkstyle>'],
    ['empty lists of any tool', { errors: [], results: [] }],
    ['some other analysis', '<analysis><dependencies/></analysis>'],
    ["Snyk's scan of settings", { vulnerabilities: [], dependencyCount: 0, ok: true, infrastructureAsCodeIssues: [] }],
    ["another of Yarn's errors", jsonLines({ type: 'error', data: 'No lockfile' })],
    ['an example after an apostrophe', `The \`-f\` flag isn't needed:\n\n\`\`\`json\n${SAMPLES.sarif[0]}\`\`\`\n`],
  ])('leaves out %s', async (_, content) => {
    expect(await readOne(content)).toBeUndefined();
  });
});

describe('one run in two formats', () => {
  const checkstyle = (name, source, message = 'm') =>
    `<checkstyle><file name="${name}"><error line="3" severity="error" source="${source}" message="${message}"/></file></checkstyle>`;

  it.each([
    ['eslint-json', sarif('ESLint', [result('no-undef', 'file:///p/src/a.js', 3)])],
    ['eslint-json', checkstyle('/p/src/a.js', 'eslint.rules.no-undef')],
    ['eslint-json', checkstyle('src/a.js', 'eslint.rules.no-undef')],
    ['semgrep-json', sarif('Semgrep OSS', [result('js.eval', 'src/a.js')])],
    [
      'snyk',
      sarif('Snyk Open Source', [result('SNYK-JS-A-1', 'package.json'), result('snyk:lic:npm:c', 'package.json')]),
    ],
    ['dependency-check', sarif('dependency-check', [result('CVE-2026-1', 'file:///m2/a.jar')])],
    ['dependency-check', SAMPLES['dependency-check xml'][0]],
  ])('%s counts once, case %#', async (format, other) => {
    const [sample] = SAMPLES[format];
    expect(await severities(sample, other)).toEqual(await severities(sample));
  });

  it.each([
    ['the same rule', checkstyle('a.kt', 'detekt.MagicNumber'), 1],
    ['the same message', checkstyle('a.kt', '', 'Name it'), 1],
    ['another rule', checkstyle('a.kt', 'standard:indent'), 2],
    ['another file', checkstyle('b.kt', 'detekt.MagicNumber'), 2],
  ])("Checkstyle's format with %s on the same line", async (_, xml, count) => {
    const other = sarif('detekt', [result('detekt.style.MagicNumber', 'a.kt', 3, 'Name it')]);
    expect(await severities(xml, other)).toHaveLength(count);
  });

  it('CycloneDX counts once as XML and as JSON', async () => {
    const components = [{ purl: 'pkg:npm/a@1' }, { group: 'g', name: 'b', version: '2' }];
    const reports = await readAll({ xml: SAMPLES['cyclonedx-xml'][0], json: { bomFormat: 'CycloneDX', components } });
    expect(mergeComponents(reports, 'auto')).toBe(2);
  });
});
