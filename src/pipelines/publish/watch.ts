import { type Inputs, inputMistake } from '../../action/inputs.js';
import type { Runner } from '../../action/job.js';
import { parseWorkflowFile } from '../../config/workflow-file.js';
import type { Api } from '../../platform/github/errors.js';
import { readRepositoryFile } from '../../platform/github/repository.js';
import type { Log } from '../../support/log.js';
import { stemOf, WORKFLOWS_FOLDER, workflowFileAt, workflowsCalled } from '../../support/workflow.js';
import { unknownWorkflowProblem } from '../shared/config-file.js';
import { type ApiWorkflow, fetchRun, isRunOf } from './choose-run.js';
import type { OwnRun, Watch } from './read-runs.js';
import { type ApiRun, distrust, objectionTo, type TrustPolicy } from './trust.js';

interface Given {
  api: Api;
  runner: Runner;
  inputs: Inputs;
  workflows: ApiWorkflow[];
  watchedNames: string[];
  policy: TrustPolicy;
  log: Log;
}

/** What the calling workflow's file lists under `on.workflow_run.workflows`. */
export async function readWatchedNames(api: Api, { workflowFile, workflowRef }: Runner, log: Log): Promise<string[]> {
  const bytes = workflowFile && (await readRepositoryFile(api, `${WORKFLOWS_FOLDER}/${workflowFile}`, workflowRef));
  return bytes ? ((await parseWorkflowFile(workflowFile, bytes, log))?.watches ?? []) : [];
}

/** Whose runs are read. What is wrong with `workflows` or `run-id` is added to `mistakes`. */
export async function chooseWatch(
  given: Given,
  mistakes: string[],
): Promise<Pick<Watch, 'watched' | 'pinned' | 'own'>> {
  const { runner, inputs, workflows, watchedNames, log } = given;
  const names = inputs.workflows.length > 0 ? inputs.workflows : watchedNames;
  for (const fault of names.flatMap((name) => unknownWorkflowProblem(name, workflows) ?? [])) {
    if (names === inputs.workflows) mistakes.push(inputMistake('workflows', fault));
    else log.warn(`${runner.workflowFile} watches a workflow that is not there. ${fault}`);
  }
  const pinned = await pinnedRun(given, mistakes);
  const listed = names.flatMap((name) => {
    const found = workflowsCalled(name, workflows);
    return found.length > 1 ? found.filter(({ file }) => file !== runner.workflowFile) : found;
  });
  const implied = [listed.length === 0 ? runner.trigger : undefined, pinned].flatMap((run) =>
    run ? workflowOf(run, workflows) : [],
  );
  const watched = [...new Set([...listed, ...implied])];
  return { watched, pinned, own: watched.length === 0 && names.length === 0 ? await ownRun(given) : undefined };
}

async function pinnedRun({ api, inputs: { runId }, policy }: Given, mistakes: string[]): Promise<ApiRun | undefined> {
  if (runId === undefined) return undefined;
  const run = await fetchRun(api, runId);
  const objection = run ? objectionTo(run, policy) : 'this repository has no such run';
  if (objection) {
    const wanted = `Only a finished run of this repository on ${policy.branch}, started by a trusted event, is read.`;
    mistakes.push(inputMistake('run-id', `Run ${runId} is refused: ${objection}. ${wanted}`));
  }
  return run;
}

/** The runner's word on the event and the ref decides the trust: to the API, a tag's name looks like a branch's. */
async function ownRun({ api, runner, workflows, policy }: Given): Promise<OwnRun> {
  const branch = /^refs\/heads\/(.+)/.exec(runner.ref)?.[1] ?? null;
  const origin = { event: runner.event, head_branch: branch, head_repository: { id: policy.repositoryId } };
  const listed = await fetchRun(api, runner.runId);
  const run = listed ?? { ...origin, ...unlistedRun(runner) };
  return { run, workflow: workflowOf(run, workflows), objection: distrust(origin, policy) };
}

/** For the moment in which the API does not know a run that has just begun. */
function unlistedRun({
  server,
  slug,
  runId,
  runAttempt,
  workflowFile,
  commit,
  commitTime,
}: Runner): Omit<ApiRun, 'event' | 'head_branch' | 'head_repository'> {
  return {
    ...{ id: runId, run_attempt: runAttempt, workflow_id: 0, path: workflowFile, head_sha: commit },
    ...{ status: 'in_progress', conclusion: null, created_at: commitTime, updated_at: commitTime },
    html_url: `${server}/${slug}/actions/runs/${runId}`,
  };
}

/** The list of workflows can lag behind a workflow's first run. */
function workflowOf(run: ApiRun, workflows: ApiWorkflow[]): ApiWorkflow {
  const file = workflowFileAt(run.path);
  return workflows.find((workflow) => isRunOf(workflow, run)) ?? { id: run.workflow_id, file, name: stemOf(file) };
}
