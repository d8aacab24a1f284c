import type { TestCounts } from '../report.js';
import { addUp, pickCounts, wholeShardSets } from './counts.js';
import type { JobLog } from './read.js';
import type { LogStep } from './step.js';
import { lowestAndHighest, type Total } from './tally.js';

/** Why a log gives no count. */
export const NO_COUNT = {
  cut: 'it does not go on to the end of a job',
  cancelled: 'the job was cancelled',
  failed: 'a step failed, and no failed test was counted',
  retried: 'failed tests were run again',
  masked: 'a secret hides a part of the closing line',
  uncounted: 'the test runner printed no count of the tests that passed',
  none: 'it has no closing line of a known test runner',
};

export interface LogFigures {
  counts?: TestCounts;
  /** Set if there are no counts. */
  why?: keyof typeof NO_COUNT;
  /** The steps that the counts were chosen from. */
  counted: (LogStep & { counts: TestCounts })[];
  /** The lowest and the highest total that may be used. */
  totals: Total[];
}

/** What one job's log gives. `mayBeTests` says whether a step that failed without showing tests may have been running some. */
export function figuresOfLog(log: JobLog, mayBeTests: (command: string) => boolean): LogFigures {
  if (log.isCancelled) return nothing('cancelled');
  if (!log.isWhole) return nothing('cut');

  const { steps } = log;
  const retried = retriedSteps(steps);
  const counted = steps
    .filter((step) => !step.isMasked && !retried.includes(step))
    .flatMap((step) => (step.counts ? [{ ...step, counts: step.counts }] : []));
  const shardSums = wholeShardSets(counted).map((set) => addUp(set.map(({ counts }) => counts)));
  const counts = pickCounts([...shardSums, ...counted.map((step) => step.counts)]);
  if (counts && counts.failed > 0) return { counts, counted, totals: [] };

  if (retried.length > 0) return nothing('retried');
  if (steps.some(({ isMasked }) => isMasked)) return nothing('masked');
  const isFailedTestStep = ({ hasFailed, isBroken, runners, command }: LogStep): boolean =>
    isBroken || (hasFailed && (runners.length > 0 || mayBeTests(command)));
  if (steps.some(isFailedTestStep)) return nothing('failed');

  const totals = usableTotals(steps);
  if (counts) return { counts, counted, totals };
  const showsRunner = steps.some(({ runners }) => runners.length > 0);
  return { why: showsRunner ? 'uncounted' : 'none', counted, totals };
}

function nothing(why: LogFigures['why']): LogFigures {
  return { why, counted: [], totals: [] };
}

/** The steps whose failed tests were run again, by the step itself or by a later one. */
function retriedSteps(steps: LogStep[]): LogStep[] {
  const lastRetry = steps.findLastIndex(({ runsOnlyFailed }) => runsOnlyFailed);
  return steps.filter((step, index) => step.isRetried || (hasFailure(step) && index < lastRetry));
}

function usableTotals(steps: LogStep[]): Total[] {
  // A later step that prints the total of a sharded one has only that shard's data.
  if (steps.some(({ isSharded }) => isSharded)) return [];
  return lowestAndHighest(steps.filter(({ hasFailed }) => !hasFailed).flatMap(({ totals }) => totals));
}

export function hasFailure({ counts }: LogStep): boolean {
  return counts !== undefined && counts.failed > 0;
}
