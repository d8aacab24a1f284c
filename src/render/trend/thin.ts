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

/** A gap before a dropped point passes to the next kept one. */
function select(points: readonly Point[], kept: ReadonlySet<Point | undefined>): Point[] {
  const selected: Point[] = [];
  let afterGap = false;
  for (const point of points) {
    afterGap ||= point.afterGap;
    if (!kept.has(point)) continue;
    selected.push({ ...point, afterGap });
    afterGap = false;
  }
  return selected;
}
