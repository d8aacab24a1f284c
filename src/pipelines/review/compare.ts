import type { Manifest } from '../../badges/publication.js';
import { hasGoneWrong } from '../../badges/review/compared-badge.js';
import { type Review, reviewOf } from '../../badges/review/review.js';
import { hasOwnEvidence, type Measured } from '../../badges/review/sides.js';
import type { Run } from '../../badges/run.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { SILENT } from '../../support/log.js';
import { joinRemarks, type Remarks, withRemarks } from '../../support/remarks.js';
import { sideBySide } from '../../support/side-by-side.js';
import { namedFiles, withConfiguredFiles } from '../shared/workspace-reports.js';
import { type Base, comparableWith, readBase } from './base.js';
import { claimsOf } from './claims.js';
import type { WorkflowAndRun } from './commit-runs.js';
import type { ReviewContext } from './context.js';
import { type CommitRead, gatherEvidence, measure, readChosen } from './measure.js';
import { readPublished } from './published.js';
import { findTested, mergeRefOf, readChanges, type Tested } from './tested.js';

const NO_REPORTS = 'No report was found. Name those in the workspace in the input "reports".';
const SHARED_BRANCH = 'This branch has several open pull requests, and the run that was read may be that of another.';

/** Reads the pull request's finished runs and those of its base, and compares the two. */
export async function compare(
  context: ReviewContext,
  chosen: WorkflowAndRun[],
): Promise<{ review: Review; tested: Tested }> {
  const { platform, config, plan, pull, log } = context;
  const published = await log.group('Read the published values', () => readPublished(context));
  // Most workflows test the merge, so it is fetched while their artifacts are.
  const [[read, onArtifacts]] = await log.group("Read the pull request's runs", () =>
    sideBySide([
      withRemarks(log, (log) => readPull({ ...context, log }, chosen, published)),
      platform.git.fetchMerge(mergeRefOf(pull)),
    ]),
  );
  const tested = await log.group('Find the commit that was tested', async () => {
    const startedAt = Math.min(...chosen.map(({ run }) => Date.parse(run.createdAt)));
    const found = await findTested(context, await claimsOf(context, read.runs, read.files), startedAt);
    log.info(`Lines are numbered as in ${found.commit}. The base is ${found.base ?? 'not known'}.`);
    return found;
  });
  const measureBoth = async (): Promise<[Base, Measured, Remarks]> => {
    const base = await log.group('Read the base', () => readBase(context, tested.base, published));
    const [now, remarks] = await log.group('Compute the badges', () =>
      withRemarks(log, (log) => measurePull({ ...context, log }, { ...read, commit: tested.commit }, base)),
    );
    return [base, now, remarks];
  };
  // git fetches and compares the changed files on another core meanwhile.
  const [diff, [base, now, onReports]] = await sideBySide([readChanges(context, tested), measureBoth()]);

  const sides = { now, base: comparableWith(now, base), published: published?.badges ?? [], changes: diff.changes };
  const review = await reviewOf(plan, sides, config.review);
  const { warnings } = joinRemarks(onArtifacts, onReports);
  const notes = [...warnings, ...diff.notes, ...review.notes, ...(pull.sharesItsBranch ? [SHARED_BRANCH] : [])];
  return { review: { ...review, notes }, tested };
}

async function readPull(
  context: ReviewContext,
  chosen: WorkflowAndRun[],
  published: Manifest | undefined,
): Promise<Pick<CommitRead, 'runs' | 'files'>> {
  const { runs, files } = await readChosen(context, chosen, published);
  return { runs, files: [...files, ...(await workspaceFiles(context, runs))] };
}

async function measurePull(context: ReviewContext, read: Omit<CommitRead, 'previous'>, base: Base): Promise<Measured> {
  const policy = { ...context.policy, branch: base.branch };
  const gathered = await gatherEvidence(
    { ...context, policy },
    { ...read, previous: base.manifest },
    { sourceFiles: true },
  );
  // A change to the documentation often skips the tests. That every part is then missing is worth no warning.
  const isSilenceExpected = !(await hasOwnEvidence(context.plan, gathered.evidence)) && !read.runs.some(hasGoneWrong);
  if (isSilenceExpected && context.isOwnRun && context.inputs.reports.length === 0) context.log.notice(NO_REPORTS);
  return measure(context, gathered, isSilenceExpected ? SILENT : context.log);
}

/** In the pull request's own job they belong to that job's run. */
async function workspaceFiles(context: ReviewContext, runs: Run[]): Promise<CollectedFile[]> {
  const { platform, inputs, plan, isOwnRun, log } = context;
  const named = await namedFiles(platform.workspace, inputs.reports, log);
  const run = isOwnRun ? runs[0]?.record : undefined;
  // Any other job has at most the default branch checked out, whose files say nothing of the pull request.
  const files = isOwnRun ? await withConfiguredFiles(platform.workspace, named, plan, log) : named;
  return files.map((file) => ({ ...file, run }));
}
