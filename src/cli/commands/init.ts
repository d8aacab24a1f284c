import { requireInside, writeChanges } from '../../pipelines/local/user-files.js';
import { hasBadgeBlock } from '../../tools/detect/survey.js';
import type { Advice } from '../../tools/init/advice.js';
import { planInit } from '../../tools/init/init.js';
import type { SetupPlan } from '../../tools/init/plan.js';
import { noteUnsavedBlock } from '../action-notice.js';
import type { Command } from '../command.js';
import { existingDirectory } from '../directory.js';
import { printable } from '../terminal.js';

interface Flags {
  dryRun?: boolean;
  yes?: boolean;
}

export const command: Command<Flags> = {
  summary: 'Write the workflow that publishes the badges, and say what the test jobs still lack',
  examples: ['init', 'init --dry-run', 'init path/to/repository --yes'],

  define(parser) {
    parser
      .argument('[dir]', "the repository's root (default: the current directory)")
      .option('--dry-run', 'show the workflow and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args: [dir], flags, terminal }) {
    const folder = existingDirectory(dir);
    const plan = await planInit(folder, terminal);
    const { path, content, advice } = plan;

    let written = false;
    if (content !== undefined && !flags.dryRun) {
      await requireInside(folder, path);
      if (!flags.yes && terminal.hasKeyboard) terminal.info(content);
      written = await terminal.confirm(`Write ${path}`, flags.yes);
      if (written) await writeChanges(folder, [{ path, before: undefined, after: Buffer.from(content) }]);
    }
    if (written && !plan.hasConfig && (await hasBadgeBlock(folder))) await noteUnsavedBlock(folder, terminal);
    const workflows = plan.watched.map(({ name }) => name);
    const preview = flags.dryRun && content !== undefined ? [content.trimEnd()] : [];
    return {
      json: { path, written, content: content ?? null, workflows, advice },
      text: printable([headline(plan, workflows, written), ...preview, ...describeAdvice(advice)].join('\n\n')),
    };
  },
};

function headline({ path, content }: SetupPlan, workflows: string[], written: boolean): string {
  const watching = workflows.length > 0 ? `, watching ${workflows.map((name) => `"${name}"`).join(', ')}` : '';
  if (content === undefined) return `${path} already publishes the badges${watching}. Nothing was changed.`;
  return written
    ? `Wrote ${path}${watching}. It starts to work once it is on the default branch.`
    : `Would write ${path}${watching}.`;
}

function describeAdvice(advice: Advice[]): string[] {
  const placeOf = ({ workflow, job }: Advice): string => (job ? `${workflow}, job "${job}"` : workflow);
  return [...new Set(advice.map(placeOf))].map((place) => {
    const entries = advice.filter((entry) => placeOf(entry) === place);
    return [`In ${place}:`, ...entries.map(({ how, add }) => `  ${how}:\n${add.replace(/^/gm, '      ')}`)].join('\n');
  });
}
