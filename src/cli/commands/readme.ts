import { existsSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { asksForDetected, type Config, DEFAULT_CONFIG } from '../../config/config.js';
import { type ReadmeUpdate, updateReadme } from '../../output/readme/update.js';
import type { SiteSettings } from '../../output/site.js';
import { loadLocalConfig, localConfigPath, localWorkflows } from '../../pipelines/local/config.js';
import { localPublication } from '../../pipelines/local/publication.js';
import { type FileChange, readmeFlag, refuseOutside, writeChanges } from '../../pipelines/local/user-files.js';
import { configFrom } from '../../pipelines/shared/config-file.js';
import { localRepository } from '../../platform/git/origin.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { readIfExists, toPosixPath } from '../../platform/workspace/files.js';
import { nearest } from '../../support/nearest.js';
import { noteUnsavedBlock } from '../action-notice.js';
import type { Command, Outcome } from '../command.js';
import { existingDirectory, projectArgument } from '../directory.js';
import { previewLines } from '../readme-preview.js';
import { changesBy, defineSettingFlags, type SettingFlags } from '../readme-settings.js';
import { printable, type Terminal } from '../terminal.js';

interface Flags extends SettingFlags, Pick<SiteSettings, 'branch' | 'publishBranch' | 'publishDir' | 'baseUrl'> {
  readme?: string;
  config?: string;
  private?: boolean;
  save?: boolean;
  dryRun?: boolean;
  yes?: boolean;
  json?: boolean;
}

export const command: Command<Flags> = {
  summary: "Write the README's block of badges, after a preview",
  examples: ['readme --dry-run', 'readme --profile active --layout centered --save', 'readme --replace --yes'],

  define(parser) {
    defineSettingFlags(parser.addArgument(projectArgument()))
      .option('--readme <path>', 'the file that holds the block (default: the README that GitHub shows)')
      .option('--config <path>', 'the configuration file (default: .github/badges.yml)')
      .option('--private', 'the repository is private')
      .option('--branch <name>', "the branch that the badges describe (default: the workflow's input)")
      .option('--publish-branch <name>', "the branch that holds the badges' files (default: likewise)")
      .option('--publish-dir <path>', 'their folder on that branch (default: likewise)')
      .option('--base-url <url>', 'where the output directory is served (default: likewise)')
      .option('--save', 'store the settings in the configuration, so that the action writes the same block')
      .option('--dry-run', 'show the preview and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args, flags, terminal }) {
    const folder = existingDirectory(args[0]);
    const isNewConfig = flags.save && !existsSync(localConfigPath(folder, flags.config));
    const config = isNewConfig ? DEFAULT_CONFIG : await loadLocalConfig(folder, flags.config);
    const overrides = changesBy(flags, config);
    const update = await plan(folder, { ...config, readme: { ...config.readme, ...overrides } }, flags, terminal);
    const files = flags.save ? [await savedConfig(folder, flags.config, overrides), update] : [update];
    const changed = files.filter(({ before, after }) => !before?.equals(after));
    const names = changed.map(({ path }) => path).join(' and ');

    const { path, block, changes: badges } = update;
    const preview = previewLines(badges, terminal);
    const outcome = (lines: string[], written = false): Outcome => ({
      json: { path, changed: changed.length > 0, written, badges, block },
      text: lines.join('\n'),
    });
    if (changed.length === 0) return outcome([...preview, `${path} is up to date.`]);
    if (flags.dryRun) return outcome([...preview, '', printable(block), '', `Would write ${names}.`]);

    // Under --json and off a terminal, standard error holds the refusal alone.
    if (!flags.yes && (!flags.json || terminal.hasKeyboard)) {
      for (const line of previewLines(badges, terminal, terminal.stderr)) terminal.say(line);
    }
    if (!(await terminal.confirm(`Write ${names}`, flags.yes))) return outcome(['Nothing was written.']);
    await writeChanges(folder, changed);
    if (!flags.save && Object.keys(overrides).length > 0) await noteUnsavedBlock(folder, terminal, 'add --save');
    return outcome([...(flags.yes ? preview : []), `Wrote ${names}.`], true);
  },
};

async function plan(folder: string, config: Config, flags: Flags, log: Terminal): Promise<ReadmeUpdate> {
  const { branch, publishBranch, publishDir, baseUrl } = flags;
  const [readme, origin] = await Promise.all([readmeFlag(folder, flags.readme), localRepository(folder)]);
  const repository = origin && { ...origin, isPrivate: flags.private };
  const overrides = { branch, publishBranch, publishDir, baseUrl };
  const { published, isPublished } = await localPublication({ folder, config, repository, overrides, readme, log });
  const settings = config.readme;
  const update = await updateReadme({
    tree: diskTree(folder),
    path: readme,
    repository,
    fallbackTitle: basename(repository && existsSync(join(folder, '.git')) ? repository.slug : folder),
    published,
    isPublished,
    settings,
    detect: asksForDetected(settings),
    log,
  });
  await refuseOutside(folder, update.path);
  warnOfUnknownNames(flags, update.names, log);
  return update;
}

/** Only the flags are held to this: the configuration may name a badge whose first report is yet to come. */
function warnOfUnknownNames(flags: Flags, names: string[], log: Terminal): void {
  const known = new Set(names.map((name) => name.toLowerCase()));
  for (const flag of ['order', 'trends'] as const) {
    for (const name of flags[flag]?.filter((given) => !known.has(given.toLowerCase())) ?? []) {
      const meant = nearest(name, names);
      log.warn(
        `--${flag} names "${name}", but the block has no such badge.${meant ? ` Did you mean "${meant}"?` : ''}`,
      );
    }
  }
}

/** What would be stored is checked as the action will check it. */
async function savedConfig(folder: string, flag: string | undefined, settings: SettingFlags): Promise<FileChange> {
  const { withReadmeSettings } = await import('../../config/save.js');
  const location = localConfigPath(folder, flag);
  const path = toPosixPath(relative(folder, location));
  if (flag === undefined) await refuseOutside(folder, path);
  const before = await readIfExists(location);
  const after = withReadmeSettings(before, settings);
  await configFrom({ path, bytes: after, isNamed: true }, await localWorkflows(folder));
  return { path, before, after };
}
