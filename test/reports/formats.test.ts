import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mergeCoverage } from '../../src/reports/merge/coverage.js';
import { mergeTests } from '../../src/reports/merge/tests.js';
import { METRICS } from '../../src/reports/report.js';
import { cobertura, goEvents, sarif } from './builders.js';
import { figures, readAll, readOne } from './files.js';
import { EVERY_FORMAT, SAMPLES } from './samples.js';

describe.each(EVERY_FORMAT)('$name as $syntax', ({ name, topic, sample, expected }) => {
  it('is recognised and counted', async () => {
    expect(await figures(sample)).toEqual({ format: name, ...expected });
  });

  it('is in the manual', () => {
    expect(readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8')).toContain(`| \`${name}\` |`);
  });

  // An Istanbul summary with no files has nothing by which to tell two runs apart.
  if ((topic === 'coverage' || topic === 'tests') && name !== 'istanbul-summary') {
    it('gives the same figures when merged with a second run of the same', async () => {
      const reports = await readAll({ 'a/report': sample, 'b/report': `${sample}\n` });
      const alone = await readOne(sample);
      if (topic === 'tests') expect(mergeTests(reports, 'auto')).toEqual(alone.counts);
      else
        for (const metric of METRICS)
          expect(mergeCoverage(reports, metric, 'auto')?.ratio).toEqual(alone.totals[metric]);
    });
  }
});

describe('coverage', () => {
  const record = (lines) => `SF:a.c\n${lines}\nend_of_record\n`;

  it.each([
    ['lcov without summary lines', record('DA:1,1\nDA:2,1\nDA:3,1\nDA:4,1'), { covered: 4, total: 4 }],
    ['lcov with only summary lines', record('LF:21\nLH:0\nBRF:4\nBRH:1'), { covered: 0, total: 21, branchesTotal: 4 }],
    ['lcov with neither', `# comment\n${record('')}`, { covered: 0, total: 0 }],
    ['lcov whose summary is stale', record('DA:1,1\nLF:9\nLH:9'), { covered: 1, total: 1 }],
    [
      'lcov with odd counts',
      record('DA:1,1e+06\nDA:2,-1\nDA:3,0,c2hh\nDA:4,4294967296\nDA:5,0.0'),
      { covered: 2, total: 5 },
    ],
    [
      'lcov 2.2 functions',
      record('FNL:0,1,4\nFNA:0,1,f\nFNA:0,2,g\nFNL:1,7\nFNA:1,0,h'),
      { functionsCovered: 1, functionsTotal: 2 },
    ],
    [
      'lcov that claims more branches hit than found',
      record('BRDA:1,0,0,1\nBRDA:1,0,1,1\nBRDA:1,0,2,-\nBRF:1\nBRH:2\nDA:1,1'),
      { covered: 1, total: 1, branchesCovered: 2, branchesTotal: 3 },
    ],
    ['lcov with lines that a source map lost', record('DA:1,1\nDA:2,NaN\nDA:undefined,3'), { covered: 2, total: 3 }],
    ['lcov that repeats a path', record('DA:1,1\nDA:2,0') + record('DA:1,0\nDA:2,1'), { covered: 2, total: 2 }],
    ['lcov of two packages joined', record('DA:1,1\nDA:2,0') + record('DA:2,1\nDA:9,1'), { covered: 3, total: 4 }],
    [
      'lcov joined without a newline',
      `${record('DA:1,1').trim()}SF:b.c\nDA:1,0\nend_of_record`,
      { covered: 1, total: 2 },
    ],
    [
      "Cobertura's root before its lines",
      cobertura({ a: { 1: 1 } }, { root: 'lines-covered="5" lines-valid="7" branches-covered="0" branches-valid="0"' }),
      { covered: 5, total: 7, branchesCovered: 0, branchesTotal: 0 },
    ],
    [
      "Clover without the project's totals",
      '<coverage><project><file name="a"><line num="1" count="2"/><line num="2" count="0"/></file></project></coverage>',
      { covered: 1, total: 2 },
    ],
    [
      "JaCoCo without the report's totals",
      '<report><package><sourcefile name="A"><counter type="LINE" missed="1" covered="3"/></sourcefile></package></report>',
      { covered: 3, total: 4 },
    ],
    [
      'OpenCover without a summary',
      '<CoverageSession><File uid="1" fullPath="A"/><SequencePoint fileid="1" sl="4" vc="1"/></CoverageSession>',
      { covered: 1, total: 1 },
    ],
    ['a JaCoCo CSV with a total row', `${SAMPLES['jacoco-csv'][0]}Total,,,1,3,1,1,1,2,0,1\n`, { covered: 2, total: 3 }],
    ['a Go profile of no packages', 'mode: atomic\n', { covered: 0, total: 0 }],
    [
      'Go profiles joined',
      'mode: set\nC:\\a b.go:1.1,2.2 3 0\nmode: set\nC:\\a b.go:1.1,2.2 3 1\n',
      { covered: 3, total: 3 },
    ],
  ])('reads %s', async (_, content, expected) => {
    expect(await figures(content)).toMatchObject(expected);
  });
});

describe('tests', () => {
  const suite = (content) => `<testsuite tests="0">${content}</testsuite>`;

  it.each([
    ['a case with an error', suite('<testcase><error/></testcase>'), [0, 1, 0]],
    ['an error outside any case', suite('<error/><testcase/>'), [1, 1, 0]],
    ['a failure that is also skipped', suite('<testcase><failure/><skipped/></testcase>'), [0, 1, 0]],
    ['a disabled GoogleTest', suite('<testcase status="notrun"/><testcase status="run"/>'), [1, 0, 1]],
    ['repeated names', suite('<testcase name="a"/><testcase name="a"/>'), [2, 0, 0]],
    ['no tests', '<testsuites/>', [0, 0, 0]],
    ['a failure that only its status shows', suite('<testcase status="failed"/>'), [0, 1, 0]],
    ['JUnit with only a header', '<testsuite tests="9" failures="1" errors="2" skipped=""/>', [6, 3, 0]],
    [
      'JUnit with only headers, each of which leaves something out',
      '<testsuites tests="7" failures="1"><testsuite tests="3" skipped="2"/><testsuite tests="4"/></testsuites>',
      [4, 1, 2],
    ],
    ['NUnit with only a header', '<test-run total="6" failed="1" skipped="1" inconclusive="1"/>', [3, 1, 2]],
    [
      'xUnit with only headers',
      '<assemblies><assembly total="3" passed="2" failed="1"/><assembly total="1" skipped="1"/></assemblies>',
      [2, 1, 1],
    ],
    [
      'TRX with only its counters',
      '<TestRun><ResultSummary><Counters total="5" passed="2" failed="1" error="1"/></ResultSummary></TestRun>',
      [2, 2, 1],
    ],
    [
      'a TRX result without an outcome',
      '<TestRun runUser="a"><Results><UnitTestResult/></Results></TestRun>',
      [0, 1, 0],
    ],
    [
      'an xUnit clean-up error',
      '<assemblies timestamp="1"><assembly><errors><error/></errors></assembly></assemblies>',
      [0, 1, 0],
    ],
    ['TAP without a version', '1..2\nok 1\nok 2 # skip no network\n', [1, 0, 1]],
    ['TAP with its plan last', 'ok 1 - a\n# note\nnot ok 2 - b\n1..2\n', [1, 1, 0]],
    ['TAP with output between its lines', '1..2\nconnecting\nok 1 - a\nclosing\nok 2 - b\n', [2, 0, 0]],
    ['TAP that bails out', '1..9\nok 1\nBail out! no database\n', [1, 1, 0]],
    ['TAP that skips everything', '1..0 # SKIP\n', [0, 0, 0]],
    ['a Go rerun', goEvents(['fail', 'A'], ['fail'], ['run', 'A'], ['pass', 'A'], ['pass']), [1, 0, 0]],
    ['a Go package that fails by itself', goEvents(['pass', 'A'], ['fail']), [1, 1, 0]],
    ['a Go test that never ends', goEvents(['run', 'A'], ['fail']), [0, 1, 0]],
    ['a Go benchmark', goEvents(['run', 'BenchmarkA'], ['pass']), [0, 0, 0]],
    ['an older Go build failure', `FAIL\tq [build failed]\n${goEvents(['pass', 'A'], ['pass'])}`, [1, 1, 0]],
  ])('reads %s', async (_, content, [passed, failed, skipped]) => {
    expect(await figures(content)).toMatchObject({ passed, failed, skipped });
  });
});

describe('scans', () => {
  const scored = (score) => ({
    id: 'r',
    properties: { 'security-severity': score },
    defaultConfiguration: { level: 'error' },
  });
  const levelsOf = async (document) => {
    const { scans } = await readOne(document);
    return scans.flatMap(({ counts }) => Object.keys(counts).filter((level) => counts[level] > 0));
  };

  it.each([
    ['a score before a level', { ruleId: 'r', level: 'error' }, scored('9.1'), ['critical']],
    ["the rule's level when the score is none", { ruleId: 'r' }, scored('null'), ['high']],
    ["the result's level when the score is 0", { ruleId: 'r', level: 'note' }, scored(0), ['low']],
    ['warning when nothing says', { ruleId: 'other', ruleIndex: 0 }, scored('9.1'), ['medium']],
    ['a rule by index', { ruleIndex: 0 }, scored(3.9), ['low']],
    ["a sub-rule's parent", { ruleId: 'r/sub' }, scored(9), ['critical']],
    ['nothing for a suppressed result', { suppressions: [{ kind: 'inSource' }] }, {}, []],
    ['a result whose suppression was rejected', { suppressions: [{ status: 'rejected' }] }, {}, ['medium']],
    ['nothing for a result that is gone', { baselineState: 'absent' }, {}, []],
    ['nothing for a pass', { kind: 'pass' }, {}, []],
  ])('SARIF takes %s', async (_, result, rule, levels) => {
    expect(await levelsOf(sarif('Scanner', [result], [rule]))).toEqual(levels);
  });

  it("finds a rule in a SARIF tool's extensions", async () => {
    const tool = { driver: { name: 'CodeQL' }, extensions: [{}, { rules: [scored('9.8')] }] };
    expect(await levelsOf(sarif('', [{ rule: { index: 0, toolComponent: { index: 1 } } }], [], { tool }))).toEqual([
      'critical',
    ]);
  });

  it.each([
    ['lint', ['ESLint', 'ruff', 'clippy', 'golangci-lint', 'Hadolint', 'PMD', 'detekt', 'some-newlint']],
    ['supply-chain', ['Grype', 'Trivy', 'osv-scanner', 'Snyk Open Source', 'dependency-check', 'govulncheck']],
    ['security', ['CodeQL', 'Semgrep OSS', 'SnykCode', 'gitleaks', 'Checkov', 'zizmor', 'Unheard Of']],
    ['practices', ['Scorecard']],
  ])('knows the SARIF tools of %s', async (topic, tools) => {
    for (const tool of tools) expect((await readOne(sarif(tool))).scans).toMatchObject([{ tool, topic }]);
  });

  it("counts a linter's findings by level, and rates them by score", async () => {
    const document = sarif('Cppcheck', [{ ruleId: 'r', level: 'warning' }], [scored('9.9')]);
    expect(await levelsOf(document)).toEqual(['medium']);
    expect(await figures(document)).toMatchObject({ critical: 1, medium: 0 });
  });

  const vulnerable = { Target: 'b', Vulnerabilities: [{ Severity: 'HIGH' }] };

  it.each([
    ['a bare list whose first target is clean', [{ Target: 'a', Type: 'alpine' }, vulnerable]],
    ['a cluster', { ClusterName: 'c', Resources: [{ Kind: 'Role' }, { Kind: 'Pod', Results: [vulnerable] }] }],
  ])("reads Trivy's report of %s", async (_, document) => {
    expect(await figures(document)).toMatchObject({ format: 'trivy', high: 1 });
  });

  it("parts Trivy's vulnerabilities from the rest, and leaves out its licences", async () => {
    const rules = ['OsPackageVulnerability', 'Misconfiguration', 'Secret', 'License'].map((name) => ({
      id: name,
      name,
    }));
    const { scans } = await readOne(
      sarif(
        'Trivy',
        rules.map(({ id }) => ({ ruleId: id })),
        rules,
      ),
    );
    expect(scans.map(({ topic, counts }) => [topic, counts.medium])).toEqual([
      ['supply-chain', 1],
      ['security', 2],
    ]);
  });

  it.each([
    [undefined, ['supply-chain']],
    [[{ Class: 'config' }], ['security']],
    [
      [{ Class: 'os-pkgs' }, { Class: 'secret' }],
      ['supply-chain', 'security'],
    ],
  ])('says only what Trivy looked at in %j', async (Results, topics) => {
    const { scans } = await readOne({ SchemaVersion: 2, ArtifactName: '.', Results });
    expect(scans.map(({ topic }) => topic)).toEqual(topics);
  });

  it.each([
    ['SARIF', sarif('Scanner', [{}], [], { invocations: [{ executionSuccessful: false }] })],
    ['npm without a lockfile', { error: { code: 'ENOLOCK', summary: 'This command requires an existing lockfile.' } }],
    ['pnpm', { error: { code: 'ERR_PNPM_AUDIT_NO_LOCKFILE', message: 'No pnpm-lock.yaml found' } }],
    [
      'npm without a registry',
      { message: 'request to https://example.com/-/npm/v1/security/audits/quick failed', error: {} },
    ],
  ])('knows a failed scan by %s', async (_, document) => {
    expect(await figures(document)).toMatchObject({ scanFailed: true });
  });

  it("reads pnpm's audit", async () => {
    const document = { actions: [], advisories: {}, metadata: { vulnerabilities: { moderate: 2 } } };
    expect(await figures(document)).toMatchObject({ format: 'npm-audit', medium: 2 });
  });
});
