import { ProblemsError } from '../config/problem.js';
import { endpointsByName } from '../output/endpoint.js';
import { renderSummary } from '../output/summary.js';
import type { PublishRequest } from '../pipelines/publish/context.js';
import type { PublishResult } from '../pipelines/publish/finish.js';
import { publish } from '../pipelines/publish.js';
import type { Platform } from '../platform/platform.js';
import type { Environment } from './job.js';
import type { ActionLog } from './log.js';
import { readPublishInputs } from './publish-inputs.js';
import { maskToken, type RunMode, type Runner, type Toolkit } from './runner.js';

export const runPublish: RunMode = (runner, environment, log) =>
  runPublishing(runner, environment, log, (request, platform) => publish(request, platform, log));

/** Runs a pipeline that delivers badges. All of those have the same inputs, outputs and summary. */
export async function runPublishing(
  { env, toolkit, withPlatform }: Runner,
  { job, connection }: Environment,
  log: ActionLog,
  pipeline: (request: PublishRequest, platform: Platform) => Promise<PublishResult>,
): ReturnType<RunMode> {
  const { inputs, token, strict, problems } = await readPublishInputs(toolkit.getInput, connection.workspace);
  if (!token) throw new ProblemsError('invalid-input', problems);
  maskToken(toolkit, token);

  const request = { inputs, inputProblems: problems, job };
  const result = await withPlatform({ ...connection, token }, log, (platform) => pipeline(request, platform));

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
