import type { WorkflowFile } from '../../config/workflow-file.js';
import type { SiteSettings } from '../../output/site.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { Platform } from '../../platform/platform.js';
import type { CurrentJob, RunsContext } from '../runs/context.js';

/** The action's inputs. Paths start at the workspace, and have forward slashes. */
export interface Inputs extends SiteSettings {
  /** Undefined if the input is not valid. */
  config?: string;
  workflows: string[];
  runId?: number;
  reports: string[];
  outputDir: string;
  /** Undefined for no upload. */
  artifactName?: string;
  retentionDays?: number;
  commitReadme: 'true' | 'false' | 'pull-request';
  readme?: string;
  commitMessage: string;
  /** The token is a person's, and neither the workflow's own nor an App's. */
  hasPersonalToken: boolean;
  dryRun: boolean;
}

export interface PublishRequest {
  inputs: Inputs;
  /** What is wrong with the inputs. The pipeline adds what it finds itself, so that one run lists every problem. */
  inputProblems: string[];
  job: CurrentJob;
}

/** The run that the action is a step of, when that is an ordinary job. */
export interface OwnRun {
  run: WorkflowRun;
  workflow: ListedWorkflow;
  whyUntrusted?: string;
}

/** Whose runs are read. */
export interface Watch {
  watched: ListedWorkflow[];
  /** The run that `run-id` names, already found trustworthy. */
  pinned?: WorkflowRun;
  /** Set when no workflow is watched. */
  own?: OwnRun;
}

/** Everything that is settled before any run is read. */
export interface PublishContext extends RunsContext {
  platform: Platform;
  inputs: Inputs;
  /** By file name: the workflows that are watched or that a badge names, as they now are on the branch. */
  currentSources: ReadonlyMap<string, WorkflowFile>;
  watch: Watch;
  /** Undefined if this run may push. */
  whyNoPush?: string;
}
