import { filesMatching } from '../../platform/workspace/find-files.js';
import { isPullRequestEvent } from '../runs/trust.js';
import { configuredGlobs } from '../shared/workspace-reports.js';
import type { OwnRun, PublishContext } from './context.js';
import { newestRun } from './newest-run.js';

/** Why this run must not push. Undefined if it may. */
export async function whyNoPush(context: PublishContext): Promise<string | undefined> {
  const { watch } = context;
  const why = whyOnlyShown(context);
  if (why) return why;
  if (!watch.own) return reportFromAnotherRef(context);
  if (watch.own.whyUntrusted) return `this run is not trusted: ${watch.own.whyUntrusted}`;
  return unrecordedNewerRun(context, watch.own);
}

/** The reasons not to push that hold whatever the badges are made from. */
export function whyOnlyShown({ inputs, job }: Pick<PublishContext, 'inputs' | 'job'>): string | undefined {
  if (inputs.dryRun) return 'this is a dry run';
  if (isPullRequestEvent(job.event)) return 'this run is for a pull request';
  return undefined;
}

async function reportFromAnotherRef(context: PublishContext): Promise<string | undefined> {
  const { job, inputs, plan, site, repository, platform } = context;
  // A workflow that `workflow_run` starts runs on the default branch, whichever branch its badges describe.
  const trustedRefs = [site.branch, repository.defaultBranch].map((branch) => `refs/heads/${branch}`);
  if (trustedRefs.includes(job.ref)) return undefined;
  const [report] = [
    ...(await filesMatching(platform.workspace, inputs.reports)),
    ...(await filesMatching(platform.workspace, configuredGlobs(plan))),
  ];
  return report && `${report.path} in the workspace comes from ${job.ref}, not from ${site.branch}`;
}

/** On `branch` itself a run with unchanged values commits nothing, so the manifest may not know of a newer run. */
async function unrecordedNewerRun(context: PublishContext, own: OwnRun): Promise<string | undefined> {
  if (context.site.publishBranch !== context.site.branch) return undefined;
  const { run } = await newestRun(context, own.workflow);
  return run && run.id > own.run.id ? `the newer run ${run.id} has finished` : undefined;
}
