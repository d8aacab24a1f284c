import { parseWorkflowFile } from '../../config/workflow-file.js';
import type { ListedWorkflow } from '../../platform/github/repository.js';
import { isRunOf, type WorkflowRun } from '../../platform/github/workflow-run.js';
import type { Platform } from '../../platform/platform.js';
import type { Log } from '../../support/log.js';
import { fileNameWarnings, stemOf, WORKFLOWS_FOLDER, workflowsCalled } from '../../support/workflow.js';
import { unknownWorkflowProblem } from '../shared/config-file.js';
import type { CurrentJob, OwnRun, PublishContext, Watch } from './context.js';
import { markIfTimedOut } from './jobs.js';
import { markIfLanded } from './merge-queue.js';
import { whyUntrusted, whyUnusable } from './trust.js';

type Known = Pick<PublishContext, 'platform' | 'inputs' | 'job' | 'workflows' | 'policy' | 'log'>;

/** What the calling workflow's file lists under `on.workflow_run.workflows`. */
export async function readWatchedNames({ github }: Platform, job: CurrentJob, log: Log): Promise<string[]> {
  if (!job.workflowFile) return [];
  const bytes = await github.readFile(`${WORKFLOWS_FOLDER}/${job.workflowFile}`, job.workflowRef);
  const workflow = bytes && (await parseWorkflowFile(job.workflowFile, bytes, log));
  return workflow?.watches ?? [];
}

/** Whose runs are read, and what is wrong with the inputs `workflows` and `run-id`. */
export async function chooseWatch(known: Known, namesInFile: string[]): Promise<{ watch: Watch; problems: string[] }> {
  const { inputs, job, workflows, log } = known;
  const problems = unknownNames(inputs.workflows, workflows).map((problem) => `Input "workflows": ${problem}`);
  for (const warning of fileNameWarnings(job.workflowFile, namesInFile, workflows)) log.warn(warning);
  const hasInput = inputs.workflows.length > 0;
  for (const problem of hasInput ? [] : unknownNames(namesInFile, workflows)) {
    log.warn(`${job.workflowFile} watches a workflow that is not there. ${problem}`);
  }

  const names = hasInput ? inputs.workflows : namesInFile;
  const watched = new Set(names.flatMap((name) => workflowsMeant(name, known)));
  if (watched.size === 0 && job.trigger) watched.add(workflowOf(job.trigger, workflows));

  const { pinned, problem } = await readPinnedRun(known);
  if (problem) problems.push(problem);
  if (pinned) watched.add(workflowOf(pinned, workflows));

  const isOrdinaryJob = watched.size === 0 && names.length === 0;
  const own = isOrdinaryJob ? await readOwnRun(known) : undefined;
  return { watch: { watched: [...watched], pinned, own }, problems };
}

function unknownNames(names: string[], workflows: ListedWorkflow[]): string[] {
  return names.flatMap((name) => unknownWorkflowProblem(name, workflows) ?? []);
}

/** A pattern such as `*` also matches the calling workflow, which nobody means to watch. */
function workflowsMeant(name: string, { workflows, job }: Known): ListedWorkflow[] {
  const matching = workflowsCalled(name, workflows);
  return matching.length > 1 ? matching.filter(({ file }) => file !== job.workflowFile) : matching;
}

async function readPinnedRun(known: Known): Promise<{ pinned?: WorkflowRun; problem?: string }> {
  const { platform, inputs, policy } = known;
  if (inputs.runId === undefined) return {};
  const found = await platform.github.run(inputs.runId);
  const pinned = found && (await markIfTimedOut(known, await markIfLanded(known, found)));
  const why = pinned ? whyUnusable(pinned, policy) : 'this repository has no such run';
  if (!why) return { pinned };
  const rule = `Only a finished run of this repository on ${policy.branch}, started by a trusted event, is read.`;
  return { problem: `Input "run-id": Run ${inputs.runId} is refused: ${why}. ${rule}` };
}

async function readOwnRun({ platform, job, workflows, policy }: Known): Promise<OwnRun> {
  const fromRunner = runFromRunner(job, policy.repositoryId);
  // The API may not know a run that has just begun.
  const run = (await platform.github.run(job.runId)) ?? fromRunner;
  // The runner's ref decides the trust, because to the API a tag's name looks like a branch's.
  return { run, workflow: workflowOf(run, workflows), whyUntrusted: whyUntrusted(fromRunner, policy) };
}

function runFromRunner(job: CurrentJob, repositoryId: number): WorkflowRun {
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
    url: `${job.server}/${job.slug}/actions/runs/${job.runId}`,
  };
}

/** The list of workflows can lag behind a workflow's first run, so a run may have to describe its own workflow. */
function workflowOf(run: WorkflowRun, workflows: ListedWorkflow[]): ListedWorkflow {
  const listed = workflows.find((workflow) => isRunOf(workflow, run));
  return listed ?? { id: run.workflowId, file: run.workflowFile, name: stemOf(run.workflowFile) };
}
