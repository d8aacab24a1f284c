import type { Badge } from '../../badges/badge.js';
import { type Change, describeChange } from '../../badges/compare.js';
import { type Measurement, verdictOf } from '../../badges/measurement.js';
import type { HistoryEntry } from '../../badges/publication.js';

/** What one line of the history says about one badge. */
export interface Sample {
  /** The line's place in the history. Unlike its time, that is always known and in order. */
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
export function trendPointsOf(samples: readonly Sample[]): Point[] {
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

/** From the last sample but one to the last, as the job summary words and judges it. Undefined if nothing changed. */
export function lastChange(badge: Badge, samples: readonly Sample[]): Change | undefined {
  const [before, after] = samples.slice(-2).map(
    ({ message, value, measurement }): Badge => ({
      ...badge,
      message,
      measurement,
      quantity: value === undefined ? undefined : { ...badge.quantity, value },
    }),
  );
  return before && after && describeChange(before, after);
}

/** The change that led to the badge's present value, if there is more to say of it than that it changed. */
export function latestChange(badge: Badge, samples: readonly Sample[]): Change | undefined {
  // A value that the history lacks did not make the last recorded change.
  if (samples.at(-1)?.message !== badge.message) return undefined;
  const change = lastChange(badge, samples);
  return change?.text === 'changed' ? undefined : change;
}
