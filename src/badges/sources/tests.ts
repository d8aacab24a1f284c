import { mergeTests } from '../../reports/merge/tests.js';
import type { TestCounts } from '../../reports/report.js';
import type { Source } from '../source.js';
import { filesOf, invalidReading, ofKind } from './reports.js';

export const tests: Source = ({ settings }, evidence, log) => {
  const invalid = invalidReading(evidence.reports, ['tests'], log);
  const reports = ofKind(evidence.reports, 'tests');
  if (invalid || reports.length === 0) return invalid;

  const counts = mergeTests(reports, settings.merge ?? 'auto');
  return {
    message: messageFor(counts),
    color: colorFor(counts),
    quantity: { value: counts.passed, unit: ' passed', better: 'higher' },
    files: filesOf(reports),
  };
};

function messageFor({ passed, failed, skipped }: TestCounts): string {
  if (passed + failed + skipped === 0) return 'no tests';
  return [`${passed} passed`, failed && `${failed} failed`, skipped && `${skipped} skipped`].filter(Boolean).join(', ');
}

function colorFor({ passed, failed }: TestCounts): string {
  if (failed > 0) return 'red';
  return passed > 0 ? 'brightgreen' : 'yellow';
}
