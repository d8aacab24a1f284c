import pMap from 'p-map';
import type { Absence, Job, Run } from '../../badges/run.js';
import type { Api } from '../../platform/github/errors.js';
import { listJobs, recordOf, resultOf } from '../../platform/github/workflow-run.js';
import type { Log } from '../../support/log.js';
import { remember } from '../../support/remember.js';
import type { RunRecord } from '../../support/run-record.js';
import type { ArtifactStore, RunFiles } from './artifact-files.js';
import { type ApiWorkflow, isRunOf, neverOlder, newestRun } from './choose-run.js';
import type { ApiRun, TrustPolicy } from './trust.js';

const WORKFLOWS_AT_ONCE = 4;
const NO_FILES: RunFiles = { files: [], skipped: [] };

const ABSENCES: Record<Absence, string> = {
  gone: 'it was deleted, or its latest attempt has no verdict',
  'running-again': 'it is being run again',
  newer: 'it is newer than this run',
};

/** The run that the action is a step of. */
export interface OwnRun {
  run: ApiRun;
  workflow: ApiWorkflow;
  /** Why it may not publish. */
  objection?: string;
}

export interface Watch {
  watched: ApiWorkflow[];
  /** Workflows that badges name besides. Only their verdicts and times are read. */
  named: ApiWorkflow[];
  policy: TrustPolicy;
  /** The run in the event's payload. */
  trigger?: ApiRun;
  /** The run that `run-id` names, already found trustworthy. */
  pinned?: ApiRun;
  /** Set when nothing is watched. */
  own?: OwnRun;
  /** Every `reports` glob of the configuration. */
  globs: string[];
}

export interface Collected extends RunFiles {
  runs: Run[];
}

/** Finds and reads the run that speaks for each workflow. Asked again, it fetches only what is new. */
export class Collector {
  private readonly newest = new Map<ApiWorkflow, ReturnType<typeof newestRun>>();
  private readonly contents = new Map<string, Promise<[Job[], RunFiles]>>();

  constructor(
    private readonly api: Api,
    private readonly store: ArtifactStore,
    private readonly watch: Watch,
    private readonly log: Log,
  ) {}

  /** `recorded` are the previous publication's runs. Nothing older than a workflow's first among them is read. */
  async collect(recorded: RunRecord[]): Promise<Collected> {
    const { watched, named, own } = this.watch;
    const one = (workflow: ApiWorkflow): Promise<Collected> => {
      const record = recorded.find((run) => run.workflow === workflow.file);
      return own?.workflow === workflow ? this.collectOwn(own, record) : this.collectNewest(workflow, record);
    };
    const parts = await pMap(new Set([...(own ? [own.workflow] : watched), ...named]), one, {
      concurrency: WORKFLOWS_AT_ONCE,
    });
    return {
      runs: parts.flatMap(({ runs }) => runs),
      files: parts.flatMap(({ files }) => files),
      skipped: parts.flatMap(({ skipped }) => skipped),
    };
  }

  private async collectNewest(workflow: ApiWorkflow, recorded: RunRecord | undefined): Promise<Collected> {
    const { policy, trigger, pinned, watched } = this.watch;
    const isPinned = pinned !== undefined && isRunOf(workflow, pinned);
    const newest = isPinned
      ? { run: pinned, skipped: [] }
      : await remember(this.newest, workflow, () => newestRun(this.api, workflow, policy, trigger));
    const { run, record, isRunningAgain } = await neverOlder(this.api, newest.run, recorded, policy);
    const chosenId = run?.id ?? record?.id;
    if (isPinned && chosenId !== pinned.id) {
      this.log.warn(`Run ${pinned.id} ("run-id") was passed over: the newer run ${chosenId} is already published.`);
    }
    const isWatched = watched.includes(workflow);
    const collected = run
      ? await this.read(run, workflow, isWatched)
      : fromRecord(record, workflow, isWatched, isRunningAgain ? 'running-again' : 'gone');
    return { ...collected, skipped: [...newest.skipped, ...collected.skipped] };
  }

  private async collectOwn({ run, workflow, objection }: OwnRun, recorded: RunRecord | undefined): Promise<Collected> {
    if (!objection && recorded && recorded.id > run.id) return fromRecord(recorded, workflow, true, 'newer');
    return this.read({ ...run, status: 'in_progress' }, workflow, true);
  }

  private async read(run: ApiRun, workflow: ApiWorkflow, watched: boolean): Promise<Collected> {
    const record = recordOf(run, workflow);
    const [jobs, files] = await remember(this.contents, `${record.id}.${record.attempt}`, () =>
      Promise.all([listJobs(this.api, run.id), watched ? this.store.filesOfRun(record, this.watch.globs) : NO_FILES]),
    );
    return { ...files, runs: [{ record, workflow, watched, jobs, ...resultOf(run) }] };
  }
}

function fromRecord(
  record: RunRecord | undefined,
  workflow: ApiWorkflow,
  watched: boolean,
  absence: Absence,
): Collected {
  if (!record)
    return {
      runs: [],
      files: [],
      skipped: [{ what: `Workflow ${workflow.file}`, why: 'it has no trusted run with a verdict' }],
    };
  return {
    runs: [{ record, workflow, watched, jobs: [], onRecordOnly: absence }],
    files: [],
    skipped: [
      { what: `Run ${record.id} of ${workflow.file}`, why: `${ABSENCES[absence]}, so its published values stand` },
    ],
  };
}
