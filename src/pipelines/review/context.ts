import type { SiteSettings } from '../../output/site.js';
import type { ListedWorkflow } from '../../platform/github/reader.js';
import type { WorkflowRun } from '../../platform/github/workflow-run.js';
import type { ReviewPlatform } from '../../platform/review-platform.js';
import type { CurrentJob, RunsContext } from '../runs/context.js';

/** The inputs of `mode: review`. Those of the site only say where the published values are. */
export interface ReviewInputs extends SiteSettings {
  config: string;
  workflows: string[];
  runId?: number;
  reports: string[];
  artifactName?: string;
  dryRun: boolean;
}

export interface ReviewRequest {
  inputs: ReviewInputs;
  job: CurrentJob;
}

/** The pull request under review. */
export interface Pull {
  number: number;
  /** The commit at its tip. */
  head: string;
  baseBranch: string;
  /** The token of a job that this pull request starts cannot write, whatever the workflow's permissions. */
  hasReadOnlyToken: boolean;
  /** Its branch has other open pull requests, and a run does not say which of them it is for. */
  sharesItsBranch: boolean;
}

/** Everything that is settled before any run is read. */
export interface ReviewContext extends RunsContext {
  platform: ReviewPlatform;
  inputs: ReviewInputs;
  pull: Pull;
  /** The run whose end woke the action, or the one that the action is a step of. */
  run: WorkflowRun;
  isOwnRun: boolean;
  watched: ListedWorkflow[];
}
