import { repository, version } from '#generated/version';
import type { Config } from '../../config/config.js';
import type { WorkflowFile } from '../../config/workflow-file.js';
import { literalPattern } from '../../support/workflow.js';

/** What a step's `uses` calls this release. */
export const ACTION = `${repository}@v${version.split('.')[0]}`;

const ALERT_PERMISSIONS = { 'code-scanning': 'security-events', dependabot: 'vulnerability-alerts' };

/** The text of the workflow that publishes the badges of `watched`. `all` are the project's workflows. */
export function badgeWorkflow(watched: WorkflowFile[], all: WorkflowFile[], config: Config): string {
  // GitHub refuses a workflow that listens to its own name.
  const isTaken = all.some(({ name, badgeStep }) => !badgeStep && name.toLowerCase() === 'badges');
  // A JSON string is a YAML string too, and always on one line.
  const patterns = [...new Set(watched.map(({ name }) => JSON.stringify(literalPattern(name))))];
  return `name: ${isTaken ? 'badge-publisher' : 'badges'}
on:
  workflow_run:
    workflows: [${patterns.join(', ')}]
    types: [completed]
  workflow_dispatch:
permissions:
  ${permissions(config).join('\n  ')}
jobs:
  badges:
    if: github.event.workflow_run.event != 'pull_request'
    runs-on: ubuntu-latest
    concurrency: badges
    timeout-minutes: 20
    steps:
      - uses: ${ACTION}
        with:
          commit-readme: true
`;
}

function permissions({ badges }: Config): string[] {
  const alerts = [...badges.values()].flatMap((badge) =>
    badge && badge.source === 'alerts' ? `${ALERT_PERMISSIONS[badge.of ?? 'code-scanning']}: read` : [],
  );
  return ['actions: read', 'contents: write', ...new Set(alerts)];
}
