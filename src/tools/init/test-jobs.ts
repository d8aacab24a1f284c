// Which jobs run the project's tests, and with what.
import type { WorkflowFile, WorkflowJob } from '../../config/workflow-file.js';
import type { ProjectFiles } from '../../output/detect/project-files.js';
import { workflowFileAt } from '../../support/workflow.js';
import { commandsOf, type JobCommand } from './commands.js';
import type { RunnerCall, TestRunner } from './runners/runner.js';
import { RUNNERS } from './runners/table.js';
import { programsIn } from './shell.js';

/** A command that runs tests, though its runner cannot be told. */
const RUNS_TESTS =
  /^(?:(?:npm|pnpm|yarn|turbo|nx|lerna|composer|make|just|task|hatch|pdm|bazel|sbt|ng|react-scripts)(?: \S+){0,4} (?:tests?|coverage)(?::\S+)?|(?:run[-_]?)?tests?\.(?:sh|ps1|py)|tox|nox|ava|tap|karma start|tsx --test)(?: |$)|^rake$/;
const STEP_NAMED_FOR_TESTS = /^(?:run )?(?:the |all |unit |integration )?tests?$/i;

/** What scripts named `test` also do, and what tox and nox also run. `format(` is a function of a workflow's expression. */
const OTHER_TASK =
  /(?<![a-z])(?:docs?|documentation|sphinx|mkdocs|\w*lint\w*|style|format(?!\()|fmt|prettier|biome|ruff|flake8|mypy|pyright|tsc|tsd|types?|typing|typecheck|pre-commit|bench\w*|codspeed|fuzz\w*)(?![a-z])/i;
const HOUSEKEEPING = /^(?:echo|printf|cd|cp|mv|rm|mkdir|export|set|exit|true|fi|cat|test|\[|\$\(info)(?: |$)/;
const ONLY_ASKS = / --(?:version|help|collect-only|co|listTests)(?: |$)/;
const ALSO_TESTS = /(?<![a-z])(?:tests?|build|ci)(?![a-z])/i;
const OTHER_PROJECT = /downstream|upstream|external|ecosystem/i;
const COMMENT = /<!--.*?-->|(?<!\S)\/\*.*?\*\/|(?<!\S)(?:#|\/\/)[^\n]*|^;[^\n]*/gms;

export interface TestJob {
  workflow: WorkflowFile;
  job: WorkflowJob;
  /** The commands whose runner is known. */
  runs: (RunnerCall & { runner: TestRunner })[];
  /** If there are none: the step's command that seems to run tests. */
  unknownCommand?: string;
}

export async function findTestJobs(workflow: WorkflowFile, files: ProjectFiles): Promise<TestJob[]> {
  const commandsOfJobs = await Promise.all(workflow.jobs.map((job) => commandsOf(workflow, job, files)));
  const others = commandsOfJobs.flatMap((commands) => commands.map(({ text }) => text)).join('\n');

  const testJobs: TestJob[] = [];
  for (const [index, job] of workflow.jobs.entries()) {
    if (isForOtherTask(job) || testsOtherProject(workflow, job)) continue;
    const commands = commandsOfJobs[index]?.filter(({ text }) => !ONLY_ASKS.test(text)) ?? [];
    const runs: TestJob['runs'] = [];
    for (const command of commands) {
      const programs = programsIn(command.text);
      const runner = RUNNERS.find(({ program }) => programs.some((one) => program.test(one)));
      if (runner) runs.push({ runner, command, evidence: await evidenceOf(runner, command, files), others, files });
    }
    const unknown = likelyTestCommand(commands);
    if (runs.length > 0) testJobs.push({ workflow, job, runs });
    else if (unknown) testJobs.push({ workflow, job, runs, unknownCommand: unknown.callers[0] ?? unknown.text });
  }
  return testJobs;
}

/** The workflow, and the repository's reusable workflows whose jobs run as part of it. */
export function withCalled(workflow: WorkflowFile, all: WorkflowFile[]): WorkflowFile[] {
  const reached = new Set([workflow]);
  for (const { jobs } of reached) {
    const called = jobs.flatMap(({ uses }) => (uses?.startsWith('./') ? workflowFileAt(uses) : []));
    for (const other of all.filter(({ file }) => called.includes(file))) reached.add(other);
  }
  return [...reached];
}

function isForOtherTask({ id, name = '' }: WorkflowJob): boolean {
  const words = `${id} ${name.replace(/\$\{\{.*?\}\}/g, '')}`;
  return OTHER_TASK.test(words) && !ALSO_TESTS.test(words);
}

/** A job that checks out only another repository runs that one's tests. */
function testsOtherProject({ file }: WorkflowFile, { id, name, steps }: WorkflowJob): boolean {
  const checkouts = steps.filter(({ uses }) => uses?.startsWith('actions/checkout@'));
  const isForeign = (repository = ''): boolean => repository !== '' && !repository.includes('github.');
  if (checkouts.length > 0 && checkouts.every((step) => isForeign(step.with.repository))) return true;
  return OTHER_PROJECT.test(`${file} ${id} ${name}`);
}

/** A step that is named for tests often installs first, so its name counts only if no command's own words tell. */
function likelyTestCommand(commands: JobCommand[]): JobCommand | undefined {
  const possible = commands
    .filter(({ text }) => !HOUSEKEEPING.test(text))
    .filter(({ text, callers }) => ![...callers, text].some((command) => OTHER_TASK.test(command)));
  const saysSo = ({ text, callers }: JobCommand): boolean =>
    [...callers, text].flatMap(programsIn).some((program) => RUNS_TESTS.test(program));
  return possible.find(saysSo) ?? possible.findLast(({ step }) => STEP_NAMED_FOR_TESTS.test(step.name ?? ''));
}

async function evidenceOf(runner: TestRunner, command: JobCommand, files: ProjectFiles): Promise<string> {
  const { settings = [], ownSettings = (text) => text } = runner;
  const texts = [...command.callers, command.text];
  for (const glob of settings) {
    const read = ({ text, path }: { text: string; path: string }): string =>
      ownSettings(path.endsWith('package.json') ? text : text.replace(COMMENT, ''), path);
    texts.push(...(await files.readAll(glob, read, command.folder)));
  }
  return texts.join('\n');
}
