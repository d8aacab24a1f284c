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
  id?: number;
  name: string;
  skipped: boolean;
  cancelled: boolean;
  /** The runner's name. */
  runner?: string;
  /** In milliseconds since 1970, whatever the job ended in. */
  startedAt?: number;
  endedAt?: number;
  steps: { name: string; conclusion: string | null }[];
  /** The job as the workflow's file has it, if that could be found. */
  definition?: WorkflowJob;
  /** If that calls a reusable workflow of this repository: the job there. */
  calledDefinition?: WorkflowJob;
}

export interface RunArtifact {
  name: string;
  /** The job that uploaded it. Where that is not known, every job that may have. */
  jobs: string[];
  /** Why it was not read. */
  problem?: string;
  /** It was not downloaded, because it is large and nothing says that it holds reports. */
  isTooLarge?: boolean;
  /** The commit that its job had checked out, if `mode: collect` recorded that. */
  commit?: string;
}

/** Why a run that was published is not read again. */
export type Unavailable = 'gone' | 'running-again' | 'newer';

/** The run that stands for a workflow. */
export interface Run extends Ending {
  record: RunRecord;
  workflow: Workflow;
  /** What started it, such as `push`. */
  event?: string;
  /** Only a pull request's run is read though it was cancelled. */
  cancelled?: boolean;
  /** False for a workflow that only a badge's `workflow` key names. Its artifacts are not read. */
  watched: boolean;
  jobs: Job[];
  artifacts: RunArtifact[];
  /** The user has accepted the run as it is, so no part that it lacks is missed. */
  isAccepted?: boolean;
  /** Set if only the record of the run is left. The values that were published from it then stand. */
  unavailable?: Unavailable;
}

/** A run or an artifact that was not read, for the summary. */
export interface Skipped {
  what: string;
  why: string;
}
