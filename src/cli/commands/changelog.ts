import { InvalidArgumentError } from 'commander';
import parseVersion from 'semver/functions/parse.js';
import { readManifests } from '../../output/detect/manifests/read.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import { type FileChange, refuseOutside, writeChanges } from '../../pipelines/local/user-files.js';
import { localRepository } from '../../platform/git/origin.js';
import { DEFAULT_CHANGELOG, findChangelog } from '../../platform/workspace/changelog-file.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { UsageError, UserError } from '../../support/errors.js';
import { decodeTextFile } from '../../support/text-file.js';
import { Draft } from '../../tools/changelog/draft.js';
import { readHistory } from '../../tools/changelog/history.js';
import { fill, fillUnreleased, type Project, promote } from '../../tools/changelog/update.js';
import { isIsoDate, validateChangelog } from '../../tools/changelog/validate.js';
import { announce, updateOutcome, validationOutcome } from '../changelog-report.js';
import { type Command, choice } from '../command.js';
import { existingDirectory, projectArgument } from '../directory.js';
import type { Terminal } from '../terminal.js';

const MODES = ['fresh', 'fill', 'unreleased', 'promote', 'validate'] as const;

const FILLERS = { fresh: fill, fill, unreleased: fillUnreleased };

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
      .option('--force', 'fresh: overwrite the file; promote: accept a version that is tagged already')
      .option('--dry-run', 'print the new changelog and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args: [dir], flags, terminal }) {
    const root = existingDirectory(dir);
    const { path = DEFAULT_CHANGELOG, bytes } = (await findChangelog(diskTree(root))) ?? {};
    const mode = flags.mode ?? (bytes ? 'fill' : 'fresh');
    if (mode !== 'promote' && (flags.release || flags.date)) {
      throw new UsageError('usage', '--release and --date only apply to a promotion.', 'Add --mode promote.');
    }
    if (!bytes && (mode === 'validate' || mode === 'promote')) {
      throw new UserError('no-changelog', `${root} has no changelog.`, 'Run "badge-publisher changelog" to write one.');
    }
    const file = decodeTextFile(bytes ?? Buffer.alloc(0));
    if (mode === 'validate') return validationOutcome(path, validateChangelog(file.text));

    const project = await readProject(root, terminal);
    const draft = new Draft(mode === 'fresh' ? '' : file.text, file.eol, path);
    const update =
      mode === 'promote'
        ? promote(draft, project, { ...flags, date: flags.date ?? today() }, terminal)
        : FILLERS[mode](draft, project);
    const changed = draft.text !== file.text;
    if (mode === 'fresh' && changed && file.text.trim() && !flags.force) {
      throw new UserError('file-exists', `${path} already exists.`, 'Add --force to replace it, or use --mode fill.');
    }
    const after = file.encode(draft.text);

    announce(update, terminal);
    const written = changed && !flags.dryRun && (await write(root, { path, before: bytes, after }, flags, terminal));
    return updateOutcome(update, { path, mode, changed, written, content: flags.dryRun ? draft.text : undefined });
  },
};

function versionFlag(value: string): string {
  if (!parseVersion(value)) throw new InvalidArgumentError('It must be a SemVer version, such as 1.3.0.');
  return value.trim();
}

function dateFlag(value: string): string {
  if (!isIsoDate(value)) throw new InvalidArgumentError('It must be a day of the calendar, such as 2026-03-31.');
  return value;
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

async function readProject(root: string, terminal: Terminal): Promise<Project> {
  terminal.progress('Reading the history');
  const [history, repository, manifests] = await Promise.all([
    readHistory(root, terminal),
    localRepository(root),
    readManifests(new ProjectFiles(diskTree(root), terminal)),
  ]);
  return { history, repository, manifestVersion: manifests.find(({ version }) => version)?.version };
}

async function write(root: string, change: FileChange, { yes }: Flags, terminal: Terminal): Promise<boolean> {
  await refuseOutside(root, change.path);
  const agreed = await terminal.confirm(`Write ${change.path}`, yes);
  if (agreed) await writeChanges(root, [change]);
  return agreed;
}
