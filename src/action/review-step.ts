import { DEFAULT_CONFIG_PATH } from '../config/config.js';
import { ProblemsError } from '../config/problem.js';
import { asksForReadmeCommit } from '../config/workflow-file.js';
import { headlineOfReview } from '../output/review/headline.js';
import { reviewJson } from '../output/review/json.js';
import { siteProblems } from '../output/site-problems.js';
import type { ReviewInputs } from '../pipelines/review/context.js';
import { review } from '../pipelines/review.js';
import { withReviewPlatform } from '../platform/review-platform.js';
import type { Log } from '../support/log.js';
import { InputReader } from './input-reader.js';
import { maskToken, type RunMode } from './runner.js';

export const runReview: RunMode = async ({ env, toolkit }, { job, connection }, log) => {
  const { token, strict, ...inputs } = await readReviewInputs(toolkit.getInput, connection.workspace, log);
  maskToken(toolkit, token);
  const result = await withReviewPlatform({ ...connection, token }, log, (platform) =>
    review({ inputs, job }, platform, log),
  );
  toolkit.setOutput('review', result ? JSON.stringify(reviewJson(result.review, result.pullRequest)) : '');
  if (!result?.report) return { strict };

  const { title, facts } = headlineOfReview(result.review);
  log.info(`Pull request #${result.pullRequest}: ${[title, ...facts].join('; ')}.`);
  for (const error of result.errors) log.fail(error);
  if (env.GITHUB_STEP_SUMMARY) await toolkit.summary.addRaw(result.report).write();
  return { strict };
};

/** Throws with every problem at once. */
async function readReviewInputs(
  getInput: (name: string) => string,
  workspace: string,
  log: Log,
): Promise<ReviewInputs & { token: string; strict: boolean }> {
  const read = new InputReader(getInput, workspace);
  const inputs = {
    token: read.token() ?? '',
    config: (await read.path('config')) ?? DEFAULT_CONFIG_PATH,
    workflows: read.lines('workflows'),
    runId: read.count('run-id'),
    reports: await read.globs('reports'),
    branch: read.text('branch'),
    publishBranch: read.text('publish-branch'),
    publishDir: read.text('publish-dir'),
    artifactName: read.text('artifact-name'),
    dryRun: read.flag('dry-run'),
    strict: read.flag('strict'),
  };
  for (const [name, problem] of siteProblems(inputs)) read.reject(name, problem);
  if (read.problems.length > 0) throw new ProblemsError('invalid-input', read.problems);

  if (asksForReadmeCommit(getInput('commit-readme'))) {
    log.warn('Input "commit-readme": Has no effect with "mode: review", which never pushes. Remove it from this step.');
  }
  return inputs;
}
