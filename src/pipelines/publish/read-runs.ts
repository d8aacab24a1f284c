import pMap from 'p-map';
import { lastingName } from '../../badges/parts/names.js';
import type { Manifest } from '../../badges/publication.js';
import type { Ending, Job, Run, Skipped, Unavailable } from '../../badges/run.js';
import type { ListedWorkflow } from '../../platform/github/repository.js';
import type { Progress, WorkflowRun } from '../../platform/github/workflow-run.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { compareRuns, isSameAttempt, type RunRecord } from '../../support/run-record.js';
import { type Choice, chooseRun } from './choose-run.js';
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

/** What stands for a workflow. Nothing of the run is read yet. */
export interface WorkflowChoice extends Choice {
  workflow: ListedWorkflow;
  /** False for a workflow that only a badge names. */
  watched: boolean;
  /** Of the chosen run. */
  record?: RunRecord;
}

export interface RunsRead {
  runs: Run[];
  files: CollectedFile[];
  /** The artifacts that were not read. */
  skipped: Skipped[];
}

/** Chooses one run for each workflow that is watched, or that a badge names. */
export function chooseRuns(context: PublishContext, previous: Manifest | undefined): Promise<WorkflowChoice[]> {
  const { watch, workflows, plan } = context;
  const watched = watch.own ? [watch.own.workflow] : watch.watched;
  const named = workflows.filter((workflow) => plan.some((badge) => badge.workflows.includes(workflow)));
  const choose = async (workflow: ListedWorkflow): Promise<WorkflowChoice> => {
    const choice = await chooseRun(context, workflow, publishedRunOf(workflow, previous));
    const { chosen } = choice;
    const record = chosen && ('record' in chosen ? chosen.record : recordOf(chosen.run, workflow));
    return { ...choice, workflow, watched: watched.includes(workflow), record };
  };
  return pMap(new Set([...watched, ...named]), choose, { concurrency: WORKFLOWS_AT_ONCE });
}

/** The runs that a choice passed over, and why the workflow has none to read. */
export function skippedBy({ workflow, chosen, whyStopped, skipped }: WorkflowChoice): Skipped[] {
  const what = `Workflow ${workflow.file}`;
  if (whyStopped) return [{ what, why: whyStopped }];
  if (!chosen) return [...skipped, { what, why: 'it has no trusted run with a verdict' }];
  if ('run' in chosen) return skipped;
  const why = `${WHY_UNAVAILABLE[chosen.unavailable]}, so its published values stand`;
  return [...skipped, { what: `Run ${chosen.record.id} of ${workflow.file}`, why }];
}

/** Reads the jobs and the artifacts of the chosen runs. */
export async function readRuns(
  context: PublishContext,
  choices: WorkflowChoice[],
  previous: Manifest | undefined,
): Promise<RunsRead> {
  const results = await pMap(choices, (choice) => readRun(context, choice, previous), {
    concurrency: WORKFLOWS_AT_ONCE,
  });
  return {
    runs: results.flatMap(({ runs }) => runs),
    files: results.flatMap(({ files }) => files),
    skipped: results.flatMap(({ skipped }) => skipped),
  };
}

async function readRun(
  context: PublishContext,
  { workflow, watched, chosen, record }: WorkflowChoice,
  previous: Manifest | undefined,
): Promise<RunsRead> {
  if (!chosen || !record) return { runs: [], files: [], skipped: [] };
  if ('unavailable' in chosen) {
    const { unavailable } = chosen;
    return { runs: [{ record, workflow, watched, jobs: [], artifacts: [], unavailable }], files: [], skipped: [] };
  }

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
  const { artifacts, files, skipped } = watched ? await readArtifacts(context, query) : NO_ARTIFACTS;
  const isAccepted = isAcceptedByUser(context, record, publishedRunOf(workflow, previous));
  return {
    runs: [
      { record, workflow, event: chosen.run.event, watched, jobs, artifacts, isAccepted, ...endingOf(chosen.run) },
    ],
    files,
    skipped,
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
    id: job.id,
    name: job.name,
    skipped: job.conclusion === 'skipped',
    cancelled: job.conclusion === 'cancelled',
    startedAt: Date.parse(job.startedAt ?? '') || undefined,
    endedAt: job.isFinished ? Date.parse(job.endedAt ?? '') || undefined : undefined,
    runner: job.runner,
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
