import { installing, type Runner } from './runner.js';

export const COMPILED_RUNNERS: Runner[] = [
  {
    name: 'go test',
    command: /\bgo test\b|\bgotestsum\b/,
    tests: {
      sign: /--(?:junit|json)file[= ](\S+)|\s-json\b[^\n>|]{0,200}(?:> ?|\| ?tee )([^\s&]+)|go-junit-report/,
      path: 'test-report.json',
      how: 'set "shell: bash" on the step, so that a failure gets through the pipe, and add to its command',
      line: '-json | tee test-report.json',
    },
    coverage: { sign: /-coverprofile[= ](\S+)/, path: 'coverage.out', line: '-coverprofile=coverage.out' },
  },
  {
    name: 'cargo test',
    command: /\bcargo(?: \+\S+)? (?:test|nextest|llvm-cov|tarpaulin)\b/,
    configuration: ['.config/nextest.toml'],
    tests: {
      sign: /\bjunit[\].]/,
      path: 'target/nextest/*/junit.xml',
      how: 'run the tests with "cargo nextest run", and add to .config/nextest.toml',
      line: '[profile.default.junit]\npath = "junit.xml"',
    },
    coverage: {
      sign: /--output-path[= ](\S+)|\btarpaulin\b/,
      path: 'lcov.info',
      how: 'install cargo-llvm-cov and run',
      line: 'cargo llvm-cov --lcov --output-path lcov.info',
    },
  },
  {
    name: 'Maven',
    command:
      /^(?!.*-D(?:skipTests|maven\.test\.skip)(?!=false)).*?\bmvnw?(?:\.cmd)?(?: \S+){0,20} (?:test|verify|package|install)(?: |$)/,
    configuration: ['pom.xml'],
    tests: { path: '**/target/surefire-reports/*.xml' },
    coverage: {
      sign: /jacoco/,
      path: '**/target/site/jacoco/jacoco.xml',
      how: 'use these goals',
      line: 'org.jacoco:jacoco-maven-plugin:prepare-agent verify org.jacoco:jacoco-maven-plugin:report',
    },
  },
  {
    name: 'Gradle',
    command: /^(?!.* -x test\b).*?\bgradlew?(?:\.bat)?(?: \S+){0,20} (?:\S*[tT]est|check|build)(?: |$)/,
    configuration: ['build.gradle{,.kts}'],
    tests: { path: '**/build/test-results/**/*.xml' },
    coverage: {
      sign: /xml\.required|koverXmlReport/,
      path: '**/build/reports/**/*.xml',
      how: 'apply the jacoco plugin, also run the jacocoTestReport task, and add to the build file',
      line: 'tasks.jacocoTestReport { reports { xml.required = true } }',
    },
  },
  {
    name: 'dotnet test',
    command: /\bdotnet test\b/,
    tests: { sign: /\b(?:trx|junit)\b/, path: '**/TestResults/*.trx', line: '--logger trx' },
    coverage: {
      sign: /XPlat Code Coverage|CollectCoverage=true|--coverage\b/i,
      path: '**/TestResults/*/coverage.cobertura.xml',
      how: installing('coverlet.collector'),
      line: '--collect "XPlat Code Coverage"',
    },
  },
  {
    name: 'mix test',
    command: /\bmix (?:test|coveralls)\b/,
    configuration: ['test/test_helper.exs'],
    tests: {
      sign: /JUnitFormatter/,
      path: '_build/test/lib/*/test-junit-report.xml',
      how: installing('junit_formatter'),
      line: '--formatter ExUnit.CLIFormatter --formatter JUnitFormatter',
    },
    coverage: {
      sign: /coveralls\.lcov/,
      path: 'cover/lcov.info',
      how: 'set up excoveralls and run the tests with',
      line: 'mix coveralls.lcov',
    },
  },
  {
    name: 'flutter test',
    command: /\bflutter test\b/,
    coverage: { sign: /--coverage\b/, path: 'coverage/lcov.info', line: '--coverage' },
  },
  {
    name: 'dart test',
    command: /\bdart test\b|\btest_with_coverage\b/,
    coverage: {
      sign: /--coverage-path[= ](\S+)|test_with_coverage/,
      path: 'coverage/lcov.info',
      how: 'add the coverage package and run the tests with',
      line: 'dart run coverage:test_with_coverage',
    },
  },
  {
    name: 'swift test',
    command: /\bswift test\b/,
    tests: { sign: /--xunit-output[= ](\S+)/, path: 'junit*.xml', line: '--parallel --xunit-output junit.xml' },
    coverage: { sign: /--enable-code-coverage/, path: '.build/*/debug/codecov/*.json', line: '--enable-code-coverage' },
  },
  {
    name: 'CTest',
    command: /\bctest\b/,
    tests: { sign: /--output-junit\b/, path: '**/junit.xml', line: '--output-junit junit.xml' },
  },
];
