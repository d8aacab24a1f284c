import { has, requiredCount } from '../input/json-values.js';
import { METRICS, type Totals } from '../report.js';

/** Reads `{ lines: { covered, <totalKey> }, branches, functions }`, of which only the lines are required. */
export function jsonTotals(summary: unknown, totalKey: string): Totals {
  const totals: Totals = {};
  for (const metric of METRICS) {
    if (metric !== 'lines' && !has(summary, metric)) continue;
    totals[metric] = {
      covered: requiredCount(summary, metric, 'covered'),
      total: requiredCount(summary, metric, totalKey),
    };
  }
  return totals;
}
