import type { WorkflowJob } from '../config/workflow-file.js';
import type { RunRecord } from '../support/run-record.js';
import type { Workflow } from '../support/workflow.js';
import type { Verdict } from './measurement.js';

/** How a run or a job ended. One that was cancelled or skipped, or is still going, has neither key. */
export interface Ending {
  verdict?: Verdict;
  /** Since 1970. */
  seconds?: { start: number; end: number };
}

export interface Job extends Ending {
  name: string;
  skipped: boolean;
  /** The job as the workflow's file has it, if that could be found. */
  definition?: WorkflowJob;
  /** If that calls a reusable workflow of this repository: the job there. */
  calledDefinition?: WorkflowJob;
}

/** Why a run that was published is not read again. */
export type Unavailable = 'gone' | 'running-again' | 'newer';

/** The run that stands for a workflow. */
export interface Run extends Ending {
  record: RunRecord;
  workflow: Workflow;
  /** False for a workflow that only a badge's `workflow` key names. Its artifacts are not read. */
  watched: boolean;
  jobs: Job[];
  /** Set if only the record of the run is left. The values that were published from it then stand. */
  unavailable?: Unavailable;
}

/** A run or an artifact that was not read, for the summary. */
export interface Skipped {
  what: string;
  why: string;
}
