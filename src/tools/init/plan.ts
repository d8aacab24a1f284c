import { stringify } from 'yaml';
import type { Config } from '../../config/config.js';
import { type WorkflowFile, watchedBy } from '../../config/workflow-file.js';
import type { Project } from '../../output/detect/detect.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import { isNamedCi, ownRunWorkflows } from '../../output/detect/workflows.js';
import { UserError } from '../../support/errors.js';
import type { FileTree } from '../../support/file-tree.js';
import { groupBy } from '../../support/group-by.js';
import type { Log } from '../../support/log.js';
import { fileNameWarnings, WORKFLOWS_FOLDER } from '../../support/workflow.js';
import { type Advice, adviseOn, adviseOnNoTests } from './advice.js';
import { badgeWorkflow } from './badge-workflow.js';
import { addCollectSteps, type CiEdit } from './edit-ci.js';
import { findTestJobs, type TestJob, withCalled } from './test-jobs.js';
import { uploadsReports } from './upload.js';
import { couldRunOnBranch, isWorthWatching, runsByItself } from './watch.js';

export interface SetupPlan {
  /** Of the workflow that publishes the badges. */
  path: string;
  /** What to write there. Undefined if the project already has such a workflow. */
  content: string | undefined;
  watched: WorkflowFile[];
  advice: Advice[];
  /** The workflows with the collecting step in each test job that uploads no reports. */
  edits: CiEdit[];
}

type WorkflowPlan = Pick<SetupPlan, 'path' | 'content' | 'watched'>;

export interface SetupRequest {
  tree: FileTree;
  project: Project;
  config: Config;
  /** Undefined without a remote. */
  defaultBranch: string | undefined;
  log: Log;
}

const FILE = 'badges.yml';
const PATH = `${WORKFLOWS_FOLDER}/${FILE}`;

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
  const publisher = project.workflows.find(({ badgeStep }) => badgeStep);
  const plan = publisher
    ? reviewWorkflow(publisher, worthWatching, request)
    : await newWorkflow(worthWatching, request);

  // Reports from any other workflow would never be read, so its jobs get no advice.
  const onBranch = plan.watched.filter((workflow) => runsByItself(workflow, request));
  const offBranch = plan.watched.filter((workflow) => !onBranch.includes(workflow));
  const lackTrigger = offBranch.filter((one) => couldRunOnBranch(one) && (runsTests(one) || isNamedCi(one)));
  // Tests that are kept for pull requests only are the project's choice, as long as others run on the branch.
  const toTrigger = onBranch.some(runsTests) ? [] : lackTrigger;
  const testJobs = testJobsOf([...onBranch, ...toTrigger]);

  const advice = [
    ...toTrigger.map((workflow) => triggerAdvice(workflow, request)),
    ...(await Promise.all(testJobs.map((testJob) => adviseOn(testJob, allTestJobs)))).flat(),
  ];
  const main = plan.watched.find(isNamedCi) ?? onBranch[0] ?? plan.watched[0];
  if (testJobs.length === 0 && main) advice.push(adviseOnNoTests(main.file));
  return { ...plan, advice, edits: await editsFor(testJobs, tree) };
}

async function newWorkflow(watched: WorkflowFile[], { tree, project, config }: SetupRequest): Promise<WorkflowPlan> {
  if ((await tree.list(WORKFLOWS_FOLDER)).some(({ name }) => name.toLowerCase() === FILE)) {
    throw new UserError(
      'workflow-exists',
      `${PATH} exists and does not run badge-publisher, so it was left as it is.`,
      'Rename or remove that file, then run init again.',
    );
  }
  if (watched.length === 0) {
    throw new UserError(
      'no-workflows',
      `There is no workflow to watch in ${WORKFLOWS_FOLDER}.`,
      'Run init in the root of a repository that has a CI workflow, or make badges locally with "badge-publisher build".',
    );
  }
  return { path: PATH, content: badgeWorkflow(watched, project.workflows, config), watched };
}

function reviewWorkflow(
  publisher: WorkflowFile,
  worthWatching: WorkflowFile[],
  { project, log }: SetupRequest,
): WorkflowPlan {
  const path = `${WORKFLOWS_FOLDER}/${publisher.file}`;
  const candidates = ownRunWorkflows(project.workflows);
  const watched = watchedBy(publisher, candidates);
  for (const warning of fileNameWarnings(path, publisher.watches, candidates)) log.warn(warning);
  const missed = worthWatching.filter((workflow) => !watched.includes(workflow));
  if (missed.length > 0) log.info(`${path} does not watch ${missed.map(({ name }) => `"${name}"`).join(', ')}.`);
  return { path, content: undefined, watched };
}

function triggerAdvice({ file, triggers }: WorkflowFile, { defaultBranch = 'main' }: SetupRequest): Advice {
  const cause = 'Runs for pull requests are never read';
  if (triggers.includes('push')) {
    const how = `${cause}, so have "on.push" admit the default branch, with this under its "branches"`;
    return { workflow: file, lacks: 'trigger', how, add: stringify([defaultBranch]).trimEnd() };
  }
  const add = stringify({ push: { branches: [defaultBranch] } }).trimEnd();
  return { workflow: file, lacks: 'trigger', how: `${cause}, so add under "on"`, add };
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
