import { parseWorkflowFile, type WorkflowFile } from '../../config/workflow-file.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import { isRunOf, type WorkflowRun } from '../../platform/github/workflow-run.js';
import type { ReadingPlatform } from '../../platform/platform.js';
import type { Log } from '../../support/log.js';
import { fileNameWarnings, stemOf, WORKFLOWS_FOLDER, workflowsCalled } from '../../support/workflow.js';
import { unknownWorkflowProblem } from '../shared/config-file.js';
import { type CurrentJob, type RunsContext, urlOfRun } from './context.js';

type Known = Pick<RunsContext, 'job' | 'workflows' | 'log'>;

/** The file of the workflow that calls the action. */
export async function readCaller(
  { github }: ReadingPlatform,
  job: Pick<CurrentJob, 'workflowFile' | 'workflowRef'>,
  log: Log,
): Promise<WorkflowFile | undefined> {
  if (!job.workflowFile) return undefined;
  const bytes = await github.readFile(`${WORKFLOWS_FOLDER}/${job.workflowFile}`, job.workflowRef);
  return bytes && parseWorkflowFile(job.workflowFile, bytes, log);
}

/** The workflows that the input `workflows` names, or else the calling workflow's file, or else the one that woke us. */
export function findWatched(
  known: Known,
  namesInInput: string[],
  namesInFile: string[],
): { watched: Set<ListedWorkflow>; problems: string[] } {
  const { job, workflows, log } = known;
  const problems = unknownNames(namesInInput, workflows).map((problem) => `Input "workflows": ${problem}`);
  for (const warning of fileNameWarnings(job.workflowFile, namesInFile, workflows)) log.warn(warning);
  const hasInput = namesInInput.length > 0;
  for (const problem of hasInput ? [] : unknownNames(namesInFile, workflows)) {
    log.warn(`${job.workflowFile} watches a workflow that is not there. ${problem}`);
  }

  const names = hasInput ? namesInInput : namesInFile;
  const watched = new Set(names.flatMap((name) => workflowsMeant(name, known)));
  if (watched.size === 0 && job.trigger) watched.add(workflowOf(job.trigger, workflows));
  return { watched, problems };
}

function unknownNames(names: string[], workflows: ListedWorkflow[]): string[] {
  return names.flatMap((name) => unknownWorkflowProblem(name, workflows) ?? []);
}

/** A pattern such as `*` also matches the calling workflow, which nobody means to watch. */
function workflowsMeant(name: string, { workflows, job }: Known): ListedWorkflow[] {
  const matching = workflowsCalled(name, workflows);
  return matching.length > 1 ? matching.filter(({ file }) => file !== job.workflowFile) : matching;
}

/** The run that the action is a step of, as far as the runner's variables describe it. */
export function runFromRunner(job: CurrentJob, repositoryId: number): WorkflowRun {
  return {
    id: job.runId,
    attempt: job.runAttempt,
    workflowId: 0,
    workflowFile: job.workflowFile,
    event: job.event,
    branch: /^refs\/heads\/(.+)/.exec(job.ref)?.[1] ?? null,
    commit: job.commit,
    headRepositoryId: repositoryId,
    isFinished: false,
    conclusion: null,
    createdAt: job.commitTime,
    url: urlOfRun(job),
  };
}

/** The list of workflows can lag behind a workflow's first run, so a run may have to describe its own workflow. */
export function workflowOf(run: WorkflowRun, workflows: ListedWorkflow[]): ListedWorkflow {
  const listed = workflows.find((workflow) => isRunOf(workflow, run));
  return listed ?? { id: run.workflowId, file: run.workflowFile, name: stemOf(run.workflowFile) };
}
