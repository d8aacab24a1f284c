import { METRICS, type SourceCoverage } from '../report.js';
import { workspacePath } from '../workspace-path.js';
import { bestOf, overlapOf, ratioOf, unionOf } from './points.js';

/** Joined files do not show where each package's records end, so two records of a relative path have only their lines to go by. */
const MOST_LINES = 0.8;
/** Comparing a record with every earlier one of its path would take quadratic time. */
const MAX_COMPARED = 100;

/** Adds a record to those that one lcov file gave earlier for the same path, which may be of several packages' files. */
export function addRepeat(earlier: SourceCoverage[], source: SourceCoverage): void {
  const { base } = workspacePath(source.path);
  const isFullPath = base === 'repository' || base === 'machine';
  const twin = earlier.slice(-MAX_COMPARED).find((other) => isFullPath || shareMostLines(other, source));
  if (!twin) {
    earlier.push({ ...source, module: `#${earlier.length}` });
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

function shareMostLines(a: SourceCoverage, b: SourceCoverage): boolean {
  const sizes = [a.totals.lines?.total ?? 0, b.totals.lines?.total ?? 0];
  const common = a.points.lines && b.points.lines ? overlapOf(a.points.lines, b.points.lines) : Math.min(...sizes);
  return common >= MOST_LINES * Math.max(...sizes);
}
