import { oneLine } from '../../support/escape.js';
import { extremesOf, type Point } from './series.js';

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

/** One line of at most `length` characters. */
export function clip(text: string, length: number): string {
  const characters = [...oneLine(text)];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('');
}
