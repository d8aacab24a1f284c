import type { Total } from '../../reports/logs/tally.js';
import type { RunRecord } from '../../support/run-record.js';
import type { TestsMeasurement } from '../measurement.js';

/**
 * One thing that a job's log gave: a count, a failure without a count, or coverage totals. Users store these in the
 * manifest, so every later release must read them.
 */
export interface LogPart {
  run: RunRecord;
  /** One job, or all the shards of a suite. */
  jobs: string[];
  measurement?: TestsMeasurement;
  /** The job's tests did not pass, and no failure was counted. */
  hasFailed?: true;
  /** The lowest and the highest. */
  totals?: Total[];
  /** Absent for a part of its workflow's current run. A lost one is not shown, but keeps the rest from being shown. */
  state?: 'carried' | 'lost';
}
