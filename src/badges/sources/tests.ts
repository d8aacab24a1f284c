import { listTests, mergeTests, type TestClues } from '../../reports/merge/tests.js';
import type { TestCounts } from '../../reports/report.js';
import type { Value } from '../badge.js';
import { testDetails } from '../details.js';
import type { BadgeEvidence } from '../evidence.js';
import type { TestsMeasurement } from '../measurement.js';
import type { PlannedBadge } from '../plan.js';
import type { BadgeSource } from '../source.js';
import { checkAgainstJobs } from '../test-jobs.js';
import { filesOf, invalidReading, ofKind, unsureWarning } from './reports.js';

export const tests: BadgeSource = {
  madeFrom: 'reports',
  show: (counts) => (counts.kind === 'tests' ? testsValue(counts) : undefined),
  checkAgainstJobs,
  read({ name, settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['tests'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'tests');
    if (reports.length === 0) return undefined;

    const { merge = 'auto' } = settings;
    const { doubt, ...counts } = mergeTests(reports, merge, cluesIn(evidence));
    if (doubt) log.warn(unsureWarning(name, doubt));
    return {
      ...testsValue({ kind: 'tests', ...counts }),
      files: filesOf(reports),
      listDetails: () => testDetails(listTests(reports, merge, cluesIn(evidence)), counts.failed),
    };
  },
};

/** The names of the failed tests that a badge counts. */
export function failedTestNames({ settings }: PlannedBadge, evidence: BadgeEvidence): string[] {
  return listTests(ofKind(evidence.reports, 'tests'), settings.merge ?? 'auto', cluesIn(evidence)).failed;
}

function cluesIn({ runs, reports, trackedFiles }: BadgeEvidence): TestClues {
  return {
    trackedFiles,
    coverage: ofKind(reports, 'coverage'),
    runPassed({ file }) {
      const verdict = runs.find(({ record }) => record.id === file.run?.id)?.verdict;
      return verdict && verdict === 'passing';
    },
  };
}

export function testsValue(measurement: TestsMeasurement): Value {
  return {
    message: messageFor(measurement),
    color: colorFor(measurement),
    quantity: { value: measurement.passed, unit: ' passed', better: 'higher' },
    measurement,
  };
}

function messageFor({ passed, failed, skipped }: TestCounts): string {
  if (passed + failed + skipped === 0) return 'no tests';
  const counts = [`${passed} passed`];
  if (failed > 0) counts.push(`${failed} failed`);
  if (skipped > 0) counts.push(`${skipped} skipped`);
  return counts.join(', ');
}

function colorFor({ passed, failed }: TestCounts): string {
  if (failed > 0) return 'red';
  return passed > 0 ? 'brightgreen' : 'yellow';
}
