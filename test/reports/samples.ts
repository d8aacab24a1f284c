import { FORMATS } from '../../src/reports/formats.js';
import { ctrf, dartEvents, dartTest, goEvents, jsonLines, sarif } from './builders.js';

const json = (value) => `${JSON.stringify(value, null, 1)}\n`;
const findings = (counts) => ({ critical: 0, high: 0, medium: 0, low: 0, unknown: 0, ...counts });
const lines = { covered: 2, total: 3 };
const branches = { branchesCovered: 1, branchesTotal: 2 };
const functions = { functionsCovered: 1, functionsTotal: 1 };
const tests = { passed: 2, failed: 1, skipped: 1 };
const at = (line) => ({ start: { line } });

export const JACOCO_HEADER =
  'GROUP,PACKAGE,CLASS,INSTRUCTION_MISSED,INSTRUCTION_COVERED,BRANCH_MISSED,BRANCH_COVERED,LINE_MISSED,LINE_COVERED,METHOD_MISSED,METHOD_COVERED\n';

const counters = `<counter type="LINE" missed="1" covered="2"/><counter type="BRANCH" missed="1" covered="1"/>
<counter type="METHOD" missed="0" covered="1"/>`;
const cloverMetrics =
  '<metrics statements="3" coveredstatements="2" conditionals="2" coveredconditionals="1" methods="1" coveredmethods="1" elements="6"/>';
const llvmSummary = {
  lines: { count: 3, covered: 2 },
  branches: { count: 2, covered: 1 },
  functions: { count: 1, covered: 1 },
};
const steps = (...statuses) => statuses.map((status) => ({ result: { status } }));
const pySummary = { covered_lines: 2, num_statements: 3, num_branches: 2, covered_branches: 1 };

