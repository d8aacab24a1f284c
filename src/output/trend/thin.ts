import { extremesOf, type Point } from './series.js';

/**
 * At most `limit` of the points (6 or more), in order. Both ends stay, as do the edges of the widest gaps and the
 * lowest and highest point of every stretch, so that no spike is averaged away.
 */
export function thin(points: readonly Point[], limit: number): readonly Point[] {
  if (points.length <= limit) return points;
  const kept = new Set([points[0], points.at(-1), ...edgesOfWidestGaps(points, Math.ceil(limit / 10))]);
  const stretches = Math.floor((limit - kept.size) / 2);
  const startOf = (stretch: number): number => Math.floor((stretch * points.length) / stretches);
  for (let stretch = 0; stretch < stretches; stretch += 1) {
    const extremes = extremesOf(points.slice(startOf(stretch), startOf(stretch + 1)));
    kept.add(extremes?.low).add(extremes?.high);
  }
  return select(points, kept);
}

function edgesOfWidestGaps(points: readonly Point[], count: number): Point[] {
  const gaps: { from: Point; to: Point; width: number }[] = [];
  for (const [index, to] of points.entries()) {
    const from = points[index - 1];
    if (from && to.afterGap) gaps.push({ from, to, width: to.step - from.step });
  }
  return gaps
    .sort((a, b) => b.width - a.width)
    .slice(0, count)
    .flatMap(({ from, to }) => [from, to]);
}

/** The way between two kept points is a gap if half of it is: else a few lost runs would dot a whole long chart. */
function select(points: readonly Point[], kept: ReadonlySet<Point | undefined>): Point[] {
  const selected: Point[] = [];
  let measured = 0;
  for (const point of points) {
    measured += 1;
    if (!kept.has(point)) continue;
    const before = selected.at(-1);
    selected.push({ ...point, afterGap: before !== undefined && measured * 2 <= point.step - before.step });
    measured = 0;
  }
  return selected;
}
