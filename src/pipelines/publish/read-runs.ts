import pMap from 'p-map';
import type { Ending, Job, Run, Skipped, Unavailable } from '../../badges/run.js';
import type { ListedWorkflow } from '../../platform/github/repository.js';
import type { Progress, WorkflowRun } from '../../platform/github/workflow-run.js';
import type { RunRecord } from '../../support/run-record.js';
import { chooseRun } from './choose-run.js';
import type { PublishContext } from './context.js';
import { type DefinedJob, readJobs } from './jobs.js';
import { NO_FILES, type RunFiles, readArtifacts } from './read-artifacts.js';
import { verdictOfProgress } from './trust.js';

const WORKFLOWS_AT_ONCE = 4;

const WHY_UNAVAILABLE: Record<Unavailable, string> = {
  gone: 'it was deleted, or its latest attempt has no verdict',
  'running-again': 'it is being run again',
  newer: 'it is newer than this run',
};

export interface RunsRead extends RunFiles {
  runs: Run[];
  stoppedWorkflows?: string[];
}

/** Chooses and reads one run for each workflow that is watched, or that a badge names. */
export async function readRuns(context: PublishContext, published: RunRecord[]): Promise<RunsRead> {
  const { watch, workflows, plan } = context;
  const watched = watch.own ? [watch.own.workflow] : watch.watched;
  const named = workflows.filter((workflow) => plan.some((badge) => badge.workflows.includes(workflow)));
  const read = (workflow: ListedWorkflow): Promise<RunsRead> => {
    const record = published.find((run) => run.workflow === workflow.file);
    return readWorkflow(context, workflow, watched.includes(workflow), record);
  };
  const results = await pMap(new Set([...watched, ...named]), read, { concurrency: WORKFLOWS_AT_ONCE });
  return {
    runs: results.flatMap(({ runs }) => runs),
    stoppedWorkflows: results.flatMap(({ stoppedWorkflows }) => stoppedWorkflows ?? []),
    files: results.flatMap(({ files }) => files),
    skipped: results.flatMap(({ skipped }) => skipped),
  };
}

async function readWorkflow(
  context: PublishContext,
  workflow: ListedWorkflow,
  watched: boolean,
  published: RunRecord | undefined,
): Promise<RunsRead> {
  const { chosen, whyStopped, skipped } = await chooseRun(context, workflow, published);
  if (whyStopped) {
    const stopped: Skipped = { what: `Workflow ${workflow.file}`, why: whyStopped };
    return { runs: [], files: [], stoppedWorkflows: [workflow.file], skipped: [stopped] };
  }
  if (!chosen) {
    const noRun: Skipped = { what: `Workflow ${workflow.file}`, why: 'it has no trusted run with a verdict' };
    return { runs: [], files: [], skipped: [...skipped, noRun] };
  }
  if ('record' in chosen) {
    const { record, unavailable } = chosen;
    const why = `${WHY_UNAVAILABLE[unavailable]}, so its published values stand`;
    return {
      runs: [{ record, workflow, watched, jobs: [], unavailable }],
      files: [],
      skipped: [...skipped, { what: `Run ${record.id} of ${workflow.file}`, why }],
    };
  }

  const record = recordOf(chosen.run, workflow);
  context.log.info(`Reading run ${record.id} of ${workflow.file}, attempt ${record.attempt}, at ${record.commit}.`);
  const [jobs, artifacts] = await Promise.all([
    readJobs(context, chosen.run),
    watched ? readArtifacts(context, record) : NO_FILES,
  ]);
  return {
    runs: [{ record, workflow, watched, jobs: jobs.map(toJob), ...endingOf(chosen.run) }],
    files: artifacts.files,
    skipped: [...skipped, ...artifacts.skipped],
  };
}

function recordOf({ id, attempt, commit, createdAt, url }: WorkflowRun, workflow: ListedWorkflow): RunRecord {
  return { id, attempt, workflow: workflow.file, commit, time: createdAt, url };
}

function toJob(job: DefinedJob): Job {
  const { name, definition, calledDefinition } = job;
  return { name, skipped: job.conclusion === 'skipped', definition, calledDefinition, ...endingOf(job) };
}

function endingOf(progress: Progress): Ending {
  const verdict = verdictOfProgress(progress);
  const start = Date.parse(progress.startedAt ?? '') / 1000;
  const end = Date.parse(progress.endedAt ?? '') / 1000;
  return verdict && start <= end ? { verdict, seconds: { start, end } } : { verdict };
}
