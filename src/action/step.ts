import { ProblemsError } from '../config/problem.js';
import { strictFailure, toUserError } from '../support/errors.js';
import { InputReader } from './input-reader.js';
import { readEnvironment } from './job.js';
import { ActionLog } from './log.js';
import { runPublish } from './publish-step.js';
import type { RunMode, Runner } from './runner.js';

/** The usual mode comes with the action's main file. Each other is loaded when it is run. */
const MODES = {
  publish: async () => runPublish,
  collect: async () => (await import('./collect-step.js')).runCollect,
  review: async () => (await import('./review-step.js')).runReview,
  fleet: async () => (await import('./fleet-step.js')).runFleet,
} satisfies Record<string, () => Promise<RunMode>>;

const FLEET_INPUTS = ['owners', 'repositories', 'fleet-token'];

/** Reads the inputs, runs the pipeline, and reports its result. It never throws: an error fails the step. */
export async function runStep(runner: Runner): Promise<void> {
  const log = new ActionLog(runner.toolkit);
  try {
    const environment = readEnvironment(runner.env);
    const runMode = await MODES[readMode(new InputReader(runner.toolkit.getInput, environment.connection.workspace))]();
    const { strict } = await runMode(runner, environment, log);
    if (strict && log.warnings.size > 0) log.fail(strictFailure(log.warnings.size));
  } catch (error) {
    log.fail(toUserError(error));
  }
}

/** The mode decides what the other inputs mean, so a wrong one is an error at once. */
function readMode(read: InputReader): keyof typeof MODES {
  const mode = read.choice('mode', ['publish', 'collect', 'review', 'fleet']);
  if (mode !== 'fleet' && read.problems.length === 0) {
    for (const name of FLEET_INPUTS) if (read.text(name)) read.reject(name, 'Has no effect without "mode: fleet".');
  }
  if (read.problems.length > 0) throw new ProblemsError('invalid-input', read.problems);
  return mode;
}
