import { writeChanges } from '../../pipelines/local/user-files.js';
import { planReadme, type ReadmeRequest, type SettingChanges } from '../../pipelines/readme.js';
import { noteUnsavedBlock } from '../action-notice.js';
import type { Command, Outcome } from '../command.js';
import { existingDirectory, projectArgument } from '../directory.js';
import { previewLines } from '../readme-preview.js';
import { defineSettingFlags, settingsIn } from '../readme-settings.js';
import { printable } from '../terminal.js';

interface Flags extends SettingChanges, Omit<ReadmeRequest, 'settings'> {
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
    const { update, changed, isUnsaved } = await planReadme(
      folder,
      { ...flags, settings: settingsIn(flags) },
      terminal,
    );
    const names = changed.map(({ path }) => path).join(' and ');

    const { path, block, changes: badges } = update;
    const leftOut = update.leftOut.map(printable);
    const preview = [...previewLines(badges, terminal), ...leftOut];
    const outcome = (lines: string[], written = false): Outcome => ({
      json: { path, changed: changed.length > 0, written, badges, block },
      text: lines.join('\n'),
    });
    if (changed.length === 0) return outcome([...preview, `${path} is up to date.`]);
    if (flags.dryRun) return outcome([...preview, '', printable(block), '', `Would write ${names}.`]);

    // Under --json and off a terminal, standard error holds the JSON error alone.
    if (!flags.yes && (!flags.json || terminal.hasKeyboard)) {
      for (const line of [...previewLines(badges, terminal, terminal.stderr), ...leftOut]) terminal.say(line);
    }
    if (!(await terminal.confirm(`Write ${names}`, flags.yes))) return outcome(['Nothing was written.']);
    await writeChanges(folder, changed);
    if (isUnsaved) await noteUnsavedBlock(folder, terminal, 'add --save');
    return outcome([...(flags.yes ? preview : []), `Wrote ${names}.`], true);
  },
};
