import { filesMatching } from '../../platform/workspace/find-files.js';
import { newestRun } from './choose-run.js';
import type { Context } from './prepare.js';
import type { OwnRun } from './read-runs.js';
import { isPullRequestEvent } from './trust.js';

/** Why this run must not push; undefined if it may. */
export async function reasonNotToPush(context: Context): Promise<string | undefined> {
  const { inputs, runner, watch } = context;
  if (inputs.dryRun) return 'this is a dry run';
  if (isPullRequestEvent(runner.event)) return 'this run is for a pull request';
  if (!watch.own) return reportOfAnotherRef(context);
  if (watch.own.objection) return `this run cannot speak for the branch: ${watch.own.objection}`;
  return unrecordedNewerRun(context, watch.own);
}

async function reportOfAnotherRef({ runner, inputs, watch, site, repository }: Context): Promise<string | undefined> {
  const { ref, workspace } = runner;
  // A listener runs on the default branch, whichever one it describes.
  if ([site.branch, repository.defaultBranch].some((branch) => ref === `refs/heads/${branch}`)) return undefined;
  const [report] = [
    ...(await filesMatching(workspace, inputs.reports)),
    ...(await filesMatching(workspace, watch.globs)),
  ];
  return report && `${report.path} in the workspace comes from ${ref}, not from ${site.branch}`;
}

/** On `branch` itself a run with unchanged values commits nothing, so the manifest may not know of it. */
async function unrecordedNewerRun({ api, site, watch }: Context, own: OwnRun): Promise<string | undefined> {
  if (site.publishBranch !== site.branch) return undefined;
  const { run } = await newestRun(api, own.workflow, watch.policy, undefined);
  return run && run.id > own.run.id ? `the newer run ${run.id} has finished` : undefined;
}
