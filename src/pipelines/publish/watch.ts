import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import { markIfTimedOut } from '../runs/jobs.js';
import { markIfLanded } from '../runs/merge-queue.js';
import { whyUntrusted, whyUnusable } from '../runs/trust.js';
import { findWatched, runFromRunner, workflowOf } from '../runs/watched.js';
import type { OwnRun, PublishContext, Watch } from './context.js';

type Known = Pick<PublishContext, 'platform' | 'inputs' | 'job' | 'workflows' | 'policy' | 'log'>;

/** Whose runs are read, and what is wrong with the inputs `workflows` and `run-id`. */
export async function chooseWatch(known: Known, namesInFile: string[]): Promise<{ watch: Watch; problems: string[] }> {
  const { watched, problems } = findWatched(known, known.inputs.workflows, namesInFile);
  const { pinned, problem } = await readPinnedRun(known);
  if (problem) problems.push(problem);
  if (pinned) watched.add(workflowOf(pinned, known.workflows));

  const isOrdinaryJob = watched.size === 0 && known.inputs.workflows.length === 0 && namesInFile.length === 0;
  const own = isOrdinaryJob ? await readOwnRun(known) : undefined;
  return { watch: { watched: [...watched], pinned, own }, problems };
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
