import { ProblemsError } from '../config/problem.js';
import { endpointsByName } from '../output/endpoint.js';
import { renderSummary } from '../output/summary.js';
import { collect } from '../pipelines/collect.js';
import type { PublishResult } from '../pipelines/publish/finish.js';
import { publish } from '../pipelines/publish.js';
import { strictFailure, toUserError } from '../support/errors.js';
import { readCollectInputs } from './collect-inputs.js';
import { readInputs, readMode } from './inputs.js';
import { type Environment, readEnvironment } from './job.js';
import { ActionLog } from './log.js';
import { maskToken, type Runner, type Toolkit } from './runner.js';

/** Reads the inputs, runs the pipeline, and reports its result. It never throws: an error fails the step. */
export async function runStep(runner: Runner): Promise<void> {
  const log = new ActionLog(runner.toolkit);
  try {
    const environment = readEnvironment(runner.env);
    const mode = readMode(runner.toolkit.getInput, environment.connection.workspace);
    const runMode =
      mode === 'review'
        ? (await import('./review-step.js')).runReview
        : { collect: runCollect, publish: runPublish, fleet: runPublish }[mode];
    const { strict } = await runMode(runner, environment, log);
    if (strict && log.warnings.size > 0) log.fail(strictFailure(log.warnings.size));
  } catch (error) {
    log.fail(toUserError(error));
  }
}

async function runCollect(
  { env, toolkit, withCollectPlatform }: Runner,
  { job: { runAttempt }, connection }: Environment,
  log: ActionLog,
): Promise<{ strict: boolean }> {
  const { strict, ...inputs } = await readCollectInputs(toolkit.getInput, connection.workspace);
  const job = { id: env.GITHUB_JOB ?? 'job', runner: env.RUNNER_NAME, runAttempt };
  const artifactId = await withCollectPlatform(connection, log, (platform) => collect({ inputs, job }, platform, log));
  toolkit.setOutput('artifact-id', String(artifactId ?? ''));
  return { strict };
}

async function runPublish(
  { env, toolkit, withPlatform }: Runner,
  { job, connection }: Environment,
  log: ActionLog,
): Promise<{ strict: boolean }> {
  const { inputs, token, strict, problems } = await readInputs(toolkit.getInput, connection.workspace);
  if (!token) throw new ProblemsError('invalid-input', problems);
  maskToken(toolkit, token);

  const request = { inputs, inputProblems: problems, job };
  const result = await withPlatform({ ...connection, token }, log, async (platform) => {
    if (readMode(toolkit.getInput, connection.workspace) !== 'fleet') return publish(request, platform, log);
    const { runFleet } = await import('./fleet-step.js');
    return runFleet({ request, toolkit, env }, platform, log);
  });

  logResult(result, log);
  setOutputs(result, toolkit);
  if (env.GITHUB_STEP_SUMMARY) await toolkit.summary.addRaw(summaryOf(result, log)).write();
  return { strict };
}

/** The result stands outside the folded stages, where it is seen at once. */
function logResult({ badges, notes, skipped, errors }: PublishResult, log: ActionLog): void {
  for (const { name, message } of badges) log.info(`${name}: ${message}`);
  for (const note of notes) log.info(note);
  for (const { what, why } of skipped) log.info(`${what} was skipped: ${why}.`);
  for (const error of errors) log.fail(error);
}

function setOutputs(result: PublishResult, toolkit: Toolkit): void {
  const outputs = {
    badges: JSON.stringify(endpointsByName(result.badges)),
    changed: result.changed,
    directory: result.directory,
    'artifact-id': result.artifactId,
    markdown: result.block,
    'commit-sha': result.readmeCommit,
    'pull-request-url': result.pullRequestUrl,
  };
  for (const [name, value] of Object.entries(outputs)) toolkit.setOutput(name, String(value ?? ''));
}

function summaryOf({ badges, previous, skipped, notes, absent, details }: PublishResult, log: ActionLog): string {
  return renderSummary({
    badges,
    previous,
    skipped,
    absent,
    details,
    notes: [...log.notices, ...notes],
    problems: [...log.errors, ...log.warnings],
  });
}
