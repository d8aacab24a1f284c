import { InvalidArgumentError } from 'commander';
import { requireInside, writeChanges } from '../../pipelines/local/user-files.js';
import { UsageError } from '../../support/errors.js';
import { parseVersion } from '../../support/version.js';
import { checkChangelog, planChangelog, WRITING_MODES } from '../../tools/changelog/changelog.js';
import { isIsoDate } from '../../tools/changelog/validate.js';
import { announce, updateOutcome, validationOutcome } from '../changelog-report.js';
import { type Command, choice } from '../command.js';
import { existingDirectory, projectArgument } from '../directory.js';

const MODES = [...WRITING_MODES, 'validate'] as const;

interface Flags {
  mode?: (typeof MODES)[number];
  release?: string;
  date?: string;
  force?: boolean;
  dryRun?: boolean;
  yes?: boolean;
}

export const command: Command<Flags> = {
  summary: 'Write or check a changelog in the Keep a Changelog format, from commits and tags',
  examples: ['changelog --dry-run', 'changelog --mode promote --release 1.3.0 --yes', 'changelog --mode validate'],

  define(parser) {
    parser
      .addArgument(projectArgument())
      .addOption(choice('--mode <mode>', 'what to do (default: fill, or fresh without a file)', MODES))
      .option('--release <version>', 'promote: the new version (default: the suggested one)', versionFlag)
      .option('--date <YYYY-MM-DD>', 'promote: its date (default: today)', dateFlag)
      .option(
        '--force',
        'fresh: overwrite the file; fill, unreleased: add every commit to a file kept by hand; promote: accept a version that is tagged already',
      )
      .option('--dry-run', 'print the new changelog and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args: [dir], flags, terminal }) {
    const folder = existingDirectory(dir);
    if (flags.mode !== 'promote' && (flags.release || flags.date)) {
      throw new UsageError('usage', '--release and --date only apply to a promotion.', 'Add --mode promote.');
    }
    if (flags.mode === 'validate') return validationOutcome(await checkChangelog(folder));

    terminal.progress('Reading the history');
    const plan = await planChangelog(folder, { ...flags, mode: flags.mode, date: flags.date ?? today() }, terminal);
    const { path, mode, changed, update, text } = plan;
    announce(update, terminal);

    let written = false;
    if (changed && !flags.dryRun) {
      await requireInside(folder, path);
      written = await terminal.confirm(`Write ${path}`, flags.yes);
      if (written) await writeChanges(folder, [plan]);
    }
    return updateOutcome(update, { path, mode, changed, written, content: flags.dryRun ? text : undefined });
  },
};

function versionFlag(value: string): string {
  const name = value.trim();
  const isTagName = /^[\w@/.+-]*\w$/.test(name);
  if (!isTagName || !parseVersion(name)) {
    throw new InvalidArgumentError('It must be a version, such as 1.3.0, 1.3 or 2026.01.15.');
  }
  return name;
}

function dateFlag(value: string): string {
  if (!isIsoDate(value)) throw new InvalidArgumentError('It must be a day of the calendar, such as 2026-03-31.');
  return value;
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
