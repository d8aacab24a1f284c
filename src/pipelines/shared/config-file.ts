import { workflowBadges } from '../../badges/plan.js';
import { type Config, DEFAULT_CONFIG } from '../../config/config.js';
import { suggestionFor } from '../../config/problem.js';
import { UsageError } from '../../support/errors.js';
import { type Workflow, workflowsCalled } from '../../support/workflow.js';

interface ConfigFile {
  path: string;
  /** Undefined if there is no such file, which is an error only if the user named it. */
  bytes: Buffer | undefined;
  isNamed: boolean;
}

export async function configFrom({ path, bytes, isNamed }: ConfigFile, workflows: Workflow[]): Promise<Config> {
  if (!bytes && isNamed) {
    throw new UsageError(
      'no-such-config',
      `The configuration file ${path} does not exist.`,
      'Correct the path, or leave it out to use the defaults.',
    );
  }
  if (!bytes) return DEFAULT_CONFIG;
  const { parseConfig } = await import('../../config/parse.js');
  return parseConfig(bytes, path, {
    badgeNames: [...workflowBadges(workflows).keys()],
    problemWith: (wanted) => unknownWorkflowProblem(wanted, workflows),
  });
}

/** Why `wanted` names none of the workflows; undefined if it does. */
export function unknownWorkflowProblem(wanted: string, workflows: Workflow[]): string | undefined {
  if (workflowsCalled(wanted, workflows).length > 0) return undefined;
  const names = [...new Set(workflows.flatMap(({ name, file }) => [name, file]))];
  return `No workflow is called "${wanted}". ${names.length > 0 ? suggestionFor(wanted, names) : 'The repository has none.'}`;
}
