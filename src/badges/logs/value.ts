// From log parts to the value of a badge.

import { pickCounts, pickTotal } from '../../reports/logs/counts.js';
import { totalTests } from '../../reports/report.js';
import type { Origin, TracedValue } from '../badge.js';
import { coverageValue, percentValue } from '../sources/coverage.js';
import { testsValue } from '../sources/tests.js';
import { incompleteValue } from '../test-jobs.js';
import type { LogPart } from './log-part.js';

/** Undefined if there is no count, or if a larger one is lost: the rest would look like a drop. */
export function testsFromLogs(parts: LogPart[]): TracedValue | undefined {
  const counted = parts.flatMap((part) => (part.measurement ? [{ ...part.measurement, part }] : []));
  const best = pickCounts(counted.filter(({ part }) => part.state !== 'lost'));
  const value = best?.part.measurement && { ...testsValue(best.part.measurement), origin: originOf([best.part]) };
  if (best?.failed) return value;

  const failed = parts.filter(({ hasFailed }) => hasFailed);
  if (failed.length > 0) return incompleteValue(jobsOf(failed), originOf(failed));
  const isLargerLost = counted.some(
    (counts) => best && counts.part.state === 'lost' && totalTests(counts) > totalTests(best),
  );
  return isLargerLost ? undefined : value;
}

/** A lost total is never shown, but the others must agree with it: else they measure another part of the project. */
export function coverageFromLogs(parts: LogPart[]): TracedValue | undefined {
  const totalsOf = (some: LogPart[]): NonNullable<LogPart['totals']> => some.flatMap(({ totals = [] }) => totals);
  const total = pickTotal(totalsOf(parts.filter(({ state }) => state !== 'lost')));
  if (!total || !pickTotal(totalsOf(parts))) return undefined;

  const origin = originOf(parts.filter(({ totals }) => totals?.includes(total)));
  const { covered, total: lines, percent } = total;
  if (covered !== undefined && lines !== undefined) {
    return { ...coverageValue({ kind: 'coverage', metric: 'lines', covered, total: lines }), origin };
  }
  // Tools print two decimals at most. Rounding to them first removes the noise of binary fractions.
  return { ...percentValue(Math.floor(Math.round(percent * 100) / 10) / 10), origin };
}

function originOf(parts: LogPart[]): Origin {
  const runs = new Map(parts.map(({ run }) => [run.id, run]));
  return { runs: [...runs.values()].sort((a, b) => a.id - b.id), reports: [], logs: jobsOf(parts) };
}

function jobsOf(parts: LogPart[]): string[] {
  return [...new Set(parts.flatMap(({ jobs }) => jobs))];
}
