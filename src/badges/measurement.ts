import type { Metric, Ratio, Severity, TestCounts } from '../reports/report.js';
import { asRecord, isRecord } from '../support/json.js';
import { sum } from '../support/numbers.js';

export type Verdict = 'passing' | 'failing';

export interface CoverageMeasurement extends Ratio {
  kind: 'coverage';
  metric: Metric | 'combined';
}

export interface TestsMeasurement extends TestCounts {
  kind: 'tests';
}

/** The findings that the badge counts. A linter's errors are `high`, its warnings `medium`, its notes `low`. */
export interface FindingsMeasurement extends Record<Severity, number> {
  kind: 'findings';
  /** All of them are linters', and are shown as errors and warnings. */
  isLint?: true;
}

export interface SbomMeasurement {
  kind: 'sbom';
  components: number;
}

interface VerdictMeasurement {
  kind: 'verdict';
  verdict: Verdict;
}

/** A test job failed, and no report counts a failure. */
interface IncompleteMeasurement {
  kind: 'incomplete';
  failedJobs: string[];
}

/** The measurements that can be added up. */
export type Counts = CoverageMeasurement | TestsMeasurement | FindingsMeasurement | SbomMeasurement;

/**
 * The exact numbers behind a badge's message. Users store them in the manifest and the history, so a kind may gain keys
 * but never lose one. A badge that is a single number, such as a duration, has only its `quantity`.
 */
export type Measurement = Counts | VerdictMeasurement | IncompleteMeasurement;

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
  if (stored.kind === 'incomplete') return Array.isArray(stored.failedJobs);
  return isCounts(stored);
}

export function isCounts(stored: unknown): stored is Counts {
  if (!isRecord(stored)) return false;
  return COUNTS_BY_KIND.get(String(stored.kind))?.every((key) => Number.isSafeInteger(stored[key])) ?? false;
}

/** The sum of two measurements of one kind. */
export function addCounts<T extends Counts>(a: T, b: T): T {
  const sums = (COUNTS_BY_KIND.get(a.kind) ?? []).map((key) => [key, countOf(a, key) + countOf(b, key)]);
  return { ...a, ...Object.fromEntries(sums) };
}

/** All of a measurement's counts together. Two parts share nothing if their sizes add up to that of their merge. */
export function sizeOf(measurement: Measurement | undefined): number {
  return sum(Object.values(countsIn(measurement)));
}

/** A measurement's numbers by their keys, and nothing else of it. */
export function countsIn(measurement: Measurement | undefined): Record<string, number> {
  const keys = COUNTS_BY_KIND.get(measurement?.kind ?? '') ?? [];
  return Object.fromEntries(keys.map((key) => [key, countOf(measurement, key)]));
}

function countOf(measurement: unknown, key: string): number {
  return Number(asRecord(measurement)[key] ?? 0);
}

/** The verdict that a value is, if it is one. A value that was stored without a measurement has only the word. */
export function verdictOf({ measurement, message }: { measurement?: unknown; message: string }): Verdict | undefined {
  if (isMeasurement(measurement)) return measurement.kind === 'verdict' ? measurement.verdict : undefined;
  return isVerdict(message) ? message : undefined;
}

function isVerdict(word: unknown): word is Verdict {
  return word === 'passing' || word === 'failing';
}

export function countsFailures({ measurement }: { measurement?: Measurement }): boolean {
  return measurement?.kind === 'tests' && measurement.failed > 0;
}

/** Whether a value tells of failed tests, or of a job that failed. */
export function hasFailures(value: { measurement?: Measurement; message: string }): boolean {
  return countsFailures(value) || value.measurement?.kind === 'incomplete' || verdictOf(value) === 'failing';
}
