// The sample repository, and what its CI found at each commit.
import { junit, lcov, npmAudit, sarif } from '../test/helpers/github/sample-reports.js';
import { jobLog, step } from '../test/helpers/job-log.js';

export const LINES = 640;

export const SLUG = 'acme/tide-tables';

export const FILES = {
  'README.md':
    '# tide-tables\n\nPredicts high and low water for any harbour.\n\n## Install\n\n    npm install tide-tables\n',
  'package.json': '{ "name": "tide-tables", "license": "MIT" }\n',
  '.github/badges.yml': 'review: { patch-coverage: 80 }\n',
};

export const COMMITS = [
  { subject: 'Predict the tide from one constituent', passed: 18 },
  { subject: 'Add the solar constituents', passed: 26, tag: 'v0.1.0' },
  {
    subject: 'Read harbours from a file',
    covered: 398,
    passed: 29,
    lint: { error: 3, warning: 6 },
    code: { high: 1 },
    audit: { high: 1, moderate: 2 },
  },
  {
    subject: 'Handle daylight saving time',
    covered: 452,
    passed: 33,
    failed: 2,
    code: { high: 1 },
    audit: { moderate: 2 },
  },
  { subject: 'Mend the hour that occurs twice', covered: 501, passed: 37, audit: { moderate: 2 }, tag: 'v1.0.0-rc.1' },
  { subject: 'Update the dependencies', covered: 501, passed: 37, audit: { low: 1 } },
  { subject: 'Test the neap tides', covered: 563, passed: 46, audit: { low: 1 }, tag: 'v1.0.0' },
  { subject: 'Print a week as a table', covered: 591, passed: 52, lint: { warning: 1 }, tag: 'v1.1.0' },
];

/** The first commits' CI uploads nothing. After them, its test job ends with `mode: collect`. */
export const COMMITS_WITHOUT_REPORTS = 2;

export function sourceOf({ subject }) {
  return Array.from({ length: LINES }, (_, index) => `// ${subject}, line ${index + 1}\n`).join('');
}

export function logOf({ passed }) {
  return jobLog(step('npx vitest run', ' Test Files  3 passed (3)', `      Tests  ${passed} passed (${passed})`));
}

/** What the test job leaves in its workspace. */
export function reportsOf({ covered, passed, failed = 0, code, audit, lint }) {
  return {
    'coverage/lcov.info': lcov(covered, LINES, 'src/tides.js'),
    'junit.xml': junit({ passed, failed }, 'tides'),
    'codeql.sarif': sarif('CodeQL', code),
    'eslint.sarif': sarif('ESLint', lint),
    'audit.json': npmAudit(audit),
  };
}
