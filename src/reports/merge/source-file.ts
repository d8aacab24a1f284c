import { overlapOf, ratioOf, unionOf } from '../coverage/points.js';
import { METRICS, type Ratio, type SourceCoverage } from '../report.js';
import { workspacePath } from '../workspace-path.js';

/** Records with one relative path are one file only if they have this share of their lines in common. */
export const SAME_FILE_LIKENESS = 0.8;

/** The share of their lines that two records have in common. Without line detail, the most that it could be. */
export function likenessOf(a: SourceCoverage, b: SourceCoverage): number {
  if (a.countsStatements !== b.countsStatements) return 1;
  const sizes = [a.totals.lines?.total ?? 0, b.totals.lines?.total ?? 0];
  const common = a.points.lines && b.points.lines ? overlapOf(a.points.lines, b.points.lines) : Math.min(...sizes);
  return Math.max(...sizes) === 0 ? 1 : Math.min(1, common / Math.max(...sizes));
}

/** The one that covers most. There must be at least one. */
export function bestOf(ratios: Ratio[]): Ratio {
  return ratios.reduce((a, b) => ((b.covered - a.covered || b.total - a.total) > 0 ? b : a));
}

/** Adds a record to those that one report gave earlier for the same path, which may be of several packages' files. */
export function absorb(earlier: SourceCoverage[], source: SourceCoverage): void {
  const isAnchored = workspacePath(source.path).base !== 'unknown';
  const twin = earlier.find((other) => isAnchored || likenessOf(other, source) >= SAME_FILE_LIKENESS);
  if (!twin) {
    earlier.push(source);
    return;
  }
  for (const metric of METRICS) {
    const listed = [twin.points[metric], source.points[metric]].filter((points) => points !== undefined);
    const stated = [twin.totals[metric], source.totals[metric]].filter((ratio) => ratio !== undefined);
    const points = listed.length > 0 ? unionOf(listed) : undefined;
    twin.points[metric] = points;
    if (stated.length > 0) twin.totals[metric] = points ? ratioOf(points) : bestOf(stated);
  }
}
