import { loadLocalConfig } from '../../pipelines/local/config.js';
import { refuseOutside, writeChanges } from '../../pipelines/local/user-files.js';
import { localRepository } from '../../platform/git/origin.js';
import { UserError } from '../../support/errors.js';
import { splitList } from '../../support/words.js';
import { DEPTHS, HEADERS, type ScaffoldOptions, SECTION_NAMES, sectionCalled } from '../../tools/scaffold/options.js';
import { type Scaffold, scaffoldReadme } from '../../tools/scaffold/scaffold.js';
import { noteUnsavedBlock } from '../action-notice.js';
import { type Command, choice, repeatable } from '../command.js';
import { existingDirectory, projectArgument } from '../directory.js';

interface Flags extends Pick<ScaffoldOptions, 'depth' | 'header'> {
  sections?: string[];
  private?: boolean;
  force?: boolean;
  dryRun?: boolean;
  yes?: boolean;
}

export const command: Command<Flags> = {
  summary: "Write a first README from the project's manifest, with its badges",
  examples: [
    'scaffold --dry-run',
    'scaffold --depth comprehensive --header styled --yes',
    'scaffold --sections features,configuration',
  ],

  define(parser) {
    parser
      .addArgument(projectArgument())
      .addOption(choice('--depth <depth>', 'how many sections', DEPTHS).default('standard'))
      .addOption(choice('--header <style>', 'the look of the title and headings', HEADERS).default('simple'))
      .option('--sections <names>', `more sections, between commas: ${SECTION_NAMES.join(', ')}`, repeatable)
      .option('--private', 'the repository is private')
      .option('--force', 'replace the README that is there')
      .option('--dry-run', 'print the README and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args: [dir], flags, terminal }) {
    const folder = existingDirectory(dir);
    const requested = (flags.sections ?? []).flatMap((list) => splitList(list)).map(sectionCalled);
    const [config, origin] = await Promise.all([loadLocalConfig(folder), localRepository(folder)]);
    const repository = origin && { ...origin, isPrivate: flags.private };
    const { depth, header } = flags;
    const scaffold = await scaffoldReadme({ folder, config, repository, depth, header, requested, log: terminal });
    const { path, text, before, changed, existing, sections, placeholders } = scaffold;
    await refuseOutside(folder, path);

    if (changed && existing && !flags.force && !flags.dryRun) {
      const forced = existing === path ? 'replace it' : `write ${path} beside it`;
      const hint = `Add --force to ${forced}, or run "badge-publisher readme" to only add badges.`;
      throw new UserError('file-exists', `${existing} already exists.`, hint);
    }
    if (existing && existing !== path) terminal.warn(`${existing} stays as it is. Remove it to have one README.`);
    const action = existing === path ? `Replace ${path}` : `Write ${path}`;
    const written = changed && !flags.dryRun && (await terminal.confirm(action, flags.yes));
    if (written) await writeChanges(folder, [{ path, before, after: Buffer.from(text) }]);
    if (written && !config.exists) await noteUnsavedBlock(folder, terminal);

    const json = { path, changed, written, sections, placeholders, content: text };
    if (!flags.dryRun) return { json, text: summary(scaffold, written ? 'Wrote' : 'Did not write') };
    terminal.info(summary(scaffold, 'Would write'));
    return { json, text: text.trimEnd() };
  },
};

function summary({ path, changed, sections, placeholders }: Scaffold, verb: string): string {
  const outcome = changed ? `${verb} ${path}.` : `${path} is up to date.`;
  const list = (names: string[]): string => names.join(', ') || 'none';
  return `${outcome}\nSections: ${list(sections)}\nPlaceholders to fill in: ${list(placeholders)}`;
}
