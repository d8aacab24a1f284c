import { parseWorkflowFile, type WorkflowFile } from '../../config/workflow-file.js';
import { SILENT } from '../../support/log.js';
import { WORKFLOWS_FOLDER } from '../../support/workflow.js';
import type { PublishContext } from './context.js';

/**
 * A workflow's file as it is at a commit or on a branch. Undefined if there is none, as for GitHub's own workflows.
 * A file that is not valid YAML is no warning here, since GitHub has already failed its run for that.
 */
export async function readWorkflowSource(
  { platform }: Pick<PublishContext, 'platform'>,
  file: string,
  ref: string,
): Promise<WorkflowFile | undefined> {
  const bytes = await platform.github.readFile(`${WORKFLOWS_FOLDER}/${file}`, ref);
  return bytes && parseWorkflowFile(file, bytes, SILENT);
}
