import { isNamedForOtherTask } from '../../badges/parts/names.js';
import { decode } from '../../reports/input/decode.js';
import { pickTotal } from '../../reports/logs/counts.js';
import { figuresOfLog, NO_COUNT } from '../../reports/logs/figures.js';
import { readLog } from '../../reports/logs/read.js';
import type { Total } from '../../reports/logs/tally.js';
import type { TestCounts } from '../../reports/report.js';
import { type Refusal, withFile } from './inspect.js';

export interface LogInspection {
  file: string;
  runners: string[];
  counts?: TestCounts;
  whyNoCount?: string;
  total?: Total;
}

/** What the log of one job gives. No conclusion of the job is at hand, so the log's own errors stand for it. */
export function inspectLog(path: string): Promise<(LogInspection | Refusal)[]> {
  return withFile(path, 'log', async (file): Promise<LogInspection[]> => {
    const log = await readLog(decode(file));
    const runners = [...new Set(log.steps.flatMap((step) => step.runners))];
    if (log.repositories.length > 1) {
      return [{ file: path, runners, whyNoCount: 'the job checks out another repository' }];
    }
    const { counts, why, totals } = figuresOfLog(log, (command) => !isNamedForOtherTask(command));
    return [{ file: path, runners, counts, whyNoCount: why && NO_COUNT[why], total: pickTotal(totals) }];
  });
}
