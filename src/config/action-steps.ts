// Which steps of a workflow run this action, and for what.
import type { Step, WorkflowFile } from './workflow-file.js';

const OTHER_MODES = ['collect', 'review', 'fleet'] as const;

type Mode = 'publish' | (typeof OTHER_MODES)[number];

/**
 * Undefined for a step of another action. A copy of this one under another name gives itself away by `commit-readme`
 * or `mode: collect`. A mode that is an expression may be `publish`.
 */
function modeOf(step: Step): Mode | undefined {
  const mode = OTHER_MODES.find((name) => name === step.with.mode?.trim().toLowerCase());
  const isNamed = /\/badge-publisher(@|\/?$)/i.test(step.uses ?? '');
  const isCopy = 'commit-readme' in step.with || (mode === 'collect' && step.uses !== undefined);
  return isNamed || isCopy ? (mode ?? 'publish') : undefined;
}

export function isCollectStep(step: Step): boolean {
  return modeOf(step) === 'collect';
}

export function stepsInMode({ jobs }: Pick<WorkflowFile, 'jobs'>, ...modes: Mode[]): Step[] {
  return jobs.flatMap(({ steps }) => steps).filter((step) => modes.some((mode) => mode === modeOf(step)));
}

/** Whether the workflow is there for this action. One that tests a pull request and then reviews it is not. */
export function isForThisAction(workflow: WorkflowFile): boolean {
  if (stepsInMode(workflow, 'publish', 'fleet').length > 0) return true;
  return workflow.triggers.includes('workflow_run') && stepsInMode(workflow, 'review').length > 0;
}
