import type { Badge } from '../../badges/badge.js';
import { type Change, describeChange } from '../../badges/compare.js';
import { type Measurement, verdictOf } from '../../badges/measurement.js';
import type { HistoryEntry } from '../../badges/publication.js';

/** What one line of the history says about one badge. */
export interface Sample {
  /** The line's place in the history. Charts advance by line, not by time, which may be unknown or out of order. */
  step: number;
  time: string | null;
  commit: string | null;
  message: string;
  value?: number;
  measurement?: Measurement;
}

export interface Point extends Sample {
  value: number;
  /** Whether values are missing between the point before and this one. */
  afterGap: boolean;
}

export function samplesOf(name: string, history: readonly HistoryEntry[]): Sample[] {
  const samples: Sample[] = [];
  for (const [step, { time, commit, values }] of history.entries()) {
    const stored = Object.hasOwn(values, name) ? values[name] : undefined;
    if (!stored) continue;
    const { message, value, measurement } = stored;
    samples.push({ step, time, commit, message, value, measurement });
  }
  return samples;
}

/** The samples that have a number. */
export function pointsOf(samples: readonly Sample[]): Point[] {
  const points: Point[] = [];
  for (const { step, time, commit, message, value, measurement } of samples) {
    if (value === undefined || !Number.isFinite(value)) continue;
    const before = points.at(-1);
    const afterGap = before !== undefined && step > before.step + 1;
    points.push({ step, time, commit, message, value, measurement, afterGap });
  }
  return points;
}

/** The samples that are a workflow's or a job's verdict. */
export function verdictsOf(samples: readonly Sample[]): Sample[] {
  return samples.filter((sample) => verdictOf(sample) !== undefined);
}

/** The first lowest and the first highest point; undefined if there are none. */
export function extremesOf(points: readonly Point[]): { low: Point; high: Point } | undefined {
  let [low] = points;
  let high = low;
  if (!low || !high) return undefined;
  for (const point of points) {
    if (point.value < low.value) low = point;
    if (point.value > high.value) high = point;
  }
  return { low, high };
}

/** From the last point but one to the last, as the job summary words and judges it. Undefined if nothing changed. */
export function lastChange(badge: Badge, points: readonly Point[]): Change | undefined {
  const [before, after] = points.slice(-2).map(
    ({ message, value, measurement }): Badge => ({
      ...badge,
      message,
      measurement,
      quantity: { ...badge.quantity, value },
    }),
  );
  return before && after && describeChange(before, after);
}
