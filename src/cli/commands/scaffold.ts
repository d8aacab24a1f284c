import { writeChanges } from '../../pipelines/local/user-files.js';
import { splitList } from '../../support/words.js';
import { DEPTHS, HEADERS, README_SECTION_NAMES, sectionCalled } from '../../tools/scaffold/options.js';
import { planScaffold, type ScaffoldChoices } from '../../tools/scaffold/plan.js';
import type { Scaffold } from '../../tools/scaffold/scaffold.js';
import { noteUnsavedBlock } from '../action-notice.js';
import { type Command, choice, repeatable } from '../command.js';
import { existingDirectory, projectArgument } from '../directory.js';

interface Flags extends Omit<ScaffoldChoices, 'requested'> {
  sections?: string[];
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
      .option('--sections <names>', `more sections, between commas: ${README_SECTION_NAMES.join(', ')}`, repeatable)
      .option('--private', 'the repository is private')
      .option('--force', 'replace the README that is there')
      .option('--dry-run', 'print the README and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args: [dir], flags, terminal }) {
    const folder = existingDirectory(dir);
    const requested = (flags.sections ?? []).flatMap((list) => splitList(list)).map(sectionCalled);
    const scaffold = await planScaffold(folder, { ...flags, requested }, terminal);
    const { path, text, before, changed, existing, sections, placeholders } = scaffold;

    const action = existing === path ? `Replace ${path}` : `Write ${path}`;
    const written = changed && !flags.dryRun && (await terminal.confirm(action, flags.yes));
    if (written) await writeChanges(folder, [{ path, before, after: Buffer.from(text) }]);
    if (written && !scaffold.hasConfig) await noteUnsavedBlock(folder, terminal);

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
