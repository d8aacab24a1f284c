import { installing, type ReportRecipe, type Runner } from './runner.js';

const COVERAGE_PY = /--cov-report[= ](?:xml|json|lcov)(?::(\S+))?|\bcoverage (?:xml|json|lcov)\b/;

const SIMPLECOV: ReportRecipe = {
  sign: /SimpleCov\.start/,
  path: 'coverage/.resultset.json',
  how: 'install simplecov and start the test helper with',
  line: "require 'simplecov'; SimpleCov.start",
};

export const SCRIPTING_RUNNERS: Runner[] = [
  {
    name: 'pytest',
    command: /(?:^|[\s"'/])py\.?test(?:[\s"']|$)/,
    configuration: ['pyproject.toml', '{,.}pytest.{ini,toml}', 'setup.cfg', 'tox.ini'],
    tests: { sign: /--junit-?xml[= ](\S+)/, path: 'junit.xml', line: '--junitxml=junit.xml' },
    coverage: {
      sign: COVERAGE_PY,
      path: 'coverage.xml',
      how: installing('pytest-cov'),
      line: '--cov --cov-report=xml',
    },
  },
  {
    name: 'unittest',
    command: /-m (?:unittest|xmlrunner)\b/,
    tests: {
      sign: /xmlrunner/,
      path: 'TEST-*.xml',
      how: 'install unittest-xml-reporting and replace "-m unittest" with',
      line: '-m xmlrunner',
    },
    coverage: {
      sign: COVERAGE_PY,
      path: 'coverage.xml',
      how: 'install coverage, replace "python" with "coverage run" and then run',
      line: 'coverage xml',
    },
  },
  {
    name: 'RSpec',
    command: /\brspec\b|\brake spec\b/,
    configuration: ['.rspec', '.simplecov', 'spec/*_helper.rb'],
    tests: {
      sign: /RspecJunitFormatter(?:\s--out[= ](\S+))?/,
      path: 'junit.xml',
      how: installing('rspec_junit_formatter'),
      line: '--format progress --format RspecJunitFormatter --out junit.xml',
    },
    coverage: SIMPLECOV,
  },
  {
    name: 'Minitest',
    command: /\b(?:rake|rails)(?: \S+){0,4} test\b/,
    configuration: ['.simplecov', 'test/*helper.rb'],
    tests: {
      sign: /JUnitReporter/,
      path: 'test/reports/',
      how: 'install minitest-reporters and add to the test helper',
      line: 'Minitest::Reporters.use! [Minitest::Reporters::DefaultReporter.new, Minitest::Reporters::JUnitReporter.new]',
    },
    coverage: SIMPLECOV,
  },
  {
    name: 'PHPUnit',
    command: /\b(?:phpunit|pest|artisan test)\b/,
    configuration: ['phpunit{.xml,.xml.dist,.dist.xml}'],
    tests: {
      sign: /(?:--log-junit[= ]|<junit outputFile=")([^\s"]+)/,
      path: 'junit.xml',
      line: '--log-junit junit.xml',
    },
    coverage: {
      sign: /(?:--coverage-(?:clover|cobertura)[= ]|<(?:clover|cobertura) outputFile=")([^\s"]+)/,
      path: 'coverage.xml',
      how: installing('PCOV or Xdebug'),
      line: '--coverage-clover coverage.xml',
    },
  },
];
