import { loadLocalConfig } from '../../pipelines/local/config.js';
import { requireInside } from '../../pipelines/local/user-files.js';
import { localRepository } from '../../platform/git/origin.js';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import type { ScaffoldOptions } from './options.js';
import { type Scaffold, scaffoldReadme } from './scaffold.js';

export interface ScaffoldChoices extends Pick<ScaffoldOptions, 'depth' | 'header' | 'requested'> {
  private?: boolean;
  force?: boolean;
  dryRun?: boolean;
}

interface ScaffoldPlan extends Scaffold {
  hasConfig: boolean;
}

/** Works out a first README for the project in `folder`, and throws if it may not be written there. */
export async function planScaffold(folder: string, choices: ScaffoldChoices, log: Log): Promise<ScaffoldPlan> {
  const [config, origin] = await Promise.all([loadLocalConfig(folder), localRepository(folder)]);
  const repository = origin && { ...origin, isPrivate: choices.private };
  const { depth, header, requested } = choices;
  const scaffold = await scaffoldReadme({ folder, config, repository, depth, header, requested, log });
  const { path, changed, existing } = scaffold;
  await requireInside(folder, path);

  if (changed && existing && !choices.force && !choices.dryRun) {
    const forced = existing === path ? 'replace it' : `write ${path} beside it`;
    const hint = `Add --force to ${forced}, or run "badge-publisher readme" to only add badges.`;
    throw new UserError('file-exists', `${existing} already exists.`, hint);
  }
  if (existing && existing !== path) log.warn(`${existing} stays as it is. Remove it to have one README.`);
  return { ...scaffold, hasConfig: config.exists };
}
