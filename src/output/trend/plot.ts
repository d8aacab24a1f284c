import { extremesOf, type Point } from './series.js';

export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** How far down the area under the line reaches. */
  floor: number;
}

export interface PlacedPoint extends Point {
  x: number;
  y: number;
}

/** The strings are SVG path data. */
export interface Plot {
  points: PlacedPoint[];
  /** Broken at gaps. */
  line: string;
  area: string;
  /** The points that no line touches, as strokes of no length, which a round cap makes visible. */
  dots: string;
  /** Spans the gaps. */
  bridges: string;
}

/** Lays points out from the first of them to `lastStep`, so a value that is no longer measured stops short. */
export function plot(points: readonly Point[], lastStep: number, frame: Frame): Plot {
  const { low, high } = extremesOf(points) ?? {};
  const firstStep = points[0]?.step ?? 0;
  const across = (step: number): number => (step === lastStep ? 1 : shareOf(step, firstStep, lastStep));
  const placed = points.map((point) => ({
    ...point,
    x: round(frame.left + (frame.right - frame.left) * across(point.step)),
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
