import { ProblemsError } from '../config/problem.js';
import { asksForReadmeCommit } from '../config/workflow-file.js';
import { type CollectInputs, collect } from '../pipelines/collect.js';
import { isRecord } from '../support/json.js';
import { InputReader } from './input-reader.js';
import type { RunMode } from './runner.js';

/** Inputs without a default, which someone who sets them expects to have an effect. */
const PUBLISH_INPUTS = ['workflows', 'run-id', 'branch', 'publish-branch', 'publish-dir', 'base-url', 'readme'];
const ONLY_FOR_PUBLISHING = 'Has no effect with "mode: collect". Set it on the step that publishes.';

// The limits of schema/collect.schema.json.
const MOST_VALUES = 100;
const MAX_VALUE_LENGTH = 200;

export const runCollect: RunMode = async (
  { env, toolkit, withCollectPlatform },
  { job: { runAttempt }, connection },
  log,
) => {
  const { strict, ...inputs } = await readCollectInputs(toolkit.getInput, connection.workspace);
  const job = { id: env.GITHUB_JOB ?? 'job', runner: env.RUNNER_NAME, runAttempt };
  const artifactId = await withCollectPlatform(connection, log, (platform) => collect({ inputs, job }, platform, log));
  toolkit.setOutput('artifact-id', String(artifactId ?? ''));
  return { strict };
};

/** Throws with every problem at once. */
async function readCollectInputs(
  getInput: (name: string) => string,
  workspace: string,
): Promise<CollectInputs & { strict: boolean }> {
  const read = new InputReader(getInput, workspace);
  const inputs = {
    reports: await read.globs('reports'),
    matrix: readMatrix(read),
    retentionDays: read.count('retention-days'),
    dryRun: read.flag('dry-run'),
    strict: read.flag('strict'),
  };
  for (const name of PUBLISH_INPUTS) if (read.text(name)) read.reject(name, ONLY_FOR_PUBLISHING);
  if (asksForReadmeCommit(getInput('commit-readme'))) read.reject('commit-readme', ONLY_FOR_PUBLISHING);
  if (read.problems.length > 0) throw new ProblemsError('invalid-input', read.problems);
  return inputs;
}

function readMatrix(read: InputReader): Record<string, string> {
  const matrix = parseJson(read.text('matrix') ?? 'null');
  if (matrix === null) return {};
  if (isRecord(matrix)) return Object.fromEntries(flatten(matrix, '').slice(0, MOST_VALUES));
  read.reject('matrix', "Is not a JSON object. Leave it out to use the job's own matrix.");
  return {};
}

/** Undefined for text that is no JSON. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `{ target: { os: 'linux' } }` gives `target.os` and `linux`. */
function flatten(holder: object, prefix: string): [key: string, value: string][] {
  return Object.entries(holder).flatMap(([key, value]): [string, string][] => {
    if (typeof value === 'object' && value !== null) return flatten(value, `${prefix}${key}.`);
    return [[prefix + key, String(value ?? '').slice(0, MAX_VALUE_LENGTH)]];
  });
}
