import { hasFailures } from '../../badges/measurement.js';
import type { Axis } from './axis.js';
import { extremesOf, type Point, type Sample } from './series.js';

export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** How far down the area under the line reaches. */
  floor: number;
}

interface PlacedPoint extends Point {
  x: number;
  y: number;
}

/** The strings are SVG path data. */
interface Plot {
  points: PlacedPoint[];
  /** Broken at gaps. */
  line: string;
  area: string;
  /** The points that no line touches, as strokes of no length, which a round cap makes visible. */
  dots: string;
  /** Spans the gaps. */
  bridges: string;
}

export function plot(points: readonly Point[], axis: Axis, frame: Frame): Plot {
  const { low, high } = extremesOf(points) ?? {};
  const placed = points.map((point) => ({
    ...point,
    x: xOf(point, axis, frame),
    y: round(frame.bottom - (frame.bottom - frame.top) * shareOf(point.value, low?.value ?? 0, high?.value ?? 0)),
  }));
  const runs = unbrokenRuns(placed);
  const lines = runs.filter((run) => run.length > 1);
  const lonely = runs.filter((run) => run.length === 1);
  const gaps = placed.flatMap(({ afterGap }, index) => (afterGap ? [placed.slice(index - 1, index + 1)] : []));
  return {
    points: placed,
    line: lines.map(pathThrough).join(''),
    area: lines.map((run) => `${pathThrough(run)}V${frame.floor}H${run[0]?.x}Z`).join(''),
    dots: lonely.map((run) => `${pathThrough(run)}h0`).join(''),
    bridges: gaps.map(pathThrough).join(''),
  };
}

/** Path data: a stroke up from the floor for each failure. Those that would cover each other are drawn once. */
export function failureMarks(samples: readonly Sample[], axis: Axis, frame: Frame, height: number): string {
  const places = samples.filter(hasFailures).map((sample) => xOf(sample, axis, frame));
  const distinct = new Map(places.map((x) => [Math.round(x), x]));
  return [...distinct.values()].map((x) => `M${x},${frame.floor}v${-height}`).join('');
}

function xOf({ step }: Sample, axis: Axis, frame: Frame): number {
  return round(frame.left + (frame.right - frame.left) * axis.shareAt(step));
}

/** Where `value` lies from `low` (0) to `high` (1); in the middle if those are equal. */
export function shareOf(value: number, low: number, high: number): number {
  // Halving keeps the difference of two huge numbers finite.
  const range = high / 2 - low / 2;
  return range === 0 ? 0.5 : (value / 2 - low / 2) / range;
}

export function round(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}

function unbrokenRuns(points: readonly PlacedPoint[]): PlacedPoint[][] {
  const runs: PlacedPoint[][] = [];
  for (const point of points) {
    const run = runs.at(-1);
    if (run && !point.afterGap) run.push(point);
    else runs.push([point]);
  }
  return runs;
}

function pathThrough(points: readonly PlacedPoint[]): string {
  return `M${points.map(({ x, y }) => `${x},${y}`).join(' ')}`;
}
