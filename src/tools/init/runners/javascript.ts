import { installing, type Runner } from './runner.js';

export const JAVASCRIPT_RUNNERS: Runner[] = [
  {
    name: 'Vitest',
    command: /\bvitest\b/,
    configuration: ['{vitest,vite}.config.*'],
    tests: {
      sign: /--outputFile(?:\.junit)?[= ](\S+)|\boutputFile:/,
      path: 'junit.xml',
      line: '--reporter=default --reporter=junit --outputFile.junit=junit.xml',
    },
    coverage: {
      sign: /--coverage\b|\bcoverage: \{[^}]{0,400}enabled: true/,
      path: 'coverage/',
      how: installing('@vitest/coverage-v8'),
      line: '--coverage',
    },
  },
  {
    name: 'Jest',
    command: /\bjest\b|\breact-scripts test\b/,
    configuration: ['jest.config.*'],
    tests: {
      sign: /\bjest-(?:junit|ctrf)/,
      path: 'junit.xml',
      how: installing('jest-junit'),
      line: '--reporters=default --reporters=jest-junit',
    },
    coverage: {
      sign: /--(?:coverage|collectCoverage)\b|collectCoverage"?: true/,
      path: 'coverage/',
      line: '--coverage',
    },
  },
  {
    name: 'Mocha',
    command: /\bmocha\b/,
    configuration: ['.mocharc*'],
    tests: {
      sign: /\b(?:output|mochaFile)=(\S+)|junit/,
      path: 'junit.xml',
      line: '--reporter xunit --reporter-option output=junit.xml',
    },
    coverage: {
      sign: /\b(?:c8|nyc) /,
      path: 'coverage/',
      how: 'put before its command',
      line: 'npx c8 --reporter=lcov',
    },
  },
  {
    name: 'node --test',
    command: /\b(?:node|tsx)(?: \S+){0,8} --test(?: |$)/,
    tests: {
      sign: /--test-reporter[= ]junit(?: --test-reporter-destination[= ](\S+))?/,
      path: 'junit.xml',
      line: '--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml',
    },
    coverage: {
      sign: /--test-reporter[= ]lcov(?: --test-reporter-destination[= ](\S+))?|\b(?:c8|nyc) /,
      path: 'coverage/',
      how: 'put before its command',
      line: 'npx c8 --reporter=lcov',
    },
  },
  {
    name: 'Playwright',
    command: /\bplaywright test\b/,
    configuration: ['playwright.config.*'],
    tests: {
      sign: /junit['"], \{ outputFile: ['"]([^'"\s]+)|junit/,
      path: 'playwright-junit.xml',
      how: 'add to the reporters in its configuration',
      line: "['junit', { outputFile: 'playwright-junit.xml' }]",
    },
  },
  {
    name: 'bun test',
    command: /\bbun test\b/,
    tests: {
      sign: /--reporter-outfile[= ](\S+)/,
      path: 'junit.xml',
      line: '--reporter=junit --reporter-outfile=junit.xml',
    },
    coverage: { sign: /--coverage-reporter[= ]lcov/, path: 'coverage/', line: '--coverage --coverage-reporter=lcov' },
  },
  {
    name: 'deno test',
    command: /\bdeno test\b/,
    tests: { sign: /--junit-path[= ](\S+)/, path: 'junit.xml', line: '--junit-path=junit.xml' },
    coverage: { sign: /--coverage\b/, path: 'coverage/lcov.info', line: '--coverage' },
  },
];
