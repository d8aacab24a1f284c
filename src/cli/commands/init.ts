import { requireInside, writeChanges } from '../../pipelines/local/user-files.js';
import { groupBy } from '../../support/group-by.js';
import { plural } from '../../support/words.js';
import { hasBadgeBlock } from '../../tools/detect/survey.js';
import type { Advice } from '../../tools/init/advice.js';
import type { CiEdit } from '../../tools/init/edit-ci.js';
import { planInit } from '../../tools/init/init.js';
import type { SetupPlan } from '../../tools/init/plan.js';
import { noteUnsavedBlock } from '../action-notice.js';
import type { Command } from '../command.js';
import { existingDirectory } from '../directory.js';
import { printable, type Terminal } from '../terminal.js';

interface Flags {
  review?: boolean;
  editCi?: boolean;
  dryRun?: boolean;
  yes?: boolean;
}

export const command: Command<Flags> = {
  summary: 'Write the workflow that publishes the badges, and say what the test jobs still lack',
  examples: ['init', 'init --edit-ci', 'init --review', 'init --edit-ci --dry-run', 'init path/to/repository --yes'],

  define(parser) {
    parser
      .argument('[dir]', "the repository's root (default: the current directory)")
      .option('--edit-ci', 'also add the step that collects reports to each test job, after showing the diff')
      .option('--review', 'also write the job that reports on pull requests')
      .option('--dry-run', 'show the workflow and any diff, and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args: [dir], flags, terminal }) {
    const folder = existingDirectory(dir);
    const plan = await planInit(folder, flags, terminal);
    const { path, content } = plan;

    const written = await writeWorkflow(folder, plan, flags, terminal);
    if (written && !plan.hasConfig && (await hasBadgeBlock(folder))) await noteUnsavedBlock(folder, terminal);

    const isOffered = terminal.hasKeyboard && terminal.stderr.isTTY && !flags.yes && !flags.dryRun;
    const edits = flags.editCi || isOffered ? plan.edits : [];
    const edited = edits.length > 0 && !flags.dryRun && (await editCi(folder, edits, flags, terminal));
    const advice = plan.advice.filter((entry) => !(edited && isMendedBy(edits, entry)));

    const workflows = plan.watched.map(({ name }) => name);
    const paragraphs = [headline(plan, workflows, written, edited)];
    if (flags.dryRun) {
      if (content !== undefined) paragraphs.push(content.trimEnd());
      paragraphs.push(...edits.map(({ diff }) => diff));
    }
    if (edited) paragraphs.push(...edits.map(describeEdit));
    paragraphs.push(...describeAdvice(advice));
    return {
      json: {
        path,
        written,
        content: content ?? null,
        workflows,
        advice,
        edited,
        edits: edits.map(({ path, jobs, diff }) => ({ path, jobs, diff })),
      },
      text: printable(paragraphs.join('\n\n')),
    };
  },
};

/** Shows the new workflow, and writes it if the user agrees. */
async function writeWorkflow(folder: string, plan: SetupPlan, flags: Flags, terminal: Terminal): Promise<boolean> {
  const { path, content } = plan;
  if (content === undefined || flags.dryRun) return false;
  await requireInside(folder, path);
  if (!flags.yes && terminal.hasKeyboard) terminal.info(content);
  const agrees = await terminal.confirm(`Write ${path}`, flags.yes);
  if (agrees) await writeChanges(folder, [{ path, before: undefined, after: Buffer.from(content) }]);
  return agrees;
}

/** Shows the diff, and writes it if the user agrees. */
async function editCi(folder: string, edits: CiEdit[], flags: Flags, terminal: Terminal): Promise<boolean> {
  for (const { path, diff } of edits) {
    await requireInside(folder, path);
    terminal.info(`${diff}\n`);
  }
  const jobs = plural(edits.flatMap((edit) => edit.jobs).length, 'test job');
  const agrees = await terminal.confirm(`Add the step that collects reports to ${jobs}`, flags.yes);
  if (agrees) await writeChanges(folder, edits);
  return agrees;
}

function isMendedBy(edits: CiEdit[], { lacks, workflow, job = '' }: Advice): boolean {
  return lacks === 'upload' && edits.some(({ path, jobs }) => path.endsWith(`/${workflow}`) && jobs.includes(job));
}

function describeEdit({ path, jobs }: CiEdit): string {
  return `Added the step that collects reports to ${jobs.map((job) => `"${job}"`).join(', ')} in ${path}.`;
}

function headline(plan: SetupPlan, workflows: string[], written: boolean, edited: boolean): string {
  const { path, content, addsReview } = plan;
  const watching = workflows.length > 0 ? `, watching ${workflows.map((name) => `"${name}"`).join(', ')}` : '';
  if (content === undefined)
    return `${path} already publishes the badges${watching}.${edited ? '' : ' Nothing was changed.'}`;
  const what = addsReview ? `${path} with the job that reviews pull requests` : path;
  return written
    ? `Wrote ${what}${watching}. It starts to work once it is on the default branch.`
    : `Would write ${what}${watching}.`;
}

/** Jobs with the same advice share a paragraph, and one command that gives two reports is shown once. */
function describeAdvice(advice: Advice[]): string[] {
  const places = [...groupBy(advice, ({ workflow, job }) => JSON.stringify([workflow, job])).values()].map(
    (entries) => {
      const lines = new Set(entries.map(({ how, add }) => `  ${how}:\n${add.replace(/^/gm, '      ')}`));
      return { workflow: entries[0]?.workflow, job: entries[0]?.job, text: [...lines].join('\n') };
    },
  );
  return [...groupBy(places, ({ workflow, text }) => `${workflow}\n${text}`).values()].map((alike) => {
    const jobs = alike.flatMap(({ job }) => (job === undefined ? [] : `"${job}"`));
    const ofJobs = jobs.length > 0 ? `, ${jobs.length > 1 ? 'jobs' : 'job'} ${jobs.join(', ')}` : '';
    return `In ${alike[0]?.workflow}${ofJobs}:\n${alike[0]?.text}`;
  });
}
