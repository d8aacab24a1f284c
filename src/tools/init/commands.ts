import type { Step, WorkflowFile, WorkflowJob } from '../../config/workflow-file.js';
import type { ProjectFiles } from '../../output/detect/project-files.js';
import { WORKFLOWS_FOLDER } from '../../support/workflow.js';
import { calleesOf, inside, type Script } from './callees.js';
import { type ShellCommand, splitScript } from './shell.js';

/** Scripts that call each other many times over would otherwise never be followed to their end. */
const MOST_SCRIPTS_OF_A_STEP = 300;

const WORKSPACE = /^\$\{\{\s*github\.workspace\s*\}\}/;

/** A command that calls no script of the project's that can be followed. */
export interface JobCommand extends ShellCommand, Pick<Script, 'file' | 'folder'> {
  /** The commands through which the step reaches it, the step's own first. */
  callers: string[];
  step: Step;
}

/** The commands that a job runs in the end, each with the file in which it is written. */
export async function commandsOf(workflow: WorkflowFile, job: WorkflowJob, files: ProjectFiles): Promise<JobCommand[]> {
  const commands: JobCommand[] = [];
  for (const step of job.steps) {
    const folder = folderOf(step, job);
    const script = { text: step.run ?? '', file: `${WORKFLOWS_FOLDER}/${workflow.file}`, folder };
    commands.push(...(await commandsOfStep(step, script, files)));
  }
  return commands;
}

/** Where a step runs, from the repository's root. That root is the checkout's `path`, if the job gives one. */
function folderOf({ workingDirectory = '' }: Step, { steps }: WorkflowJob): string {
  const fromWorkspace = (path: string): string => inside('', path.replace(WORKSPACE, '.'));
  const folder = fromWorkspace(workingDirectory);
  const checkout = steps.find((step) => step.uses?.startsWith('actions/checkout@') && !step.with.repository);
  const root = fromWorkspace(checkout?.with.path ?? '');
  const isBelowRoot = root !== '' && `${folder}/`.startsWith(`${root}/`);
  return isBelowRoot ? folder.slice(root.length + 1) : folder;
}

async function commandsOfStep(step: Step, own: Script, files: ProjectFiles): Promise<JobCommand[]> {
  const commands: JobCommand[] = [];
  let followed = 0;
  const follow = async (script: Script, callers: string[], isCallPlain: boolean): Promise<void> => {
    if (++followed > MOST_SCRIPTS_OF_A_STEP) return;
    let { folder } = script;
    for (const { text, isPlain } of splitScript(script.text)) {
      const target = /^cd (.+)/.exec(text)?.[1];
      if (target) folder = inside(folder, target);
      const callees = await calleesOf(text, folder, files);
      const unvisited = callees.filter((callee) => callee.text !== script.text || callee.file !== script.file);
      for (const callee of unvisited) await follow(callee, [...callers, text], isCallPlain && isPlain);
      if (callees.length > 0) continue;
      commands.push({ text, isPlain: isCallPlain && isPlain, file: script.file, folder, callers, step });
    }
  };
  await follow(own, [], true);
  return commands;
}
