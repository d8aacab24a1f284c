import { commitsReadme } from '../config/workflow-file.js';
import { localWorkflows } from '../pipelines/local/config.js';
import type { Log } from '../support/log.js';

/** For a block that the configuration does not call for: says so, if a workflow is going to rewrite it. */
export async function noteUnsavedBlock(
  folder: string,
  log: Log,
  remedy = 'run "badge-publisher readme --save"',
): Promise<void> {
  if (!(await localWorkflows(folder)).some(commitsReadme)) return;
  log.info(
    `The action writes the README's block from the configuration alone, and drops detected badges unless that asks for them. To keep the block as it is, ${remedy}.`,
  );
}
