import { stringify } from 'yaml';
import type { Config } from '../../config/config.js';
import { isQueueOnly } from '../../config/triggers.js';
import { type WorkflowFile, watchedBy } from '../../config/workflow-file.js';
import type { Project } from '../../output/detect/detect.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import { isNamedCi, ownRunWorkflows, runsOnBranch } from '../../output/detect/workflows.js';
import { UserError } from '../../support/errors.js';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import { fileNameWarnings, WORKFLOWS_FOLDER, workflowFileAt } from '../../support/workflow.js';
import { type Advice, adviseOn } from './advice.js';
import { badgeWorkflow } from './badge-workflow.js';

export interface SetupPlan {
  /** Of the workflow that publishes the badges. */
  path: string;
  /** What to write there. Undefined if the project already has such a workflow. */
  content: string | undefined;
  watched: WorkflowFile[];
  advice: Advice[];
}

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

/** Their runs are never read, but they come with a new tag for the release badge. */
const RELEASE_EVENTS = ['release', 'create'];

export async function planSetup(request: SetupRequest): Promise<SetupPlan> {
  const publisher = request.project.workflows.find(({ badgeStep }) => badgeStep);
  const plan = publisher ? reviewWorkflow(publisher, request) : await newWorkflow(request);
  return { ...plan, advice: await adviceFor(plan.watched, request) };
}

async function newWorkflow({ tree, project, config }: SetupRequest): Promise<Omit<SetupPlan, 'advice'>> {
  if ((await tree.list(WORKFLOWS_FOLDER)).some(({ name }) => name.toLowerCase() === FILE)) {
    throw new UserError(
      'workflow-exists',
      `${PATH} exists and does not run badge-publisher, so it was left as it is.`,
      'Rename or remove that file, then run init again.',
    );
  }
  const candidates = ownRunWorkflows(project.workflows);
  if (candidates.length === 0) {
    throw new UserError(
      'no-workflows',
      `There is no workflow to watch in ${WORKFLOWS_FOLDER}.`,
      'Run init in the root of a repository that has a CI workflow, or make badges locally with "badge-publisher build".',
    );
  }
  const worthWatching = candidates.filter((workflow) => isWorthWatching(workflow, config));
  const watched = worthWatching.length > 0 ? worthWatching : candidates;
  return { path: PATH, content: badgeWorkflow(watched, project.workflows, config), watched };
}

function reviewWorkflow(publisher: WorkflowFile, { project, config, log }: SetupRequest): Omit<SetupPlan, 'advice'> {
  const path = `${WORKFLOWS_FOLDER}/${publisher.file}`;
  const candidates = ownRunWorkflows(project.workflows);
  const watched = watchedBy(publisher, candidates);
  for (const warning of fileNameWarnings(path, publisher.watches, candidates)) log.warn(warning);
  const missed = candidates.filter((workflow) => isWorthWatching(workflow, config) && !watched.includes(workflow));
  if (missed.length > 0) log.info(`${path} does not watch ${missed.map(({ name }) => `"${name}"`).join(', ')}.`);
  return { path, content: undefined, watched };
}

async function adviceFor(watched: WorkflowFile[], request: SetupRequest): Promise<Advice[]> {
  const { tree, project, log } = request;
  const files = new ProjectFiles(tree, log);
  const reached = [...withCalled(watched, project.workflows)];
  const onJobs = await Promise.all(reached.map((workflow) => adviseOn(workflow, project, files)));
  return [...watched.flatMap((workflow) => triggerAdvice(workflow, request)), ...onJobs.flat()];
}

/** A CI workflow counts even if it only runs on pull requests: it is one trigger away from giving badges. */
function isWorthWatching(workflow: WorkflowFile, { events }: Config): boolean {
  return isNamedCi(workflow) || workflow.triggers.some((trigger) => [...events, ...RELEASE_EVENTS].includes(trigger));
}

/** A reusable workflow's jobs run, and upload, as part of its caller. */
function withCalled(watched: WorkflowFile[], all: WorkflowFile[]): Set<WorkflowFile> {
  const reached = new Set(watched);
  for (const { jobs } of reached) {
    const called = jobs.flatMap(({ uses }) => (uses?.startsWith('./') ? workflowFileAt(uses) : []));
    for (const workflow of all.filter(({ file }) => called.includes(file))) reached.add(workflow);
  }
  return reached;
}

function triggerAdvice(workflow: WorkflowFile, { defaultBranch, config }: SetupRequest): Advice[] {
  if (isQueueOnly(workflow, config.events)) return [];
  const runs = defaultBranch ? runsOnBranch(workflow, defaultBranch) : workflow.triggers.includes('push');
  if (runs || !workflow.triggers.includes('pull_request')) return [];
  const how = 'Runs for pull requests are never read, so add under "on"';
  const add = stringify({ push: { branches: [defaultBranch ?? 'main'] } }).trimEnd();
  return [{ workflow: workflow.file, lacks: 'trigger', how, add }];
}
