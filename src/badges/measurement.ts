import type { Metric, Ratio, Severity, TestCounts } from '../reports/report.js';
import { isRecord } from '../support/json.js';

export type Verdict = 'passing' | 'failing';

export interface CoverageMeasurement extends Ratio {
  kind: 'coverage';
  metric: Metric;
}

export interface TestsMeasurement extends TestCounts {
  kind: 'tests';
}

/** The findings that the badge counts. A linter's errors are `high`, its warnings `medium`, its notes `low`. */
export interface FindingsMeasurement extends Record<Severity, number> {
  kind: 'findings';
}

export interface SbomMeasurement {
  kind: 'sbom';
  components: number;
}

export interface VerdictMeasurement {
  kind: 'verdict';
  verdict: Verdict;
}

/**
 * The exact numbers behind a badge's message. Users store them in the manifest and the history, so a kind may gain keys
 * but never lose one. A badge that is a single number, such as a duration, has only its `quantity`.
 */
export type Measurement =
  CoverageMeasurement | TestsMeasurement | FindingsMeasurement | SbomMeasurement | VerdictMeasurement;

const COUNTS_BY_KIND = new Map([
  ['coverage', ['covered', 'total']],
  ['tests', ['passed', 'failed', 'skipped']],
  ['findings', ['critical', 'high', 'medium', 'low', 'unknown']],
  ['sbom', ['components']],
]);

/** Whether a stored value is a measurement that this release understands. A later one may add kinds. */
export function isMeasurement(stored: unknown): stored is Measurement {
  if (!isRecord(stored)) return false;
  if (stored.kind === 'verdict') return isVerdict(stored.verdict);
  const counts = COUNTS_BY_KIND.get(String(stored.kind));
  return counts?.every((key) => Number.isSafeInteger(stored[key])) ?? false;
}

/** The verdict that a value is, if it is one. A value that was stored without a measurement has only the word. */
export function verdictOf({ measurement, message }: { measurement?: unknown; message: string }): Verdict | undefined {
  if (isMeasurement(measurement)) return measurement.kind === 'verdict' ? measurement.verdict : undefined;
  return isVerdict(message) ? message : undefined;
}

function isVerdict(word: unknown): word is Verdict {
  return word === 'passing' || word === 'failing';
}
