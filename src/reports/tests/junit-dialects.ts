// What single tools mean by their JUnit.
import type { XmlTag } from '../input/xml-tag.js';
import { workspacePath } from '../workspace-path.js';
import type { TestOutcome } from './test-counter.js';

const CHECKERS =
  'bandit|biome|checkov|cloudformation lint|cppcheck(?: errors)?|dastardly scan[^"]*|dependency-check|flake8|gitleaks|hadolint|ktlint|mypy|oxlint|php_codesniffer[ \\d.]*|phpstan|psalm|pylint|rubocop|ruff|semgrep results|shellcheck|swiftlint|tflint|tfsec|trivy|\\w+ scan';

/** Linters and scanners borrow the format, and write each finding as a failed test. */
const FINDINGS = [
  `(?<![\\s\\S])(?:<\\?[^>]*>|\\s|<testsuites(?![^>]*\\sname="[^"])[^>]*>)*<testsuites?\\s(?:[^>]*\\s)?name="(?:${CHECKERS})"`,
  '<testsuite\\s[^>]*package="org\\.(?:eslint|ruff|biome|oxlint|stylelint|spectral)',
  '<testsuites\\s[^>]*package="stylelint\\.rules"',
  // Trivy and Grype name the severity; golangci-lint gives the place as the class.
  '<testcase\\s[^>]*name="\\[(?:critical|high|medium|low|negligible|unknown)\\] ?(?:CVE|GHSA|AVD|DS|KSV)',
  '<testcase\\s[^>]*classname="[^"]+\\.go:\\d+:\\d+"',
  // Trivy, for a target without findings
  '<testsuite\\s[^>]*time=""\\s*>\\s*<properties>\\s*<property name="type"',
];

/** The C library Check has the same root, with other elements in it. */
const CHECK_LIBRARY = '<testsuites(?:\\s[^>]*)?>\\s*<(?:datetime|suite)>';

/** Matches a report's first bytes unless they show findings, or another format. */
export const HOLDS_TESTS = new RegExp(`^(?![\\s\\S]*?(?:${[...FINDINGS, CHECK_LIBRARY].join('|')}))`, 'i');

/** Some tools, GoogleTest and CTest among them, give a case's outcome in its `status`. */
const STATUSES: [string, TestOutcome][] = [
  ['notrun', 'skipped'],
  ['disabled', 'skipped'],
  ['skipped', 'skipped'],
  ['fail', 'failed'],
  ['failed', 'failed'],
];

export function outcomeByStatus(tag: XmlTag): TestOutcome {
  if (tag.is('result', 'skipped')) return 'skipped';
  if (!tag.has('status')) return 'passed';
  return STATUSES.find(([word]) => tag.is('status', word))?.[1] ?? 'passed';
}

/** CTest writes a test that it could not start as skipped, and then fails the run. */
export function couldNotStart(skipped: XmlTag): boolean {
  return skipped.is('message', 'Unable to find executable') || skipped.is('message', 'Required Files Missing');
}

/** PHPUnit writes a test without assertions as an error, and then passes the run. */
export function isRisky(error: XmlTag): boolean {
  return (
    error.name === 'error' && /^PHPUnit.*(?:Risky|OutputError|UnintentionallyCovered)/.test(error.text('type') ?? '')
  );
}

/** An interrupted pytest writes the test that it was at with nothing but a time. */
export function isUnfinished(testcase: XmlTag): boolean {
  return !testcase.has('name') && !testcase.has('classname') && testcase.has('time');
}

/** `junit_suite_name` renames pytest's suite. Other tools that name the host count every case in their headers. */
export function mayBeFromPytest(testsuite: XmlTag): boolean {
  return (
    testsuite.is('name', 'pytest') || (testsuite.has('hostname') && testsuite.has('errors') && !testsuite.has('id'))
  );
}

/** CTest repeats a test's name as its class, and names the suite after the system and the compiler. */
export function isFromCtest(testcase: XmlTag): boolean {
  return testcase.has('status') && testcase.text('classname') === testcase.text('name');
}

/** A test runner's name, with the number of its worker or any other suffix. */
const RUNNER = /^(?:rspec|pytest|minitest|Mocha Tests|Gradle Test (?:Executor|Run))(?![a-z])/;

/** Empty if the name says nothing about the tests. */
export function suiteNameOf(tag: XmlTag): string {
  const name = tag.text('name') ?? '';
  if (RUNNER.test(name)) return '';
  // Ant's file of all suites moves the package out of the name that each suite has in its own file.
  const antPackage = tag.has('id') ? tag.text('package') : undefined;
  if (antPackage && !name.startsWith(antPackage)) return workspacePath(`${antPackage}.${name}`).path;
  return workspacePath(name).path;
}
