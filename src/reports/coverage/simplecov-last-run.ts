// A result set knows nothing of `:nocov:` comments and filters. `.last_run.json` beside it has SimpleCov's own percentages.
import { type CollectedFile, readWhole } from '../../support/collected-file.js';
import { at } from '../input/json-values.js';
import type { Ratio, Report } from '../report.js';

const MAX_BYTES = 1024;
/** SimpleCov writes two decimals. */
const PRECISION = 0.01;

/** The report, with SimpleCov's own figures if it is a result set and `files` has them. */
export async function withLastRun(report: Report, files: CollectedFile[]): Promise<Report> {
  const lastRun = lastRunBeside(report, files);
  if (report.kind !== 'coverage' || !lastRun) return report;
  const result = at(await parseOrIgnore(lastRun), 'result');

  const totals = { ...report.totals };
  if (totals.lines) totals.lines = ratioAt(at(result, 'line') ?? at(result, 'covered_percent'), totals.lines);
  if (totals.branches) totals.branches = ratioAt(at(result, 'branch'), totals.branches);
  return { ...report, totals };
}

/** The `.last_run.json` that belongs to the report, if that is a result set. */
export function lastRunBeside(report: Report, files: CollectedFile[]): CollectedFile | undefined {
  if (report.format !== 'simplecov-resultset') return undefined;
  const path = report.file.path.replace(/[^/]*$/, '.last_run.json');
  return files.find((file) => file.path === path && file.run?.id === report.file.run?.id && file.size <= MAX_BYTES);
}

/** A damaged file leaves the result set's own figures. */
async function parseOrIgnore(file: CollectedFile): Promise<unknown> {
  try {
    return JSON.parse((await readWhole(file)).toString());
  } catch {
    return undefined;
  }
}

/** The counts that give `percent` and leave out the fewest of those listed. If none do, the listed ones. */
function ratioAt(percent: unknown, listed: Ratio): Ratio {
  if (typeof percent !== 'number') return listed;
  for (let total = listed.total; total > 0; total--) {
    const covered = Math.min(listed.covered, Math.round((percent * total) / 100));
    const isPossible = total - covered <= listed.total - listed.covered;
    if (isPossible && Math.abs((covered * 100) / total - percent) < PRECISION) return { covered, total };
  }
  return listed;
}
