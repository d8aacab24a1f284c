import pMap from 'p-map';
import type { Manifest } from '../../badges/publication.js';
import type { Skipped, Unavailable } from '../../badges/run.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import { compareRuns, isSameAttempt, type RunRecord } from '../../support/run-record.js';
import { type RunToRead, recordOf, WORKFLOWS_AT_ONCE } from '../runs/read-runs.js';
import { type Choice, chooseRun } from './choose-run.js';
import type { PublishContext } from './context.js';

const WHY_UNAVAILABLE: Record<Unavailable, string> = {
  gone: 'it was deleted, or its latest attempt has no verdict',
  'running-again': 'it is being run again',
  newer: 'it is newer than this run',
};

export interface WorkflowChoice extends Choice, RunToRead {
  /** Of the chosen run. */
  record?: RunRecord;
}

/** Chooses one run for each workflow that is watched, or that a badge names. */
export function chooseRuns(context: PublishContext, previous: Manifest | undefined): Promise<WorkflowChoice[]> {
  const { watch, workflows, plan } = context;
  const watched = watch.own ? [watch.own.workflow] : watch.watched;
  const named = workflows.filter((workflow) => plan.some((badge) => badge.workflows.includes(workflow)));
  const choose = async (workflow: ListedWorkflow): Promise<WorkflowChoice> => {
    const published = publishedRunOf(workflow, previous);
    const choice = await chooseRun(context, workflow, published);
    const { chosen } = choice;
    const record = chosen && ('record' in chosen ? chosen.record : recordOf(chosen.run, workflow));
    const isAccepted = record && isAcceptedByUser(context, record, published);
    return { ...choice, workflow, watched: watched.includes(workflow), record, isAccepted };
  };
  return pMap(new Set([...watched, ...named]), choose, { concurrency: WORKFLOWS_AT_ONCE });
}

/** The runs that a choice skipped, and why the workflow has none to read. */
export function skippedBy({ workflow, chosen, whyStopped, skipped }: WorkflowChoice): Skipped[] {
  const what = `Workflow ${workflow.file}`;
  if (whyStopped) return [{ what, why: whyStopped }];
  if (!chosen) return [...skipped, { what, why: 'it has no trusted run with a verdict' }];
  if ('run' in chosen) return skipped;
  const why = `${WHY_UNAVAILABLE[chosen.unavailable]}, so its published values stand`;
  return [...skipped, { what: `Run ${chosen.record.id} of ${workflow.file}`, why }];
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
