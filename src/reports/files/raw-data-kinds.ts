/** What a tool leaves behind that is no report yet, or is one for people only. */
export interface RawData {
  what: string;
  topic: 'coverage' | 'tests';
  /** The file's name and its first bytes must both match. */
  name: RegExp;
  content: RegExp;
  /** Found in the first bytes of a report of it. Without this, any report of the topic is one. */
  sources?: RegExp;
  command: string;
}

const PYTHON = /\.py[xi]?\b/;
const JVM = /\.(?:java|kt|scala|groovy)\b|jacoco|INSTRUCTION/i;
const JAVASCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)\b|"pct"/;
const NATIVE = /\.(?:[ch](?:c|pp|xx)?|mm?|rs|swift|f\d*)\b/i;
const DOTNET = /\.(?:cs|fs|vb|cpp|dll)\b|<CoverageSession/;
const GO = /\.go\b/;
const ANY = /(?:)/;

function data(what: string, name: RegExp, content: RegExp, sources: RegExp, command: string): RawData {
  return { what, topic: 'coverage', name, content, sources, command };
}

function html(tool: string, content: RegExp, sources: RegExp, command: string): RawData {
  return data(`${tool}'s HTML report`, /^index\.html?$|cover.*\.html?$/i, content, sources, command);
}

function results(what: string, name: RegExp, content: RegExp, command: string): RawData {
  return { what, topic: 'tests', name, content, command };
}

export const RAW_DATA: RawData[] = [
  data(
    "coverage.py's raw data",
    /cov/i,
    /^SQLite format 3.*coverage_schema|^!coverage\.py/s,
    PYTHON,
    'coverage xml (for several files, coverage combine first)',
  ),
  data(
    "JaCoCo's raw data",
    /\.(?:exec|ec)$/,
    /^.\xc0\xc0/s,
    JVM,
    'mvn jacoco:report, or gradle jacocoTestReport with xml.required = true',
  ),
  data(
    "LLVM's raw profile",
    /\.prof(?:raw|data)$/,
    ANY,
    NATIVE,
    'llvm-cov export -format=lcov (after llvm-profdata merge), or cargo llvm-cov report --lcov',
  ),
  data("gcov's raw data", /\.gcda$/, ANY, NATIVE, 'gcovr --cobertura coverage.xml, or lcov --capture'),
  data("V8's raw coverage", /^coverage-.*\.json$/, /^\{\s*"result":\s*\[/, JAVASCRIPT, 'c8 report --reporter=lcov'),
  data("Go's raw coverage", /^cov(?:meta|counters)\.\w{32}/, ANY, GO, 'go tool covdata textfmt -i=DIR -o=cover.out'),
  data(
    ".NET's binary coverage",
    /.\.coverage$/,
    /^.{0,127}\0/s,
    DOTNET,
    'dotnet-coverage merge -f cobertura -o coverage.xml FILE',
  ),
  html('coverage.py', />coverage\.py v\d/, PYTHON, 'coverage xml'),
  html('Istanbul', /<title>Code coverage report for /, JAVASCRIPT, 'nyc report --reporter=lcov, or the lcov reporter'),
  html('JaCoCo', /jacoco-resources\//, JVM, 'mvn jacoco:report, or gradle jacocoTestReport with xml.required = true'),
  html('LCOV', /<title>LCOV - /, ANY, 'lcov --capture --output-file lcov.info'),
  html('gcovr', /GCC Code Coverage Report/, NATIVE, 'gcovr --cobertura coverage.xml'),
  html('llvm-cov', /<h2>Coverage Report<\/h2><h4>Created/, NATIVE, 'llvm-cov export -format=lcov'),
  html('Go', /<select id="files">.*\.go \(/s, GO, 'go test -coverprofile=cover.out ./...'),
  html('SimpleCov', /<title>Code coverage for /, /\.rb\b/, "SimpleCov's JSONFormatter"),
  html('PHPUnit', /<title>Code Coverage for /, /\.php\b/, 'phpunit --coverage-clover clover.xml'),
  html('ReportGenerator', /<title>Summary - Coverage Report/, ANY, 'reportgenerator -reporttypes:Cobertura'),
  results(
    "Vitest's blob",
    /^blob.*\.json$/,
    /^\[\s*\[/,
    'vitest --merge-reports --reporter=junit --outputFile=junit.xml',
  ),
  results(
    "Playwright's blob",
    /^report.*\.jsonl$/,
    /"onBlobReportMetadata"/,
    'playwright merge-reports --reporter=junit',
  ),
  results(
    "Playwright's HTML report",
    /^index\.html$/,
    /<title>Playwright Test Report/,
    'playwright test --reporter=junit',
  ),
  results(
    "pytest's HTML report",
    /(?:report|test|index|result).*\.html$/i,
    />pytest-html<\/a>/,
    'pytest --junitxml=junit.xml',
  ),
];
