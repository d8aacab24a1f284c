import type { Evidence } from '../../badges/evidence.js';
import type { Manifest } from '../../badges/publication.js';
import { resolveBadges } from '../../badges/resolve.js';
import type { Measured } from '../../badges/review/sides.js';
import type { Run } from '../../badges/run.js';
import type { ReadOptions } from '../../reports/read.js';
import type { CollectedFile } from '../../support/collected-file.js';
import type { Log } from '../../support/log.js';
import { compareRuns } from '../../support/run-record.js';
import { stemOf } from '../../support/workflow.js';
import { readEarlierParts } from '../runs/earlier-parts.js';
import { readLogs } from '../runs/read-logs.js';
import { type RunsRead, readRuns } from '../runs/read-runs.js';
import { readFiles } from '../shared/read-files.js';
import { configuredGlobs } from '../shared/workspace-reports.js';
import type { WorkflowAndRun } from './commit-runs.js';
import type { ReviewContext } from './context.js';

/** No run has this id, so each part of such a workflow is one of an earlier run, and is downloaded to be carried. */
const NO_RUN = 0;

export interface CommitRead {
  commit: string;
  runs: Run[];
  files: CollectedFile[];
  /** Where the parts that did not run are carried from. */
  previous: Manifest | undefined;
}

export function readChosen(context: ReviewContext, chosen: WorkflowAndRun[], previous?: Manifest): Promise<RunsRead> {
  const toRead = chosen.map(({ workflow, run }) => ({ workflow, watched: true, chosen: { run } }));
  return readRuns(context, toRead, previous);
}

/** The reports and logs of one commit's runs, with those of the parts that are carried. */
export async function gatherEvidence(
  context: ReviewContext,
  read: CommitRead,
  { sourceFiles }: Pick<ReadOptions, 'sourceFiles'>,
): Promise<{ evidence: Evidence; previous: Manifest | undefined }> {
  const { platform, inputs, plan, pull, log } = context;
  const runs = [...read.runs, ...workflowsNotRun(context, read)];
  const readsWorkspace = inputs.reports.length > 0;
  const earlier = read.previous && (await readEarlierParts(context, read.previous, { runs, readsWorkspace }));
  const previous = earlier?.manifest;

  const trackedFiles = await platform.git.trackedFiles(read.commit, pull.baseBranch);
  const { files, reports } = await readFiles({
    files: [...read.files, ...(earlier?.files ?? [])],
    trackedFiles,
    inputGlobs: inputs.reports,
    badgeGlobs: configuredGlobs(plan),
    sourceFiles,
    log,
  });
  const { logs } = await readLogs(context, { runs, reports, previous }, new Map());
  return { evidence: { runs, files, reports, logs, trackedFiles, facts: new Map() }, previous };
}

/** The badges that this evidence would give if it were published after `previous`. */
export async function measure(
  { plan }: ReviewContext,
  { evidence, previous }: { evidence: Evidence; previous: Manifest | undefined },
  log: Log,
): Promise<Measured> {
  const runs = evidence.runs.flatMap(({ record }) => (record.id === NO_RUN ? [] : [record])).sort(compareRuns);
  const revision = { time: runs.at(-1)?.time ?? null, commit: null, runs };
  const { badges } = await resolveBadges(plan, { evidence, revision, previous, log });
  return { badges, evidence };
}

/** The workflows that gave `previous` its values and have no run at this commit, as after a filter by paths. */
function workflowsNotRun({ workflows }: ReviewContext, { runs, previous }: CommitRead): Run[] {
  const earlier = previous?.badges.flatMap(({ origin }) => origin.runs) ?? [];
  const byWorkflow = new Map(earlier.map((record) => [record.workflow, record]));
  for (const { record } of runs) byWorkflow.delete(record.workflow);
  return [...byWorkflow].map(([file, record]) => ({
    record: { ...record, id: NO_RUN },
    workflow: workflows.find((workflow) => workflow.file === file) ?? { file, name: stemOf(file) },
    watched: true,
    jobs: [],
    artifacts: [],
    unavailable: 'gone',
  }));
}
