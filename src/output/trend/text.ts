import { hasFailures } from '../../badges/measurement.js';
import { oneLine } from '../../support/escape.js';
import { plural } from '../../support/words.js';
import { extremesOf, type Point, type Sample } from './series.js';

const LONGEST_SYMBOL = 4;

/** Cut, never rounded up: 99.999 must not read as 100. A unit is shown if it is a symbol, such as `%` or ` kB`. */
export function formatNumber(value: number, unit = ''): string {
  const noiseless = Number.isInteger(value) ? value : Number(value.toPrecision(10));
  const cut = Number(String(noiseless).replace(/(\.0*\d\d)\d+/, '$1'));
  return oneLine(`${cut}${unit.length <= LONGEST_SYMBOL ? unit : ''}`);
}

/** A trend in words, for those who cannot see its chart. */
export function describeTrend(points: readonly Point[], unit?: string): string {
  const [first, last, extremes] = [points[0], points.at(-1), extremesOf(points)];
  if (!first || !last || !extremes) return 'no history yet';
  const text = ({ value }: Point): string => formatNumber(value, unit);
  if (first === last) return `${text(last)}, the first value`;
  if (extremes.low === extremes.high) return `steady at ${text(last)}`;
  return `from ${text(first)} to ${text(last)}, lowest ${text(extremes.low)}, highest ${text(extremes.high)}`;
}

/** As in `Passed 7 of 8 times`. `shown` are the latest of the verdicts. */
export function describeVerdicts(verdicts: readonly Sample[], shown = verdicts): string {
  const passes = shown.filter((sample) => !hasFailures(sample)).length;
  return `Passed ${passes} of ${shown.length < verdicts.length ? 'the last ' : ''}${plural(shown.length, 'time')}`;
}

/** Undefined if no sample tells of a failure. */
export function describeFailures(samples: readonly Sample[]): string | undefined {
  const failures = samples.filter(hasFailures).length;
  return failures > 0 ? `Failed ${failures} of ${plural(samples.length, 'time')}` : undefined;
}

/** `2026-03-01 14:05`, in UTC. Undefined for a time that is unknown or not ISO 8601. */
export function formatTime(time: string | null): string | undefined {
  const instant = instantOf(time);
  return instant === undefined ? undefined : new Date(instant).toISOString().slice(0, 16).replace('T', ' ');
}

/** `2026-03-01`, in UTC. */
export function formatDay(time: string | null): string | undefined {
  return formatTime(time)?.slice(0, 10);
}

/** Milliseconds since 1970. A time without a zone is taken as UTC, where `Date` would ask the machine. */
export function instantOf(time: string | null): number | undefined {
  const [, day, clock = '00:00', zone = 'Z'] = ISO_TIME.exec(time ?? '') ?? [];
  const instant = Date.parse(`${day}T${clock}${zone}`);
  // `Date` carries 30 February over into March.
  const isRealDay = new Date(`${day}T00:00Z`).getUTCDate() === Number(day?.slice(-2));
  return isRealDay && !Number.isNaN(instant) ? instant : undefined;
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export function shortCommit(commit: string): string {
  return oneLine(commit.slice(0, 7));
}
