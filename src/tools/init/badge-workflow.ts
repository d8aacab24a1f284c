import { repository, version } from '#generated/version';
import type { Config } from '../../config/config.js';
import { knownInput, type WorkflowFile } from '../../config/workflow-file.js';
import { DEFAULT_PLACE } from '../../output/site.js';
import { literalPattern } from '../../support/workflow.js';

/** What a step's `uses` calls this release. */
export const ACTION = `${repository}@v${version.split('.')[0]}`;

const ALERT_PERMISSIONS = { 'code-scanning': 'security-events', dependabot: 'vulnerability-alerts' };
const REVIEW_PERMISSIONS = ['actions: read', 'contents: read', 'pull-requests: write', 'statuses: write'];

/** The inputs of the publishing step that tell a review where the configuration and the published values are. */
const SHARED_INPUTS = ['config', 'branch', 'publish-branch', 'publish-dir'];

interface Watching {
  watched: WorkflowFile[];
  /** All of the project's workflows. */
  all: WorkflowFile[];
}

/** The text of the workflow that publishes the badges. */
export function badgeWorkflow(watching: Watching, config: Config): string {
  return `${head(badgeWorkflowName(watching), watching)}
  workflow_dispatch:
permissions:
  ${publishPermissions(config).join('\n  ')}
jobs:
${publishJob([])}
`;
}

/** The same with a job that reviews pull requests. That job reads what strangers made, so the two share no right. */
export function badgeAndReviewWorkflow(watching: Watching, config: Config): string {
  return `${head(badgeWorkflowName(watching), watching)}
  workflow_dispatch:
jobs:
${publishJob(publishPermissions(config))}
${reviewJob([])}
`;
}

/** The reviewing job alone, for a project in which `publisher` already publishes the badges. */
export function reviewWorkflow(watching: Watching, publisher: WorkflowFile): string {
  return `${head(freeName('review', 'badge-publisher review', watching), watching)}
jobs:
${reviewJob(sharedInputs(publisher))}
`;
}

function badgeWorkflowName(watching: Watching): string {
  return freeName('badges', 'badge-publisher', watching);
}

/** GitHub refuses a workflow that listens to its own name. */
function freeName(usual: string, other: string, { all }: Watching): string {
  return all.some(({ name }) => name.toLowerCase() === usual) ? other : usual;
}

function head(name: string, { watched }: Watching): string {
  // A JSON string is a YAML string too, and always on one line.
  const patterns = [...new Set(watched.map(({ name }) => JSON.stringify(literalPattern(name))))];
  return `name: ${name}
on:
  workflow_run:
    workflows: [${patterns.join(', ')}]
    types: [completed]`;
}

/** It also runs after a merge queue's run, which may be the only one that tests the branch's next commit. */
function publishJob(permissions: string[]): string {
  return `  badges:
    if: github.event.workflow_run.event != 'pull_request'
    runs-on: ubuntu-latest${permissionLines(permissions)}
    concurrency: badges
    timeout-minutes: 20
    steps:
      - uses: ${ACTION}
        with:
          commit-readme: true`;
}

/** A group keeps only one waiting job, so each pull request has its own. Two forks may have the same branch name. */
function reviewJob(inputs: string[]): string {
  return `  review:
    if: contains(fromJSON('["pull_request", "merge_group"]'), github.event.workflow_run.event)
    runs-on: ubuntu-latest${permissionLines(REVIEW_PERMISSIONS)}
    concurrency: review-\${{ github.event.workflow_run.head_repository.id }}-\${{ github.event.workflow_run.head_branch }}
    timeout-minutes: 20
    steps:
      - uses: ${ACTION}
        with:
          ${['mode: review', ...inputs].join('\n          ')}`;
}

function permissionLines(permissions: string[]): string {
  return permissions.length > 0 ? ['\n    permissions:', ...permissions].join('\n      ') : '';
}

function publishPermissions({ badges }: Config): string[] {
  const alerts = [...badges.values()].flatMap((badge) =>
    badge && badge.source === 'alerts' ? `${ALERT_PERMISSIONS[badge.of ?? 'code-scanning']}: read` : [],
  );
  return ['actions: read', 'contents: write', ...new Set(alerts)];
}

function sharedInputs(publisher: WorkflowFile): string[] {
  const values = new Map(SHARED_INPUTS.map((name) => [name, knownInput(publisher, name)]));
  // A folder needs a branch, which for the publishing step may follow from `commit-readme`.
  if (values.get('publish-dir') && !values.get('publish-branch')) values.set('publish-branch', DEFAULT_PLACE);
  return [...values].filter(([, value]) => value).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
}
