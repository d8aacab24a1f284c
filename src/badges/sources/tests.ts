import { mergeTests } from '../../reports/merge/tests.js';
import type { TestCounts } from '../../reports/report.js';
import type { BadgeSource } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

export const tests: BadgeSource = {
  read({ settings }, evidence, log) {
    const invalid = invalidReading(evidence.reports, ['tests'], log);
    if (invalid) return invalid;
    const reports = ofKind(evidence.reports, 'tests');
    if (reports.length === 0) return undefined;

    const counts = mergeTests(reports, settings.merge ?? 'auto');
    return {
      message: messageFor(counts),
      color: colorFor(counts),
      quantity: { value: counts.passed, unit: ' passed', better: 'higher' },
      measurement: { kind: 'tests', ...counts },
      files: filesOf(reports),
    };
  },
};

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
