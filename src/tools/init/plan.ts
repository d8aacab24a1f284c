import { stringify } from 'yaml';
import type { Config } from '../../config/config.js';
import type { WorkflowFile } from '../../config/workflow-file.js';
import type { Project } from '../../output/detect/detect.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import { isNamedCi, ownRunWorkflows } from '../../output/detect/workflows.js';
import type { FileTree } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import type { Log } from '../../support/log.js';
import { WORKFLOWS_FOLDER } from '../../support/workflow.js';
import { type Advice, adviseOn, adviseOnNoTests } from './advice.js';
import { chooseWorkflow, type WorkflowPlan } from './choose-workflow.js';
import { addCollectSteps, type CiEdit } from './edit-ci.js';
import { findTestJobs, type TestJob, withCalled } from './test-jobs.js';
import { uploadsReports } from './upload.js';
import { couldRunOnBranch, isWorthWatching, lacksPullRequests, runsByItself } from './watch.js';

export interface SetupPlan extends WorkflowPlan {
  advice: Advice[];
  /** The workflows with the collecting step in each test job that uploads no reports. */
  edits: CiEdit[];
}

export interface SetupRequest {
  tree: FileTree;
  project: Project;
  config: Config;
  /** Undefined without a remote. */
  defaultBranch: string | undefined;
  /** Whether pull requests are to be reviewed too. */
  review?: boolean;
  log: Log;
}

export async function planSetup(request: SetupRequest): Promise<SetupPlan> {
  const { tree, project, log } = request;
  const files = new ProjectFiles(tree, log);
  const allTestJobs = (await Promise.all(project.workflows.map((workflow) => findTestJobs(workflow, files)))).flat();
  const testJobsOf = (workflows: WorkflowFile[]): TestJob[] => {
    const reached = workflows.flatMap((workflow) => withCalled(workflow, project.workflows));
    return allTestJobs.filter(({ workflow }) => reached.includes(workflow));
  };
  const runsTests = (workflow: WorkflowFile): boolean => testJobsOf([workflow]).length > 0;

  const worthWatching = ownRunWorkflows(project.workflows).filter((workflow) =>
    isWorthWatching(workflow, runsTests(workflow), request),
  );
  const plan = await chooseWorkflow(worthWatching, request);

  // Reports from any other workflow would never be read, so its jobs get no advice.
  const onBranch = plan.watched.filter((workflow) => runsByItself(workflow, request));
  const toTrigger = lackingTrigger(plan.watched, onBranch, runsTests);
  const { reviewed, unreviewed } = sortForReview(plan.watched, runsTests, request);
  const testJobs = testJobsOf([...onBranch, ...toTrigger, ...reviewed]);

  const advice = [
    ...toTrigger.map((workflow) => triggerAdvice(workflow, request)),
    ...unreviewed.map(pullRequestAdvice),
    ...(await Promise.all(testJobs.map((testJob) => adviseOn(testJob, allTestJobs)))).flat(),
  ];
  const main = plan.watched.find(isNamedCi) ?? onBranch[0] ?? plan.watched[0];
  if (testJobs.length === 0 && main) advice.push(adviseOnNoTests(main.file));
  return { ...plan, advice, edits: await editsFor(testJobs, tree) };
}

type RunsTests = (workflow: WorkflowFile) => boolean;

/** The workflows that should run for the branch too. */
function lackingTrigger(watched: WorkflowFile[], onBranch: WorkflowFile[], runsTests: RunsTests): WorkflowFile[] {
  // Tests that are kept for pull requests only are the project's choice, as long as others run on the branch.
  if (onBranch.some(runsTests)) return [];
  return watched
    .filter((workflow) => !onBranch.includes(workflow) && couldRunOnBranch(workflow))
    .filter((workflow) => runsTests(workflow) || isNamedCi(workflow));
}

/** The workflows that a review reads, and those that it would if they ran for pull requests. */
function sortForReview(
  watched: WorkflowFile[],
  runsTests: RunsTests,
  { review, log }: SetupRequest,
): { reviewed: WorkflowFile[]; unreviewed: WorkflowFile[] } {
  if (!review) return { reviewed: [], unreviewed: [] };
  const reviewed = watched.filter(({ triggers }) => triggers.includes('pull_request'));
  const unreviewed = watched.filter((workflow) => lacksPullRequests(workflow, runsTests(workflow)));
  if (reviewed.length + unreviewed.length === 0) {
    log.warn('No watched workflow runs on "pull_request", so no pull request is reviewed until one does.');
  }
  return { reviewed, unreviewed };
}

function triggerAdvice({ file, triggers }: WorkflowFile, { defaultBranch = 'main' }: SetupRequest): Advice {
  const cause = 'Runs for pull requests give no badge';
  if (triggers.includes('push')) {
    const how = `${cause}, so have "on.push" admit the default branch, with this under its "branches"`;
    return { workflow: file, lacks: 'trigger', how, add: stringify([defaultBranch]).trimEnd() };
  }
  const add = stringify({ push: { branches: [defaultBranch] } }).trimEnd();
  return { workflow: file, lacks: 'trigger', how: `${cause}, so add under "on"`, add };
}

function pullRequestAdvice({ file }: WorkflowFile): Advice {
  const how = 'It does not run on "pull_request", so a review has nothing from it. Add under "on"';
  return { workflow: file, lacks: 'trigger', how, add: 'pull_request:' };
}

async function editsFor(testJobs: TestJob[], tree: FileTree): Promise<CiEdit[]> {
  const lacking = testJobs.filter((testJob) => !uploadsReports(testJob));
  const edits: CiEdit[] = [];
  for (const [path, ofFile] of groupBy(lacking, ({ workflow }) => `${WORKFLOWS_FOLDER}/${workflow.file}`)) {
    const before = await tree.read(path);
    const edit =
      before &&
      addCollectSteps(
        path,
        before,
        ofFile.map(({ job }) => job.id),
      );
    if (edit) edits.push(edit);
  }
  return edits;
}
