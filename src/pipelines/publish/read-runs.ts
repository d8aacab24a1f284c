import pMap from 'p-map';
import { lastingName } from '../../badges/parts/names.js';
import type { Manifest } from '../../badges/publication.js';
import type { Ending, Job, Run, Skipped, Unavailable } from '../../badges/run.js';
import type { ListedWorkflow } from '../../platform/github/repository.js';
import type { Progress, WorkflowRun } from '../../platform/github/workflow-run.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { compareRuns, isSameAttempt, type RunRecord } from '../../support/run-record.js';
import { chooseRun } from './choose-run.js';
import type { PublishContext } from './context.js';
import { type Attempts, type DefinedJob, readJobs } from './jobs.js';
import { NO_ARTIFACTS, readArtifacts } from './read-artifacts.js';
import { verdictOfProgress } from './trust.js';

const WORKFLOWS_AT_ONCE = 4;

const WHY_UNAVAILABLE: Record<Unavailable, string> = {
  gone: 'it was deleted, or its latest attempt has no verdict',
  'running-again': 'it is being run again',
  newer: 'it is newer than this run',
};

export interface RunsRead {
  runs: Run[];
  stoppedWorkflows?: string[];
  files: CollectedFile[];
  skipped: Skipped[];
}

/** Chooses and reads one run for each workflow that is watched, or that a badge names. */
export async function readRuns(context: PublishContext, previous: Manifest | undefined): Promise<RunsRead> {
  const { watch, workflows, plan } = context;
  const watched = watch.own ? [watch.own.workflow] : watch.watched;
  const named = workflows.filter((workflow) => plan.some((badge) => badge.workflows.includes(workflow)));
  const read = (workflow: ListedWorkflow): Promise<RunsRead> =>
    readWorkflow(context, workflow, watched.includes(workflow), previous);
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
  previous: Manifest | undefined,
): Promise<RunsRead> {
  const published = publishedRunOf(workflow, previous);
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
      runs: [{ record, workflow, watched, jobs: [], artifacts: [], unavailable }],
      files: [],
      skipped: [...skipped, { what: `Run ${record.id} of ${workflow.file}`, why }],
    };
  }

  const record = recordOf(chosen.run, workflow);
  context.log.info(`Reading run ${record.id} of ${workflow.file}, attempt ${record.attempt}, at ${record.commit}.`);
  const [jobs, earlier] = await Promise.all([
    jobsOfRun(context, record),
    watched && record.attempt > 1 ? jobsOfRun(context, record, 'earlier') : undefined,
  ]);
  const partNames = new Set(
    previous?.badges.flatMap(({ parts = [] }) => parts.map(({ artifact = '' }) => lastingName(artifact))),
  );
  const query = {
    run: record,
    jobs: { latest: jobs, earlier },
    wasPart: (name: string) => partNames.has(lastingName(name)),
  };
  const { artifacts, files, skipped: skippedArtifacts } = watched ? await readArtifacts(context, query) : NO_ARTIFACTS;
  const isAccepted = isAcceptedByUser(context, record, published);
  return {
    runs: [{ record, workflow, watched, jobs, artifacts, isAccepted, ...endingOf(chosen.run) }],
    files,
    skipped: [...skipped, ...skippedArtifacts],
  };
}

/** When the jobs of several workflows publish to one folder, the other workflows' runs show only in the kept values. */
function publishedRunOf(workflow: ListedWorkflow, previous: Manifest | undefined): RunRecord | undefined {
  const { runs = [], badges = [] } = previous ?? {};
  const ofBadges = badges.flatMap(({ origin }) => origin.runs).sort((a, b) => compareRuns(b, a));
  return [...runs, ...ofBadges].find((run) => run.workflow === workflow.file);
}

/** `run-id` accepts a run as it is. But a workflow that hands on the id of each run that wakes it has accepted nothing. */
function isAcceptedByUser({ inputs, job }: PublishContext, run: RunRecord, published: RunRecord | undefined): boolean {
  const isHandedOn = job.trigger?.id === run.id && !(published && isSameAttempt(published, run));
  return inputs.runId === run.id && !isHandedOn;
}

export async function jobsOfRun(context: PublishContext, run: RunRecord, attempts?: Attempts): Promise<Job[]> {
  return (await readJobs(context, { ...run, workflowFile: run.workflow }, attempts)).map(toJob);
}

function recordOf({ id, attempt, commit, createdAt, url }: WorkflowRun, workflow: ListedWorkflow): RunRecord {
  return { id, attempt, workflow: workflow.file, commit, time: createdAt, url };
}

function toJob(job: DefinedJob): Job {
  return {
    name: job.name,
    skipped: job.conclusion === 'skipped',
    cancelled: job.conclusion === 'cancelled',
    startedAt: Date.parse(job.startedAt ?? '') || undefined,
    endedAt: job.isFinished ? Date.parse(job.endedAt ?? '') || undefined : undefined,
    steps: job.steps,
    definition: job.definition,
    calledDefinition: job.calledDefinition,
    ...endingOf(job),
  };
}

function endingOf(progress: Progress): Ending {
  const verdict = verdictOfProgress(progress);
  const start = Date.parse(progress.startedAt ?? '') / 1000;
  const end = Date.parse(progress.endedAt ?? '') / 1000;
  return verdict && start <= end ? { verdict, seconds: { start, end } } : { verdict };
}
