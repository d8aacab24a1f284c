import { automaticTriggers, isForTags, trustedTriggers } from '../../config/triggers.js';
import type { WorkflowFile } from '../../config/workflow-file.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { RunRecord } from '../../support/run-record.js';
import { isRemoved, readWorkflowSource } from '../runs/workflow-source.js';
import type { PublishContext } from './context.js';

/** What is known of a workflow's past: its newest usable run, and the run that was published. */
interface Past {
  run: WorkflowRun | undefined;
  published: RunRecord | undefined;
}

interface Problem {
  cause: string;
  fix: string;
}

const REMOVE = 'Take it out of the watched workflows';

/**
 * Why no run of a workflow describes the branch any longer, so that its last result would stand for ever.
 * That is a warning, except for a workflow that runs for tags: people watch one to wake the action for a release.
 */
export async function whyStopped(
  context: PublishContext,
  workflow: ListedWorkflow,
  past: Past,
): Promise<string | undefined> {
  const { currentSources, policy, log } = context;
  const source = currentSources.get(workflow.file);
  if (source && isForTags(source, policy.events)) return `it runs for tags, so no run of it describes ${policy.branch}`;

  const problem = await problemOf(context, workflow, past);
  if (problem) log.warn(`${workflow.file} can no longer have a trusted run: ${problem.cause}. ${problem.fix}.`);
  return problem?.cause;
}

async function problemOf(context: PublishContext, workflow: ListedWorkflow, past: Past): Promise<Problem | undefined> {
  if (workflow.isDisabled) return { cause: 'it is disabled', fix: `${REMOVE}, or enable it` };
  const source = context.currentSources.get(workflow.file);
  if (source) return triggerProblem(context, source, past);

  // GitHub's own workflows never had a file, and one that is not valid YAML fails its runs.
  if (!(await isRemoved(context, workflow))) return undefined;
  if (!(await sourceOfLastRun(context, workflow.file, past))) return undefined;
  return { cause: `its file is no longer on ${context.policy.branch}`, fix: REMOVE };
}

async function triggerProblem(context: PublishContext, source: WorkflowFile, past: Past): Promise<Problem | undefined> {
  const { events } = context.policy;
  if (automaticTriggers(source, events).length > 0) return undefined;
  const triggers = trustedTriggers(source, events);
  // A workflow that is started by hand has the status of its last such run.
  const isStartedByHand = past.run ? triggers.includes(past.run.event) : triggers.length > 0;
  if (isStartedByHand) return undefined;

  if (source.triggers.includes('workflow_call')) {
    return { cause: 'it is a reusable workflow', fix: 'Watch the workflow that calls it instead' };
  }
  // A file that has had a trusted run as it is can have another.
  const earlier = await sourceOfLastRun(context, source.file, past);
  if (!earlier || earlier.text === source.text) return undefined;
  return { cause: 'no trusted event starts it', fix: `${REMOVE}, or add "push" under its "on"` };
}

async function sourceOfLastRun(context: PublishContext, file: string, past: Past): Promise<WorkflowFile | undefined> {
  const commit = past.run?.commit ?? past.published?.commit;
  return commit ? readWorkflowSource(context, file, commit) : undefined;
}
