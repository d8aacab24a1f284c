import type { WorkflowJob } from '../../config/workflow-file.js';
import type { Project } from '../../output/detect/detect.js';
import type { ProjectFiles } from '../../output/detect/project-files.js';

/** Commands that name a runner without running it. */
const MERE_MENTION =
  /^(?:#|echo |which )|\b(?:pip[3x]?|uv|poetry|conda|npm|pnpm|yarn|bun|go|cargo|gem|composer|apt-get|brew)(?: \S+)? (?:install|binstall|add|require|i) /;

/** `bun test` is Bun's own runner; the others' `test` is a script. */
const RUNS_SCRIPT =
  /\b(?:(?:npm|pnpm|yarn)(?: -\S+){0,4}(?: run| run-script)?|bun run|node --run|composer(?: run)?)(?: -\S+){0,4} (\w[\w:.-]*)/;

/** Task runners, and the files that hold their tasks. */
const TASK_FILES: [command: RegExp, files: string][] = [
  [/\bmake(?: \S+){0,8} \S*(?:test|check|cover)/, 'Makefile'],
  [/\bjust(?: \S+){0,8} \S*(?:test|check|cover)/, '{,.}justfile'],
  [/\btox\b/, '{tox.ini,tox.toml}'],
  [/\bnox\b/, 'noxfile.py'],
];

/** The shell commands that a job runs, with those of the package scripts and task files that it calls. */
export async function commandsOf(job: WorkflowJob, project: Project, files: ProjectFiles): Promise<string[]> {
  const scripts = new Map(project.manifests.flatMap((manifest) => Object.entries(manifest.scripts ?? {})));
  const commands = new Set(job.steps.flatMap(({ run }) => splitCommands(run ?? '')));
  // The loop also visits what it adds, and each command only once.
  for (const command of commands) {
    const script = scripts.get(RUNS_SCRIPT.exec(command)?.[1] ?? '');
    const taskFiles = TASK_FILES.find(([pattern]) => pattern.test(command))?.[1];
    const tasks = taskFiles ? await files.readAll(taskFiles, ({ text }) => text) : [];
    for (const called of [script ?? '', ...tasks].flatMap(splitCommands)) commands.add(called);
  }
  return [...commands];
}

function splitCommands(script: string): string[] {
  return script
    .replace(/\\\r?\n/g, ' ')
    .split(/\r?\n|&&|;/)
    .map((command) => command.trim().replace(/\s+/g, ' '))
    .filter((command) => command && !MERE_MENTION.test(command));
}
