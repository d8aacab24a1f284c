// Which workflow file `init` writes. It never changes one that is there.
import { stepsInMode } from '../../config/action-steps.js';
import { type WorkflowFile, watchedBy } from '../../config/workflow-file.js';
import { ownRunWorkflows } from '../../output/detect/workflows.js';
import { UserError } from '../../support/errors.js';
import { fileNameWarnings, WORKFLOWS_FOLDER } from '../../support/workflow.js';
import { badgeAndReviewWorkflow, badgeWorkflow, reviewWorkflow } from './badge-workflow.js';
import type { SetupRequest } from './plan.js';

export interface WorkflowPlan {
  /** Of the workflow to write, or else of the one that publishes the badges. */
  path: string;
  /** What to write there. Undefined if the project already has all that was asked for. */
  content: string | undefined;
  watched: WorkflowFile[];
  /** Whether `content` holds the job that reviews pull requests. */
  addsReview: boolean;
}

const BADGES_FILE = 'badges.yml';
const REVIEW_FILE = 'badges-review.yml';

export async function chooseWorkflow(worthWatching: WorkflowFile[], request: SetupRequest): Promise<WorkflowPlan> {
  const { project, review } = request;
  const publisher = project.workflows.find(({ badgeStep }) => badgeStep);
  const addsReview = review === true && lacksReviewJob(request);
  if (!publisher) return newWorkflow(worthWatching, addsReview, request);

  const watched = checkWatched(publisher, worthWatching, request);
  if (addsReview) return reviewBeside(publisher, watched, request);
  return { path: pathOf(publisher.file), content: undefined, watched, addsReview };
}

/** A step of a `pull_request` job does not stand for the job: for a fork, its token cannot write the report. */
function lacksReviewJob({ project, log }: SetupRequest): boolean {
  const reviewers = project.workflows.filter((workflow) => stepsInMode(workflow, 'review').length > 0);
  const withJob = reviewers.find(({ triggers }) => triggers.includes('workflow_run'));
  if (withJob) log.info(`${pathOf(withJob.file)} already reviews pull requests.`);
  for (const { file } of reviewers.filter(({ triggers }) => !triggers.includes('workflow_run'))) {
    log.info(`In ${pathOf(file)}, change "mode: review" to "mode: collect", or both will write the report.`);
  }
  return !withJob;
}

async function newWorkflow(watched: WorkflowFile[], addsReview: boolean, request: SetupRequest): Promise<WorkflowPlan> {
  await requireFree(BADGES_FILE, 'run badge-publisher to publish', request);
  if (watched.length === 0) {
    throw new UserError(
      'no-workflows',
      `There is no workflow to watch in ${WORKFLOWS_FOLDER}.`,
      'Run init in the root of a repository that has a CI workflow, or make badges locally with "badge-publisher build".',
    );
  }
  const write = addsReview ? badgeAndReviewWorkflow : badgeWorkflow;
  const content = write({ watched, all: request.project.workflows }, request.config);
  return { path: pathOf(BADGES_FILE), content, watched, addsReview };
}

/** The job gets its own file, since the publisher's may have a branch filter or a concurrency group that loses reviews. */
async function reviewBeside(
  publisher: WorkflowFile,
  watched: WorkflowFile[],
  request: SetupRequest,
): Promise<WorkflowPlan> {
  await requireFree(REVIEW_FILE, 'review pull requests', request);
  if (watched.length === 0) {
    throw new UserError(
      'no-workflows',
      `${pathOf(publisher.file)} publishes the badges but watches no workflow, so a review has none to follow.`,
      'End the job that tests pull requests with a step of this action that has "mode: review" and "reports".',
    );
  }
  request.log.info(`${pathOf(publisher.file)} already publishes the badges, and stays as it is.`);
  const content = reviewWorkflow({ watched, all: request.project.workflows }, publisher);
  return { path: pathOf(REVIEW_FILE), content, watched, addsReview: true };
}

/** What `publisher` watches. The user is told what it misses. */
function checkWatched(
  publisher: WorkflowFile,
  worthWatching: WorkflowFile[],
  { project, log }: SetupRequest,
): WorkflowFile[] {
  const path = pathOf(publisher.file);
  const candidates = ownRunWorkflows(project.workflows);
  const watched = watchedBy(publisher, candidates);
  for (const warning of fileNameWarnings(path, publisher.watches, candidates)) log.warn(warning);
  const missed = worthWatching.filter((workflow) => !watched.includes(workflow));
  if (missed.length > 0) log.info(`${path} does not watch ${missed.map(({ name }) => `"${name}"`).join(', ')}.`);
  return watched;
}

async function requireFree(file: string, purpose: string, { tree }: SetupRequest): Promise<void> {
  if (!(await tree.list(WORKFLOWS_FOLDER)).some(({ name }) => name.toLowerCase() === file)) return;
  throw new UserError(
    'workflow-exists',
    `${pathOf(file)} exists and does not ${purpose}, so it was left as it is.`,
    'Rename or remove that file, then run init again.',
  );
}

function pathOf(file: string): string {
  return `${WORKFLOWS_FOLDER}/${file}`;
}
