import { stepsInMode } from '../../config/action-steps.js';
import { withSkipCi } from '../../output/delivery/message.js';
import { readWorkflowSource } from '../runs/workflow-source.js';
import type { PublishContext } from './context.js';

const OWN_TOKEN = /^\$\{\{\s*(github\.token|secrets\.GITHUB_TOKEN)\s*\}\}$/i;
const OTHER_SECRET = /\bsecrets\b(?!\.GITHUB_TOKEN\b)/i;

/** The message for a commit to the publish branch. */
export async function messageForFiles(context: PublishContext, changesValues: boolean): Promise<string> {
  const { commitMessage } = context.inputs;
  return (await skipsCi(context, changesValues)) ? withSkipCi(commitMessage) : commitMessage;
}

async function skipsCi(context: PublishContext, changesValues: boolean): Promise<boolean> {
  const { site, repository } = context;
  const isSideBranch = site.publishBranch !== site.branch && site.publishBranch !== repository.defaultBranch;
  // Outside builders would build a side branch in vain, unless it is a site that one of them serves.
  if (isSideBranch) return !site.baseUrl;
  // Among the user's commits the mark also skips a release that is tagged there, so it serves only to stop a loop.
  return changesValues && (await pushStartsWorkflows(context));
}

/** A push starts workflows unless it is made with the workflow's own token, which looks just like an App's. */
async function pushStartsWorkflows(context: PublishContext): Promise<boolean> {
  const { inputs, job } = context;
  if (inputs.hasPersonalToken) return true;
  const caller = await readWorkflowSource(context, job.workflowFile, job.workflowRef);
  if (!caller) return true;
  const steps = stepsInMode(caller, 'publish', 'fleet');
  // Our step is inside another action or workflow, which can have an App's token only by way of a secret.
  if (steps.length === 0) return OTHER_SECRET.test(caller.text);
  return steps.some(({ with: { token } }) => token !== undefined && !OWN_TOKEN.test(token.trim()));
}
