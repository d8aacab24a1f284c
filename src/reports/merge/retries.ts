// A test that failed and then passed within one artifact of a run that succeeded was retried, and is one pass.
import { addTo, groupBy } from '../../support/group-by.js';
import { type TestCounts, type TestDetail, type TestReport, totalTests } from '../report.js';
import { OutcomeList, type TestOutcome } from '../tests/outcome-list.js';
import { artifactOf } from './origin.js';
import type { AreApart } from './test-projects.js';

/** The reports of runs that succeeded, with each retried test as one pass. */
export function withoutRetries(reports: TestReport[], areApart: AreApart): TestReport[] {
  return byArtifact(reports).flatMap((ofArtifact) =>
    ofArtifact.map((report) => {
      if (!report.detail || report.counts.failed === 0) return report;
      const later = ofArtifact.filter((other) => mayFollow(other, report) && !areApart(report, other));
      return withPasses(report, report.detail, new Set(later.flatMap((other) => namesWith(other, 'passed'))));
    }),
  );
}

/** Without a run's verdict, a report that passes only what another one failed may be a retry or not. */
export function doubtAboutRetries(reports: TestReport[], areApart: AreApart): string | undefined {
  for (const ofArtifact of byArtifact(reports)) {
    const mostFailed = ofArtifact.reduce((most, { counts }) => Math.max(most, counts.failed), 0);
    const small = ofArtifact.filter(({ counts }) => counts.passed > 0 && totalTests(counts) <= mostFailed);
    if (small.length === 0) continue;
    for (const report of ofArtifact.filter(({ counts }) => counts.failed > 0)) {
      const failed = new Set(namesWith(report, 'failed'));
      const retry = small.find((other) => {
        if (totalTests(other.counts) > failed.size || !mayFollow(other, report)) return false;
        if (totalTests(other.counts) === totalTests(report.counts)) return false;
        return other.detail && namesWith(other, 'passed').every((id) => failed.has(id)) && !areApart(report, other);
      });
      if (!retry) continue;
      return `${retry.file.path} passes tests that failed in ${report.file.path}. Only the run's verdict could show that they were retried, so they count as failed. Have the test runner retry them itself, and write one report`;
    }
  }
  return undefined;
}

function byArtifact(reports: TestReport[]): TestReport[][] {
  return [...groupBy(reports, (report) => `${report.file.run?.id} ${artifactOf(report)}`).values()];
}

function mayFollow(later: TestReport, earlier: TestReport): boolean {
  if (later === earlier || later.format !== earlier.format) return false;
  const startedBefore = Date.parse(later.detail?.startedAt ?? '') < Date.parse(earlier.detail?.startedAt ?? '');
  return !startedBefore;
}

/** The tests with one outcome, each by the first id of its name. */
function namesWith({ detail }: TestReport, outcome: TestOutcome): number[] {
  return detail ? [...detail.outcomes.ids(outcome)].map((id) => detail.index.firstIdOf(id)) : [];
}

/** Drops the failures that a pass of the same name follows in the report, and passes those in `passedLater`. */
function withPasses(report: TestReport, detail: TestDetail, passedLater: Set<number>): TestReport {
  const byName = new Map<number, { id: number; outcome: TestOutcome }[]>();
  detail.outcomes.forEach((id, outcome) => {
    addTo(byName, detail.index.firstIdOf(id), { id, outcome });
  });

  const outcomes = new OutcomeList();
  const counts: TestCounts = { passed: 0, failed: 0, skipped: 0 };
  const names = { failed: new Map(report.names?.failed), retried: new Map(report.names?.retried) };
  for (const [name, attempts] of byName) {
    const failuresBefore = counts.failed;
    const lastPass = attempts.findLastIndex(({ outcome }) => outcome === 'passed');
    const remaining = attempts.filter(({ outcome }, index) => outcome !== 'failed' || index > lastPass);
    for (const [index, attempt] of remaining.entries()) {
      const outcome = attempt.outcome === 'failed' && passedLater.has(name) ? 'passed' : attempt.outcome;
      // The first ids of the name are the ones that it has in a leg without retries.
      outcomes.add(attempts[index]?.id ?? name, outcome);
      counts[outcome]++;
    }
    const title = names.failed.get(name);
    if (title === undefined || counts.failed > failuresBefore) continue;
    names.failed.delete(name);
    names.retried.set(name, title);
  }
  return { ...report, counts, names, detail: { ...detail, outcomes } };
}
