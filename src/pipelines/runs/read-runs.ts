import pMap from 'p-map';
import { lastingName } from '../../badges/parts/names.js';
import type { Manifest } from '../../badges/publication.js';
import type { Ending, Job, Run, Skipped, Unavailable } from '../../badges/run.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import type { Progress, WorkflowRun } from '../../platform/github/workflow-run.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { RunRecord } from '../../support/run-record.js';
import type { RunsContext } from './context.js';
import { type Attempts, type DefinedJob, readJobs } from './jobs.js';
import { NO_ARTIFACTS, readArtifacts } from './read-artifacts.js';
import { verdictOfProgress } from './trust.js';

export const WORKFLOWS_AT_ONCE = 4;

/** A run to read, or only the record of an earlier run whose values stand. */
export type ChosenRun = { run: WorkflowRun } | { record: RunRecord; unavailable: Unavailable };

/** What stands for a workflow. Nothing of the run is read yet. */
export interface RunToRead {
  workflow: ListedWorkflow;
  /** False for a workflow that only a badge names. */
  watched: boolean;
  /** Undefined if no run does. */
  chosen?: ChosenRun;
  /** The user has accepted the run as it is. */
  isAccepted?: boolean;
}

export interface RunsRead {
  runs: Run[];
  files: CollectedFile[];
  /** The artifacts that were not read. */
  skipped: Skipped[];
}

/** Reads the jobs and the artifacts of the chosen runs. */
export async function readRuns(
  context: RunsContext,
  choices: RunToRead[],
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
  context: RunsContext,
  { workflow, watched, chosen, isAccepted }: RunToRead,
  previous: Manifest | undefined,
): Promise<RunsRead> {
  if (!chosen) return { runs: [], files: [], skipped: [] };
  if ('unavailable' in chosen) {
    const { record, unavailable } = chosen;
    return { runs: [{ record, workflow, watched, jobs: [], artifacts: [], unavailable }], files: [], skipped: [] };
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
  const { artifacts, files, skipped } = watched ? await readArtifacts(context, query) : NO_ARTIFACTS;
  const { event, conclusion } = chosen.run;
  const ending = { ...endingOf(chosen.run), cancelled: conclusion === 'cancelled' };
  return { runs: [{ record, workflow, event, watched, jobs, artifacts, isAccepted, ...ending }], files, skipped };
}

export async function jobsOfRun(context: RunsContext, run: RunRecord, attempts?: Attempts): Promise<Job[]> {
  return (await readJobs(context, { ...run, workflowFile: run.workflow }, attempts)).map(toJob);
}

export function recordOf({ id, attempt, commit, createdAt, url }: WorkflowRun, workflow: ListedWorkflow): RunRecord {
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
