import { detectProject } from '../../output/detect/detect.js';
import { loadLocalConfig } from '../../pipelines/local/config.js';
import { localRepository } from '../../platform/git/origin.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import type { Log } from '../../support/log.js';
import { planSetup, type SetupPlan } from './plan.js';

interface InitPlan extends SetupPlan {
  hasConfig: boolean;
}

/** Works out the workflow for the repository in `folder`. It writes nothing. */
export async function planInit(folder: string, { review }: { review?: boolean }, log: Log): Promise<InitPlan> {
  const repository = await localRepository(folder);
  if (repository && ['gitlab', 'bitbucket'].includes(repository.host)) {
    log.warn(`The origin is on ${repository.server}, but the workflow only runs on GitHub.`);
  }
  const tree = diskTree(folder);
  const project = await detectProject(tree, log);
  const config = await loadLocalConfig(folder);
  const plan = await planSetup({ tree, project, config, defaultBranch: repository?.defaultBranch, review, log });
  return { ...plan, hasConfig: config.exists };
}
