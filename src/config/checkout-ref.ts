// What a job checks out when a pull request starts it.
import type { Step, WorkflowJob } from './workflow-file.js';

export type CheckoutRef = 'merge' | 'head' | 'unknown';

const HEAD = /^(?:github\.head_ref|github\.event\.pull_request\.head\.(?:sha|ref))$|^refs\/pull\/.+\/head$/;
const MERGE = /^(?:|github\.(?:sha|ref)|github\.event\.pull_request\.merge_commit_sha)$|^refs\/pull\/.+\/merge$/;
const OWN_REPOSITORY = /github\.(?:repository|event\.pull_request\.(?:head|base)\.repo\.full_name)\b/;
const CHECKS_OUT_HEAD =
  /\bgh pr checkout\b|\bgit (?:checkout|switch|reset)\b.*(?:\.head\.(?:sha|ref)|head_ref|HEAD\^2)/i;

/** Undefined if the job checks nothing out. */
export function checkoutRefOf({ steps }: WorkflowJob): CheckoutRef | undefined {
  if (steps.some(({ run = '' }) => CHECKS_OUT_HEAD.test(run))) return 'head';
  const checkouts = steps.filter(checksOutOwnRepository);
  // A second checkout into a folder of its own is mostly of another branch, such as the base or `gh-pages`.
  const main = checkouts.filter((step) => !step.with.path);
  const refs = new Set((main.length > 0 ? main : checkouts).map((step) => refOf(step.with.ref ?? '')));
  return refs.size > 1 ? 'unknown' : [...refs][0];
}

function checksOutOwnRepository({ uses = '', with: { repository } }: Step): boolean {
  return /\/checkout@/.test(uses) && (!repository || OWN_REPOSITORY.test(repository));
}

function refOf(written: string): CheckoutRef {
  const value = valueForPullRequest(written.trim());
  if (HEAD.test(value)) return 'head';
  return MERGE.test(value) ? 'merge' : 'unknown';
}

/** Of an expression such as `github.event_name == 'pull_request' && a || b`, the operand that a pull request gets. */
function valueForPullRequest(written: string): string {
  const expression = /^\$\{\{(.*)\}\}$/s.exec(written)?.[1];
  if (expression === undefined) return written;
  for (const choice of expression.replace(/[()\s]/g, '').split('||')) {
    const [, event = 'pull_request', value = ''] = /^(?:github\.event_name=='(\w+)'&&)?(.*)$/.exec(choice) ?? [];
    // A workflow's inputs have no value when a pull request starts it.
    const isEmpty = value.startsWith('github.event.inputs.') || value === "''";
    if (event === 'pull_request' && !isEmpty) return value;
  }
  return '';
}
