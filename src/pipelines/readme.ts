import { basename, join, relative } from 'node:path';
import { asksForDetected, type Config, DEFAULT_CONFIG, type ReadmeSettings } from '../config/config.js';
import { type ReadmeUpdate, updateReadme } from '../output/readme/update.js';
import type { SiteSettings } from '../output/site.js';
import { localRepository } from '../platform/git/origin.js';
import { diskTree } from '../platform/workspace/disk-tree.js';
import { readIfExists, toPosixPath } from '../platform/workspace/files.js';
import { exists } from '../platform/workspace/stat.js';
import type { Log } from '../support/log.js';
import { nearest } from '../support/nearest.js';
import { loadLocalConfig, localConfigPath, localWorkflows } from './local/config.js';
import { localPublication } from './local/publication.js';
import { type FileEdit, isChanged, readmePath, requireInside } from './local/user-files.js';
import { configFrom } from './shared/config-file.js';

/** Settings that beat the configuration's. A key that is there and undefined is switched off. */
export type SettingChanges = Omit<ReadmeSettings, 'brands'>;

export interface ReadmeRequest extends Pick<SiteSettings, 'branch' | 'publishBranch' | 'publishDir' | 'baseUrl'> {
  settings: SettingChanges;
  readme?: string;
  config?: string;
  private?: boolean;
  /** Store `settings` in the configuration too. */
  save?: boolean;
}

interface ReadmePlan {
  update: ReadmeUpdate;
  /** The files to write: of the configuration, the README and its source, those that change. */
  changed: FileEdit[];
  /** Whether the block depends on settings that the configuration will not hold. */
  isUnsaved: boolean;
}

/** Works out the README's block from a checkout. It writes nothing. */
export async function planReadme(folder: string, request: ReadmeRequest, log: Log): Promise<ReadmePlan> {
  const isNewConfig = request.save && !exists(localConfigPath(folder, request.config));
  const config = isNewConfig ? DEFAULT_CONFIG : await loadLocalConfig(folder, request.config);
  const overrides = withImpliedSettings(request.settings, config);
  const update = await updatedReadme(folder, { ...config, readme: { ...config.readme, ...overrides } }, request, log);
  const readmes = update.source ? [update.source, update] : [update];
  const files = request.save ? [await savedConfig(folder, request.config, overrides), ...readmes] : readmes;
  return { update, changed: files.filter(isChanged), isUnsaved: !request.save && Object.keys(overrides).length > 0 };
}

function withImpliedSettings(given: SettingChanges, config: Config): SettingChanges {
  // The file's way of choosing categories would clash with the flag's, or override it.
  if (given.include ?? given.exclude) return { profile: undefined, include: undefined, exclude: undefined, ...given };
  // With no file, all that is detected is wanted. Put as a setting, that stays so once there is a file.
  return config.exists || given.profile ? given : { ...given, exclude: [] };
}

async function updatedReadme(folder: string, config: Config, request: ReadmeRequest, log: Log): Promise<ReadmeUpdate> {
  const { branch, publishBranch, publishDir, baseUrl } = request;
  const [readme, origin] = await Promise.all([readmePath(folder, request.readme), localRepository(folder)]);
  const repository = origin && { ...origin, isPrivate: request.private };
  const overrides = { branch, publishBranch, publishDir, baseUrl };
  const { published, isPublished, use } = await localPublication({
    folder,
    config,
    repository,
    overrides,
    readme,
    log,
  });
  const settings = config.readme;
  const update = await updateReadme({
    tree: diskTree(folder),
    path: readme,
    repository,
    fallbackTitle: basename(repository && exists(join(folder, '.git')) ? repository.slug : folder),
    published,
    isPublished,
    use,
    settings,
    detect: asksForDetected(settings),
    log,
  });
  await requireInside(folder, update.path);
  warnOfUnknownNames(request.settings, update.names, log);
  return update;
}

/** Only the flags are held to this: the configuration may name a badge whose first report is yet to come. */
function warnOfUnknownNames(settings: SettingChanges, names: string[], log: Log): void {
  const known = new Set(names.map((name) => name.toLowerCase()));
  for (const flag of ['order', 'trends'] as const) {
    for (const name of settings[flag]?.filter((given) => !known.has(given.toLowerCase())) ?? []) {
      const meant = nearest(name, names);
      log.warn(
        `--${flag} names "${name}", but the block has no such badge.${meant ? ` Did you mean "${meant}"?` : ''}`,
      );
    }
  }
}

/** What would be stored is checked as the action will check it. */
async function savedConfig(folder: string, named: string | undefined, settings: SettingChanges): Promise<FileEdit> {
  const { withReadmeSettings } = await import('../config/save.js');
  const location = localConfigPath(folder, named);
  const path = toPosixPath(relative(folder, location));
  if (named === undefined) await requireInside(folder, path);
  const before = await readIfExists(location);
  const after = withReadmeSettings(before, settings);
  await configFrom({ path, bytes: after, isNamed: true }, await localWorkflows(folder));
  return { path, before, after };
}
