import { listWorkflowFiles, parseWorkflowFile, type WorkflowFile } from '../../config/workflow-file.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import { isRunOf } from '../../platform/github/workflow-run.js';
import { SILENT } from '../../support/log.js';
import { remember } from '../../support/remember.js';
import { WORKFLOWS_FOLDER } from '../../support/workflow.js';
import type { RunsContext } from './context.js';
import { whyUnusable } from './trust.js';

type Known = Pick<RunsContext, 'platform' | 'job' | 'policy'>;

/** The API's files are fetched once, and a matrix would otherwise parse one again for each of its jobs. */
const parsedByContent = new WeakMap<Buffer, Promise<WorkflowFile | undefined>>();

/**
 * A workflow's file as it is at a commit or on a branch. Undefined if there is none, as for GitHub's own workflows.
 * A file that is not valid YAML is no warning here, since GitHub has already failed its run for that.
 */
export async function readWorkflowSource(
  { platform }: Pick<RunsContext, 'platform'>,
  file: string,
  ref: string,
): Promise<WorkflowFile | undefined> {
  const bytes = await platform.github.readFile(`${WORKFLOWS_FOLDER}/${file}`, ref);
  return bytes && remember(parsedByContent, bytes, () => parseWorkflowFile(file, bytes, SILENT));
}

/** By file name: the workflows as they now are on the branch. They come from git, which spends no API request. */
export async function readCurrentSources(
  known: Known,
  workflows: ListedWorkflow[],
): Promise<Map<string, WorkflowFile>> {
  const sources = new Map<string, WorkflowFile>();
  for (const workflow of workflows) {
    const source = await readCurrentSource(known, workflow);
    if (source) sources.set(workflow.file, source);
  }
  return sources;
}

async function readCurrentSource(known: Known, workflow: ListedWorkflow): Promise<WorkflowFile | undefined> {
  const { platform, job, policy } = known;
  const { trigger } = job;
  // Most wakes follow a run at the branch's tip, whose file is read from the API anyway.
  const ranAtTip = trigger?.commit === job.commit && isRunOf(workflow, trigger) && !whyUnusable(trigger, policy);
  if (ranAtTip) return readWorkflowSource(known, workflow.file, job.commit);
  const bytes = await (await platform.git.tip(policy.branch)).read(`${WORKFLOWS_FOLDER}/${workflow.file}`);
  return bytes && parseWorkflowFile(workflow.file, bytes, SILENT);
}

/** GitHub may list a renamed or deleted file as an active workflow for as long as it keeps that workflow's runs. */
export async function isRemoved({ platform, policy }: Omit<Known, 'job'>, { file }: ListedWorkflow): Promise<boolean> {
  const isGitHubsOwn = !/^[^/]+\.ya?ml$/.test(file);
  if (isGitHubsOwn) return false;
  return !(await listWorkflowFiles(await platform.git.tip(policy.branch))).includes(file);
}

/** The workflows, with `isRemoved` set on those that share a name. Only there does it decide what the name means. */
export async function markRemovedNamesakes(known: Known, workflows: ListedWorkflow[]): Promise<ListedWorkflow[]> {
  const mark = async (workflow: ListedWorkflow): Promise<ListedWorkflow> => {
    const hasNamesake = workflows.some((other) => other !== workflow && other.name === workflow.name);
    return hasNamesake ? { ...workflow, isRemoved: await isRemoved(known, workflow) } : workflow;
  };
  return Promise.all(workflows.map(mark));
}
