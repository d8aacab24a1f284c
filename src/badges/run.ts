import type { Verdict } from '../pipelines/publish/trust.js';
import type { RunRecord } from '../support/run-record.js';
import type { Workflow } from '../support/workflow.js';

/** How a run or a job ended. */
export interface Result {
  verdict?: Verdict;
  seconds?: { start: number; end: number };
}

export interface Job extends Result {
  name: string;
  skipped: boolean;
}

/** Why a published run is not read. */
export type Absence = 'gone' | 'running-again' | 'newer';

/** The run that speaks for a workflow. */
export interface Run extends Result {
  record: RunRecord;
  workflow: Workflow;
  /** False for a workflow that only a badge's `workflow` key names. Its artifacts are not read. */
  watched: boolean;
  jobs: Job[];
  /** The run cannot be read any more, so what the previous publication took from it stands. */
  onRecordOnly?: Absence;
}

/** Something that was not read, for the summary. */
export interface Skipped {
  what: string;
  why: string;
}
