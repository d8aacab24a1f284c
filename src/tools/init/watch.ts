// Which workflows are worth watching, and which of them can give badges.
import type { Config } from '../../config/config.js';
import { isQueueOnly, trustedTriggers } from '../../config/triggers.js';
import type { WorkflowFile } from '../../config/workflow-file.js';
import { isNamedCi, isNamedForChore, namesOf, runsOnBranch } from '../../output/detect/workflows.js';

const CHORE_ACTIONS = /^actions\/(?:stale|labeler|first-interaction)@|lock-threads|release-drafter|no-response/;
const SCAN_WORDS =
  /codeql|scorecard|trivy|grype|osv|semgrep|snyk|zizmor|gitleaks|bandit|govulncheck|\bscan|security|audit/i;
const DOCS_WORDS = /(?<![a-z])(?:docs?|documentation|pages)(?![a-z])/i;
const RELEASE_WORDS = /release|publish|deploy/i;
const PUBLISHING_STEP =
  /\b(?:npm|pnpm|yarn|cargo|uv|poetry|pub|gradlew?|changeset) publish\b|\b(?:gem|nuget|docker) push\b|twine upload|mvnw? .*\bdeploy\b|pypi-publish|gh-release|gh release create|goreleaser|semantic-release|changesets\/action|deploy-pages/;

interface Situation {
  config: Config;
  /** Undefined without a remote. */
  defaultBranch: string | undefined;
}

/** Whether it tests, scans, builds or releases. One that tests only pull requests is one trigger away from badges. */
export function isWorthWatching(workflow: WorkflowFile, runsTests: boolean, situation: Situation): boolean {
  if (isChore(workflow, runsTests)) return false;
  if (makesReleases(workflow)) return true;
  const isCi = runsTests || isNamedCi(workflow);
  if (!runsByItself(workflow, situation)) return isCi && couldRunOnBranch(workflow);
  if (isCi || !isOnlyScheduled(workflow)) return true;
  const steps = workflow.jobs.flatMap((job) => job.steps.map(({ uses }) => uses));
  return SCAN_WORDS.test(`${namesOf(workflow)} ${steps.join(' ')}`) || DOCS_WORDS.test(namesOf(workflow));
}

/** Whether it has runs for the branch that nobody has to start. */
export function runsByItself(workflow: WorkflowFile, { config, defaultBranch }: Situation): boolean {
  if (isQueueOnly(workflow, config.events)) return true;
  if (defaultBranch) return runsOnBranch(workflow, defaultBranch);
  return trustedTriggers(workflow, config.events).some((trigger) => ['push', 'schedule'].includes(trigger));
}

/** Whether it checks pull requests, and would do no harm if it ran for the branch too. */
export function couldRunOnBranch(workflow: WorkflowFile): boolean {
  return workflow.triggers.includes('pull_request') && !mayPublish(workflow);
}

/** Whether it checks the branch's commits but no pull request, and would do no harm if it ran for those too. */
export function lacksPullRequests(workflow: WorkflowFile, runsTests: boolean): boolean {
  if (workflow.triggers.includes('pull_request')) return false;
  if (isOnlyScheduled(workflow) || workflow.pushesTagsOnly) return false;
  return (runsTests || isNamedCi(workflow)) && !mayPublish(workflow);
}

function mayPublish(workflow: WorkflowFile): boolean {
  if (RELEASE_WORDS.test(namesOf(workflow))) return true;
  const steps = workflow.jobs.flatMap((job) => job.steps);
  return steps.some(({ uses, run }) => PUBLISHING_STEP.test(`${uses} ${run}`));
}

/** A bot that runs the tests before it opens its pull request is still a bot. */
function isChore(workflow: WorkflowFile, runsTests: boolean): boolean {
  if (isNamedForChore(workflow)) {
    return !(runsTests && workflow.triggers.includes('push'));
  }
  const steps = workflow.jobs.flatMap((job) => job.steps);
  return !runsTests && steps.some(({ uses = '' }) => CHORE_ACTIONS.test(uses));
}

/** Its runs may never be read, but they come with a new tag for the release badge. */
function makesReleases(workflow: WorkflowFile): boolean {
  const { triggers, pushesTagsOnly } = workflow;
  if (pushesTagsOnly || triggers.some((trigger) => ['release', 'create'].includes(trigger))) return true;
  return triggers.includes('workflow_dispatch') && RELEASE_WORDS.test(namesOf(workflow));
}

function isOnlyScheduled({ triggers }: WorkflowFile): boolean {
  return !triggers.includes('push') && !triggers.includes('merge_group');
}
