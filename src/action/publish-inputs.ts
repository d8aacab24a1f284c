import { DEFAULT_CONFIG_PATH } from '../config/config.js';
import { DEFAULT_COMMIT_MESSAGE } from '../output/delivery/message.js';
import { DEFAULT_PLACE } from '../output/site.js';
import { siteProblems } from '../output/site-problems.js';
import type { Inputs } from '../pipelines/publish/context.js';
import { InputReader } from './input-reader.js';

interface ReadInputs {
  inputs: Inputs;
  token: string | undefined;
  strict: boolean;
  /** With any of these, `inputs` holds defaults in place of the invalid values, and serves only to find more. */
  problems: string[];
}

/** Reads every input of `mode: publish`, even after an invalid one, so that all problems are listed at once. */
export async function readPublishInputs(getInput: (name: string) => string, workspace: string): Promise<ReadInputs> {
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
