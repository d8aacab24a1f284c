import { DEFAULT_CONFIG_PATH } from '../config/config.js';
import { ProblemsError } from '../config/problem.js';
import { DEFAULT_COMMIT_MESSAGE } from '../output/delivery/message.js';
import { DEFAULT_PLACE } from '../output/site.js';
import { siteProblems } from '../output/site-problems.js';
import type { Inputs } from '../pipelines/publish/context.js';
import { InputReader } from './input-reader.js';

const MODES = ['publish', 'collect', 'review', 'fleet'] as const;

export interface ReadInputs {
  inputs: Inputs;
  token: string | undefined;
  strict: boolean;
  /** With any of these, `inputs` holds defaults in place of the invalid values, and serves only to find more. */
  problems: string[];
}

/** The mode decides what the other inputs mean, so a wrong one is an error at once. */
export function readMode(getInput: (name: string) => string, workspace: string): (typeof MODES)[number] {
  const read = new InputReader(getInput, workspace);
  const mode = read.choice('mode', MODES);
  const fleetInputs = ['owners', 'repositories', 'fleet-token'].filter((name) => read.text(name));
  if (mode !== 'fleet' && read.problems.length === 0) {
    for (const name of fleetInputs) read.reject(name, 'Has no effect without "mode: fleet".');
  }
  if (read.problems.length > 0) throw new ProblemsError('invalid-input', read.problems);
  return mode;
}

/** Reads every input of `mode: publish`, even after an invalid one, so that all problems are listed at once. */
export async function readInputs(getInput: (name: string) => string, workspace: string): Promise<ReadInputs> {
  const read = new InputReader(getInput, workspace);
  const token = read.token();

  const commitReadme = read.choice('commit-readme', ['false', 'true', 'pull-request']);
  const inputs: Inputs = {
    config: await read.path('config', DEFAULT_CONFIG_PATH),
    workflows: read.lines('workflows'),
    runId: read.count('run-id'),
    branch: read.text('branch'),
    reports: await read.globs('reports'),
    outputDir: (await read.path('output-dir', DEFAULT_PLACE)) ?? DEFAULT_PLACE,
    artifactName: read.text('artifact-name'),
    retentionDays: read.count('retention-days'),
    publishBranch: read.text('publish-branch'),
    publishDir: read.text('publish-dir'),
    baseUrl: read.text('base-url'),
    commitReadme,
    commitsReadme: commitReadme !== 'false',
    readme: await read.path('readme'),
    commitMessage: read.text('commit-message') ?? DEFAULT_COMMIT_MESSAGE,
    hasPersonalToken: !token?.startsWith('ghs_'),
    dryRun: read.flag('dry-run'),
  };
  const strict = read.flag('strict');

  for (const [name, problem] of siteProblems(inputs)) read.reject(name, problem);
  if (/[":<>|*?\\/\r\n]/.test(inputs.artifactName ?? '')) {
    read.reject('artifact-name', 'Must not hold any of " : < > | * ? \\ / or a line break.');
  }
  const getsDefaultPublishBranch = inputs.commitsReadme && !inputs.baseUrl;
  if (inputs.publishDir && !inputs.publishBranch && !getsDefaultPublishBranch) {
    read.reject('publish-dir', 'Has no effect without a branch to publish to. Set "publish-branch" too.');
  }
  return { inputs, token, strict, problems: read.problems };
}
