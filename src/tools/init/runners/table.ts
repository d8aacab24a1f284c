import { goTest } from './go.js';
import { JAVASCRIPT_RUNNERS } from './javascript.js';
import { hasCoveragePyReport, pytestRunner } from './python.js';
import { shows, type TestRunner } from './runner.js';

const always = (): boolean => true;
const SIMPLECOV = shows(/SimpleCov\.start/);

/** These are only recognised. No test runs them, so the user is sent to the manual's recipe. */
const RECOGNISED: TestRunner[] = [
  {
    name: 'Playwright',
    program: /^playwright test\b/,
    recipe: 'javascript',
    settings: ['playwright.config.*'],
    writes: { tests: shows(/junit|json/) },
  },
  {
    name: 'bun test',
    program: /^bun test\b/,
    recipe: 'javascript',
    settings: ['bunfig.toml'],
    writes: { tests: shows(/junit/), coverage: shows(/lcov/) },
  },
  {
    name: 'deno test',
    program: /^deno test\b/,
    recipe: 'javascript',
    writes: { tests: shows(/--junit-path/), coverage: shows(/--coverage/) },
  },
  {
    name: 'unittest',
    program: /^(?:unittest|xmlrunner)(?: |$)/,
    recipe: 'python',
    writes: { tests: shows(/xmlrunner/), coverage: hasCoveragePyReport },
  },
  {
    name: 'Cargo',
    program: /^(?:cargo|cross)(?: \+\S+)? (?:test|nextest run|llvm-cov|tarpaulin)\b(?!.* --(?:no-run|doc)\b)/,
    recipe: 'rust',
    settings: ['.config/nextest.toml'],
    writes: { tests: shows(/\bnextest\b/, /\bjunit[\].]/), coverage: shows(/llvm-cov|tarpaulin/) },
  },
  {
    name: 'Maven',
    program: /^mvnw?(?!.*-D(?:skipTests|maven\.test\.skip)(?!=false)) (?:.* )?(?:test|verify|package|install)(?: |$)/,
    recipe: 'java',
    settings: ['pom.xml'],
    writes: { tests: always, coverage: shows(/jacoco/) },
  },
  {
    name: 'Gradle',
    program: /^gradlew?(?!.* -x test\b) (?:.* )?(?:\S*[tT]ests?|(?:\S*:)?(?:check|build))(?: |$)/,
    recipe: 'java',
    settings: ['build.gradle{,.kts}'],
    writes: { tests: always, coverage: shows(/xml\.required|koverXmlReport/) },
  },
  {
    name: 'dotnet test',
    program: /^dotnet test\b/,
    recipe: 'net',
    writes: { tests: shows(/\b(?:trx|junit)\b/), coverage: shows(/Code Coverage|CollectCoverage=true|--coverage\b/i) },
  },
  {
    name: 'RSpec',
    program: /^(?:rspec|rake spec)(?: |$)/,
    recipe: 'ruby',
    settings: ['.rspec', '.simplecov', 'spec/*_helper.rb'],
    writes: { tests: shows(/RspecJunitFormatter|--format[= ]json/), coverage: SIMPLECOV },
  },
  {
    name: 'Minitest',
    program: /^(?:rake|rails)(?: \S+){0,4} test\b/,
    recipe: 'ruby',
    settings: ['.simplecov', 'test/*helper.rb'],
    writes: { tests: shows(/JUnitReporter/), coverage: SIMPLECOV },
  },
  {
    name: 'PHPUnit',
    program: /^(?:(?:simple-)?phpunit|pest|artisan test)(?: |$)/,
    recipe: 'php',
    settings: ['phpunit{.xml,.xml.dist,.dist.xml}'],
    writes: { tests: shows(/--log-junit|<junit /), coverage: shows(/(?:--coverage-|<)(?:clover|cobertura)/) },
  },
  {
    name: 'Dart',
    program: /^(?:dart|flutter) (?:test|run (?:coverage:)?test)/,
    recipe: 'dart',
    writes: { tests: shows(/--file-reporter|--machine/), coverage: shows(/--coverage|test_with_coverage/) },
  },
  {
    name: 'CTest',
    program: /^ctest(?: |$)/,
    recipe: 'c',
    writes: { tests: shows(/--output-junit/), coverage: ({ others }) => /\b(?:gcovr|lcov|llvm-cov)\b/.test(others) },
  },
  {
    name: 'mix test',
    program: /^mix (?:test|coveralls)\b/,
    recipe: 'other-languages',
    settings: ['test/test_helper.exs'],
    writes: { tests: shows(/JUnitFormatter/), coverage: shows(/coveralls\.lcov/) },
  },
  {
    name: 'swift test',
    program: /^swift test\b/,
    recipe: 'other-languages',
    writes: { tests: shows(/--xunit-output/), coverage: shows(/--enable-code-coverage/) },
  },
];

export const RUNNERS: TestRunner[] = [...JAVASCRIPT_RUNNERS, pytestRunner, goTest, ...RECOGNISED];
