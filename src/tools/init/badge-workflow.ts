import type { Config } from '../../config/config.js';
import type { WorkflowFile } from '../../config/workflow-file.js';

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
concurrency: badges
jobs:
  badges:
    runs-on: ubuntu-latest
    steps:
      - uses: org/badge-publisher@v1
        with:
          commit-readme: true
`;
}

/** GitHub reads each watched name as a filter pattern: unescaped, `C++` is an error and `[api] tests` never matches. */
function literalPattern(name: string): string {
  return name.replace(/[\\*?+[\]!]/g, '\\$&');
}

function permissions({ badges }: Config): string[] {
  const alerts = [...badges.values()].flatMap((badge) =>
    badge && badge.source === 'alerts' ? `${ALERT_PERMISSIONS[badge.of ?? 'code-scanning']}: read` : [],
  );
  return ['actions: read', 'contents: write', ...new Set(alerts)];
}
