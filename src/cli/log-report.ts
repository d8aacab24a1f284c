import type { Total } from '../reports/logs/tally.js';
import type { LogInspection } from '../tools/inspect/inspect-log.js';

export function logJson({ file, runners, counts, whyNoCount, total }: LogInspection): object {
  return { file, runners, ...counts, whyNoCount, ...total, percent: total && roundedPercent(total) };
}

export function logRows({ runners, counts, whyNoCount, total }: LogInspection): string[][] {
  const tests = counts && `${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`;
  const rows = [['tests', tests ?? `no count: ${whyNoCount}`]];
  if (runners.length > 0) rows.unshift(['runner', runners.join(', ')]);
  if (total) rows.push(['coverage', `${roundedPercent(total)}%`]);
  return rows;
}

/** Down to two decimals. The inner rounding removes the noise of binary fractions. */
function roundedPercent({ percent }: Total): number {
  return Math.floor(Math.round(percent * 1e8) / 1e6) / 100;
}
