import { isForThisAction } from '../../config/action-steps.js';
import { runsOnPushTo } from '../../config/triggers.js';
import type { WorkflowFile } from '../../config/workflow-file.js';
import { stemOf, WORKFLOWS_FOLDER } from '../../support/workflow.js';
import { RUNS_CODEQL } from './signals.js';

/** From this many workflows on, only those that build and test get a status badge. */
const CROWD = 5;

/** autofix.ci is a bot that commits a formatter's changes, and demands that name for its workflow. */
const CI_WORDS = /(^|[^a-z])((?<!autofix\.)ci|cicd|(py|unit)?test(s|ing)?|continuous.integration)([^a-z]|$)/i;

/** Workflows that tend the repository, and neither build nor test it. */
const CHORE_WORDS =
  /(?<![a-z])(?:stale|lock|label\w*|triage|greetings?|welcome|issues?|dependabot|renovate|sync|mirror|drafter|copilot|clean-?up|update|bump|contributors|sponsors|no.response|auto-?(?:merge|fix)|backport|cla|bot)(?![a-z])/i;

/** The workflows that have runs of their own, other than those that are there for this action. */
export function ownRunWorkflows(workflows: WorkflowFile[]): WorkflowFile[] {
  return workflows.filter((workflow) => !isForThisAction(workflow) && !isReusableOnly(workflow));
}

/** The workflows that get a status badge, the ones that build and test first. */
export function statusWorkflows(workflows: WorkflowFile[]): WorkflowFile[] {
  const all = ownRunWorkflows(workflows);
  const candidates = all.filter((workflow) => workflow !== codeqlWorkflow(workflows));
  const named = candidates.filter(isNamedCi).sort((a, b) => Number(isMainCi(b)) - Number(isMainCi(a)));
  if (all.length < CROWD) return [...new Set([...named, ...candidates])];
  return named.length > 0 ? named : candidates.filter(({ triggers }) => triggers.includes('pull_request'));
}

/** The workflow whose badge speaks for CodeQL. A CI workflow with a CodeQL job among others does not. */
export function codeqlWorkflow(workflows: WorkflowFile[]): WorkflowFile | undefined {
  return ownRunWorkflows(workflows).find(
    (workflow) => /codeql/i.test(namesOf(workflow)) || (RUNS_CODEQL.test(workflow.text) && !isNamedCi(workflow)),
  );
}

/** Whether a push to `branch` or the clock starts it, rather than only tags, pull requests or people. */
export function runsOnBranch(workflow: WorkflowFile, branch: string): boolean {
  return workflow.triggers.includes('schedule') || runsOnPushTo(workflow, branch);
}

function isReusableOnly({ triggers }: WorkflowFile): boolean {
  return triggers.length > 0 && triggers.every((trigger) => trigger === 'workflow_call');
}

export function isNamedForChore(workflow: WorkflowFile): boolean {
  return CHORE_WORDS.test(namesOf(workflow)) && !isNamedCi(workflow);
}

/** Scorecard is no chore, since its report gives a badge. But its workflow passes whatever the score. */
export function isNamedForScorecard(workflow: WorkflowFile): boolean {
  return /(?<![a-z])scorecards?(?![a-z])/i.test(namesOf(workflow)) && !isNamedCi(workflow);
}

/** `test.yml`, rather than `test-old-compilers.yml`. */
function isMainCi({ file }: WorkflowFile): boolean {
  return /^(ci|tests?|build|main)$/i.test(stemOf(file));
}

export function isNamedCi(workflow: WorkflowFile): boolean {
  return CI_WORDS.test(namesOf(workflow));
}

/** Its file's name and its own, as one text to search. A workflow without a name bears its path. */
export function namesOf({ file, name }: WorkflowFile): string {
  return name.startsWith(WORKFLOWS_FOLDER) ? stemOf(file) : `${stemOf(file)} ${name}`;
}