/** One small report of each format, with what it says. Where two formats share a name, the second adds its syntax. */
export const SAMPLES = {
  lcov: [
    'TN:\nSF:src/café.js\nFN:1,f\nFNDA:4,f\nDA:1,4\nDA:2,0\nDA:3,10\nBRDA:1,0,0,4\nBRDA:1,0,1,-\nend_of_record\n',
    { ...lines, ...branches, ...functions },
  ],
  cobertura: [
    `<?xml version="1.0"?>
<!DOCTYPE coverage SYSTEM "http://example.com/coverage-04.dtd">
<coverage line-rate="0.66"><sources><source>/p</source></sources>
<packages><package><classes><class filename="café.py">
<methods><method name="f"><lines><line number="1" hits="1"/></lines></method></methods>
<lines><line number="1" hits="1" condition-coverage="50% (1/2)"/><line number="2" hits="0"/><line number="3" hits="9"/></lines>
</class></classes></package></packages></coverage>\n`,
    { ...lines, ...branches, ...functions },
  ],
  clover: [
    `<coverage generated="1"><project><file name="a.php">
<line num="1" type="method" count="1"/><line num="2" type="stmt" count="1"/><line num="3" type="stmt" count="0"/>
<line num="4" type="cond" truecount="3" falsecount="0"/><line num="4" type="stmt" count="3"/>
${cloverMetrics}</file>${cloverMetrics}</project>
<testproject><metrics statements="9" coveredstatements="9"/></testproject></coverage>\n`,
    { ...lines, ...branches, ...functions },
  ],
  'jacoco-xml': [
    `<report name="r"><sessioninfo id="s"/><package name="com/x">
<class name="com/x/A" sourcefilename="A.java"><method name="f" line="1">${counters}</method>${counters}</class>
<sourcefile name="A.java"><line nr="1" mi="0" ci="2" mb="1" cb="1"/><line nr="2" mi="1" ci="0"/><line nr="3" mi="1" ci="1"/>
${counters}</sourcefile>${counters}</package>${counters}</report>\n`,
    { ...lines, ...branches, ...functions },
  ],
  'jacoco-csv': [
    `${JACOCO_HEADER}"a, b",com.x,A,1,2,1,1,1,1,0,1\napp,com.x,A.Inner,0,1,0,0,0,1,0,0\n`,
    { ...lines, ...branches, ...functions },
  ],
  opencover: [
    `<CoverageSession>
<Summary numSequencePoints="3" visitedSequencePoints="2" numBranchPoints="2" visitedBranchPoints="1" numMethods="1" visitedMethods="1"/>
<Modules><Module><Summary numSequencePoints="9" visitedSequencePoints="9"/><Files><File uid="1" fullPath="C:\\p\\A.cs"/></Files>
<Method><FileRef uid="1"/><SequencePoint vc="1" sl="1"/><SequencePoint vc="0" sl="2"/><SequencePoint vc="1" sl="3"/>
<BranchPoint vc="1" sl="1"/><BranchPoint vc="0" sl="1"/></Method></Module></Modules></CoverageSession>\n`,
    { ...lines, ...branches, ...functions },
  ],
  'go-cover': ['mode: set\nx/a.go:1.2,3.4 2 0\nx/a.go:3.4,5.6 1 0\nx/a.go:1.2,3.4 2 1\nx/a.go:1.2,3.4 2 0\n', lines],
  'istanbul-final': [
    json({
      '/p/a.js': {
        path: '/p/a.js',
        statementMap: { 0: at(1), 1: at(1), 2: at(2), 3: at(3) },
        fnMap: { 0: { decl: at(1) } },
        branchMap: { 0: { loc: at(1) } },
        s: { 0: 0, 1: 1, 2: 0, 3: 5 },
        f: { 0: 1 },
        b: { 0: [1, 0] },
      },
    }),
    { ...lines, ...branches, ...functions },
  ],
  'istanbul-summary': [
    json({
      total: {
        lines: { ...lines, pct: 66.66 },
        statements: { covered: 9, total: 9 },
        branches: { covered: 1, total: 2 },
      },
    }),
    { ...lines, ...branches },
  ],
  'coveragepy-json': [
    json({
      meta: { branch_coverage: true },
      files: {
        'a.py': {
          executed_lines: [1, 2, 3],
          missing_lines: [4],
          executed_branches: [[2, 3]],
          missing_branches: [[2, 4]],
          functions: { f: { executed_lines: [3] }, '': { executed_lines: [2] } },
          summary: pySummary,
        },
      },
      totals: { ...pySummary, percent_covered: 60 },
    }),
    { ...lines, ...branches, ...functions },
  ],
  'simplecov-resultset': [
    json({
      RSpec: {
        coverage: {
          '/p/a.rb': {
            lines: [1, null, 0, 0],
            branches: { '[:if, 0, 1]': { '[:then, 1, 3]': 1, '[:else, 2, 4]': 0 } },
          },
        },
      },
      Minitest: { coverage: { '/p/a.rb': [0, null, 2, 0] } },
    }),
    { ...lines, ...branches },
  ],
  'simplecov-json': [
    json({
      meta: { simplecov_version: '0.22.0' },
      coverage: {
        'a.rb': {
          lines: [1, null, 'ignored', 0, 3],
          branches: [1, 0, 'ignored'].map((coverage) => ({ start_line: 1, coverage })),
        },
      },
    }),
    { ...lines, ...branches },
  ],
  'llvm-cov-json': [
    json({
      data: [
        {
          files: [
            {
              branches: [[1, 1, 1, 5, 1, 0]],
              filename: '/p/a.rs',
              segments: [
                [1, 1, 1, true, true, false],
                [2, 9, 0, true, true, false],
                [3, 2, 0, false, false, false],
              ],
              summary: llvmSummary,
            },
          ],
          totals: llvmSummary,
        },
      ],
      type: 'llvm.coverage.json.export',
    }),
    { ...lines, ...branches, ...functions },
  ],
  junit: [
    `<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="1"><testsuite name="outer" tests="1"><testcase name="café > tea"/>
<testsuite name="inner"><testcase name="b"><flakyFailure/><system-out><![CDATA[<testcase/><failure/>]]></system-out></testcase>
<testcase name="c"><failure/><error/></testcase><!-- <testcase/> --><testcase name="d"><skipped/></testcase></testsuite>
</testsuite></testsuites>\n`,
    tests,
  ],
  trx: [
    `<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010"><Results>
<UnitTestResult testName="rows" outcome="Failed"><InnerResults>
<UnitTestResult testName="row 1" outcome="Passed"/><UnitTestResult testName="row 2" outcome="Timeout"/></InnerResults></UnitTestResult>
<UnitTestResult testName="b" outcome="Passed"/><UnitTestResult testName="c" outcome="NotExecuted"/></Results></TestRun>\n`,
    tests,
  ],
  nunit3: [
    `<test-run total="9"><test-suite result="Failed"><test-case name="a" result="Passed"/><test-case name="b" result="Passed"/>
<test-case name="c" result="Failed" label="Error"/><test-case name="d" result="Inconclusive"/></test-suite></test-run>\n`,
    tests,
  ],
  xunit2: [
    `<assemblies><assembly test-framework="xUnit.net"><errors/><collection><test name="a" result="Pass"/><test name="b" result="Pass"/>
<test name="c" result="Fail"/><test name="d" result="Skip"/></collection></assembly></assemblies>\n`,
    tests,
  ],
  tap: [
    'TAP version 13\n    not ok 1 - inner\n    1..1\nok 1 - the TODO list\nok 2 - \\# SKIP\nnot ok 3\n  ---\n  ok: 1\n  ...\nnot ok 4 # TODO\n1..4\n',
    tests,
  ],
  'go-test-json': [
    goEvents(
      ['start'],
      ['run', 'A'],
      ['output', 'A'],
      ['pass', 'A/x'],
      ['pass', 'A'],
      ['fail', 'B'],
      ['skip', 'C'],
      ['fail'],
    ),
    tests,
  ],
  ctrf: [
    json(
      ctrf([
        ['a', 'passed'],
        ['b', 'passed'],
        ['c', 'failed'],
        ['d', 'skipped'],
      ]),
    ),
    tests,
  ],
  'jest-json': [
    json({
      numFailedTestSuites: 1,
      numTotalTests: 3,
      testResults: [
        {
          name: 'a.test.js',
          status: 'passed',
          assertionResults: [
            { fullName: 'a', status: 'passed' },
            { fullName: 'b', status: 'passed' },
            { fullName: 'd', status: 'todo' },
          ],
        },
        { name: 'does-not-load.test.js', status: 'failed', assertionResults: [] },
      ],
    }),
    tests,
  ],
  'mocha-json': [
    json({
      stats: { suites: 1, passes: 2, pending: 1, failures: 1 },
      pending: [{ fullTitle: 'd' }],
      failures: [{ fullTitle: 'c' }],
      passes: [{ fullTitle: 'a' }, { fullTitle: 'b' }],
    }),
    tests,
  ],
  'playwright-json': [
    json({
      config: {},
      suites: [
        {
          file: 'a.spec.ts',
          specs: [
            { title: 'pays', tests: [{ status: 'unexpected' }] },
            { title: 'ships', tests: [{ status: 'skipped' }] },
          ],
          suites: [
            {
              title: 'cart',
              file: 'a.spec.ts',
              specs: [{ title: 'adds', tests: [{ status: 'expected', projectName: 'firefox' }, { status: 'flaky' }] }],
            },
          ],
        },
      ],
      errors: [],
    }),
    tests,
  ],
  'dart-json': [
    dartEvents(
      [
        { suite: { id: 0, path: 'test/a_test.dart' }, type: 'suite' },
        ...dartTest(1, 'loading', { hidden: true }),
        ...dartTest(2, 'a'),
        ...dartTest(3, 'b'),
        ...dartTest(4, 'c'),
        ...dartTest(5, 'd', { skipped: true }),
        { testID: 4, type: 'error' },
      ],
      false,
    ),
    tests,
  ],
  'rspec-json': [
    json({
      examples: [
        { full_description: 'Cart a', status: 'passed', file_path: './spec/cart_spec.rb' },
        { full_description: 'Cart b', status: 'passed' },
        { full_description: 'Cart d', status: 'pending' },
      ],
      summary: { example_count: 3, errors_outside_of_examples_count: 1 },
    }),
    tests,
  ],
  nunit2: [
    `<test-results total="9"><test-suite result="Failure"><results><test-case name="App.Sums.A(1.5)" executed="True" success="True"/>
<test-case name="App.Sums.B" result="Success"/><test-case name="App.Sums.C" executed="False" result="NotRunnable"/>
<test-case name="App.Sums.D" executed="False"/></results></test-suite></test-results>\n`,
    tests,
  ],
  'cucumber-json': [
    json([
      {
        keyword: 'Feature',
        name: 'Cart',
        uri: 'cart.feature',
        elements: [
          { name: 'a', steps: steps('passed'), after: steps('passed') },
          { type: 'background', steps: steps('failed') },
          { name: 'c', steps: steps('skipped') },
          { name: 'b', type: 'scenario_outline', steps: [{}] },
          { name: 'b', steps: steps('passed') },
          { name: 'd', steps: steps('passed', 'undefined') },
        ],
      },
    ]),
    tests,
  ],
  'pytest-json': [
    json({
      created: 1.5,
      exitcode: 1,
      summary: { passed: 2, xfailed: 1, total: 3 },
      collectors: [{ nodeid: 'tests/a.py::Sums::c', outcome: 'failed' }, { outcome: 'passed' }],
      tests: [
        { nodeid: 'tests/a.py::Sums::a[x::y]', outcome: 'passed' },
        { nodeid: 'tests/a.py::Sums::b', outcome: 'passed' },
        { nodeid: 'tests/a.py::Sums::d', outcome: 'xfailed' },
      ],
    }),
    tests,
  ],
  sarif: [
    json(sarif('CodeQL', [{ level: 'error', message: { text: 'café "}' } }, {}])),
    findings({ high: 1, medium: 1 }),
  ],
  'eslint-json': [
    json([
      {
        filePath: '/p/src/a.js',
        messages: [
          { ruleId: 'no-undef', severity: 2, line: 3, column: 1, message: 'café is not defined' },
          { ruleId: 'semi', severity: 1, line: 4 },
        ],
        suppressedMessages: [{ ruleId: 'eqeqeq', severity: 2 }],
        errorCount: 1,
        warningCount: 1,
      },
      { filePath: '/p/src/b.js', messages: [], errorCount: 0, warningCount: 0 },
    ]),
    findings({ high: 1, medium: 1 }),
  ],
  checkstyle: [
    `<?xml version="1.0"?>
<checkstyle version="10.0"><file name="A.java"><error line="1" severity="error" source="a"/><error severity="WARNING"/>
<error severity="info"/><error severity="ignore"/></file><file name="B.java"><exception>at 1:1</exception></file></checkstyle>\n`,
    findings({ high: 2, medium: 1, low: 1 }),
  ],
  'semgrep-json': [
    json({
      results: [
        { check_id: 'js.eval', path: 'src/a.js', extra: { severity: 'ERROR' } },
        { check_id: 'b', extra: { severity: 'CRITICAL' } },
        { check_id: 'c', extra: { severity: 'INFO' } },
        { check_id: 'd', extra: { severity: 'WARNING', is_ignored: true } },
      ],
      errors: [{ level: 'error' }],
    }),
    findings({ critical: 1, high: 1, low: 1 }),
  ],
  'dependency-check': [
    json({
      reportSchema: '1.1',
      scanInfo: {},
      dependencies: [
        {
          fileName: 'a.jar',
          vulnerabilities: [{ name: 'CVE-2026-1', severity: 'moderate' }],
          suppressedVulnerabilities: [{ name: 'CVE-2026-2', severity: 'HIGH' }],
        },
        { fileName: 'b.jar' },
      ],
    }),
    findings({ medium: 1 }),
  ],
  'dependency-check xml': [
    `<analysis xmlns="https://example.com/dependency-check.4.1.xsd"><dependencies><dependency><fileName>a.jar</fileName>
<relatedDependencies><relatedDependency><fileName>c.jar</fileName></relatedDependency></relatedDependencies>
<vulnerabilities><vulnerability><name>CVE-2026-1</name><cvssV2><severity>LOW</severity></cvssV2><severity>Medium</severity></vulnerability>
<suppressedVulnerability><name>CVE-2026-2</name><severity>HIGH</severity></suppressedVulnerability></vulnerabilities>
</dependency></dependencies></analysis>\n`,
    findings({ medium: 1 }),
  ],
  snyk: [
    json({
      vulnerabilities: [
        { id: 'SNYK-JS-A-1', severity: 'high', from: ['a'] },
        { id: 'SNYK-JS-A-1', severity: 'high', from: ['b', 'a'] },
        { id: 'snyk:lic:npm:c', severity: 'medium', type: 'license' },
      ],
      ok: false,
      dependencyCount: 3,
      displayTargetFile: 'package.json',
      applications: [{ vulnerabilities: [{ id: 'SNYK-JS-D-2', severity: 'low' }] }],
    }),
    findings({ high: 1, low: 1 }),
  ],
  'yarn-audit': [
    jsonLines(
      { type: 'auditAdvisory', data: { resolution: { path: 'a>b' }, advisory: { severity: 'high', title: 'café' } } },
      { type: 'auditSummary', data: { vulnerabilities: { info: 0, low: 0, moderate: 2, high: 1, critical: 0 } } },
    ),
    findings({ high: 1, medium: 2 }),
  ],
  'npm-audit': [
    json({
      auditReportVersion: 2,
      metadata: { vulnerabilities: { info: 1, low: 1, moderate: 3, high: 0, critical: 1, total: 6 } },
    }),
    findings({ critical: 1, medium: 3, low: 2 }),
  ],
  'pip-audit': [
    json({
      dependencies: [
        { name: 'a', skip_reason: 'local' },
        { name: 'b', vulns: [{ id: 'PYSEC-1' }] },
      ],
    }),
    findings({ unknown: 1 }),
  ],
  'cargo-audit': [
    json({
      lockfile: { 'dependency-count': 3 },
      vulnerabilities: {
        list: [
          'CVSS:3.1/AV:N/AC:L/PR:N/UI:N/S:U/C:H/I:H/A:H',
          'CVSS:3.0/AV:N/AC:L/PR:N/UI:N/S:U/C:N/I:N/A:H',
          'CVSS:4.0/AV:N/AC:L/AT:N/PR:N/UI:N/VC:L/VI:N/VA:N/SC:N/SI:N/SA:N',
          'no vector',
          null,
        ].map((cvss) => ({ advisory: { cvss } })),
      },
      warnings: { unmaintained: [{}] },
    }),
    findings({ critical: 1, high: 1, medium: 1, unknown: 2 }),
  ],
  'osv-scanner': [
    json({
      results: [
        {
          source: { path: 'go.mod', type: 'lockfile' },
          packages: [
            {
              vulnerabilities: [{ id: 'A' }, { id: 'B' }, { id: 'C' }, { id: 'D' }],
              groups: [
                { ids: ['A', 'B'], max_severity: '7.5' },
                { ids: ['C'], max_severity: '' },
                { ids: ['D'], max_severity: '9.8', experimental_analysis: { D: { called: false } } },
              ],
            },
          ],
        },
      ],
    }),
    findings({ high: 1, unknown: 1 }),
  ],
  trivy: [
    json({
      SchemaVersion: 2,
      ArtifactName: '.',
      Results: [
        {
          Class: 'lang-pkgs',
          Vulnerabilities: [{ VulnerabilityID: 'CVE-2026-1', Severity: 'CRITICAL', Status: 'fixed' }],
        },
        {
          Class: 'config',
          Misconfigurations: [
            { Severity: 'LOW', Status: 'FAIL' },
            { Severity: 'HIGH', Status: 'PASS' },
          ],
        },
        { Class: 'license', Licenses: [{ Severity: 'HIGH' }] },
      ],
    }),
    findings({ critical: 1, low: 1 }),
  ],
  grype: [
    json({
      matches: ['Negligible', 'Unknown', 'High'].map((severity) => ({ vulnerability: { severity } })),
      descriptor: {},
    }),
    findings({ high: 1, low: 1, unknown: 1 }),
  ],
  bandit: [
    json({ errors: [], generated_at: '2026', metrics: { _totals: {} }, results: [{ issue_severity: 'MEDIUM' }] }),
    findings({ medium: 1 }),
  ],
  scorecard: [
    json({ repo: { name: 'r' }, scorecard: { version: '5' }, score: 5.8, checks: [{ score: -1 }] }),
    { score: 5.8 },
  ],
  cyclonedx: [
    json({ bomFormat: 'CycloneDX', metadata: { component: {} }, components: [{ components: [{}] }, {}] }),
    { components: 3 },
  ],
  'cyclonedx-xml': [
    `<bom xmlns="http://cyclonedx.org/schema/bom/1.6"><metadata><tools><components><component/></components></tools>
<component><name>app</name><components><component/></components></component></metadata>
<components><component><purl>pkg:npm/a@1</purl><pedigree><ancestors><component/></ancestors></pedigree>
<components><component><supplier><name>s</name></supplier><group>g</group><name>b</name><version>2</version></component></components>
</component><component type="file"/></components></bom>\n`,
    { components: 2 },
  ],
  spdx: [json({ spdxVersion: 'SPDX-2.3', files: [{}], packages: [{}, {}] }), { components: 2 }],
};

/** The product's own table with the samples, so a format that has none fails every test that uses this. */
export const EVERY_FORMAT = FORMATS.map(({ name, topic, syntax }) => {
  const [sample, expected] = SAMPLES[`${name} ${syntax}`] ?? SAMPLES[name];
  return { name, topic, syntax, sample, expected };
});
