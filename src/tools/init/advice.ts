import { isCollectStep } from '../../config/action-steps.js';
import { manualUrl } from '../../support/manual.js';
import { COLLECT_CONDITION, COLLECT_STEP } from './edit-ci.js';
import type { ReportKind } from './runners/runner.js';
import type { TestJob } from './test-jobs.js';
import { runsAfterAnyResult, uploadsReports } from './upload.js';

const RECIPES = manualUrl('getting-started.md');
const OLDEST_NODE = 14;
const KINDS: ReportKind[] = ['tests', 'coverage'];

/** One thing that stands between a workflow and its badges. */
export interface Advice {
  workflow: string;
  job?: string;
  lacks: 'trigger' | ReportKind | 'upload';
  /** A sentence that leads up to `add`. */
  how: string;
  /** What to paste, or the address of a recipe. */
  add: string;
  /** If `add` is a command: the file that holds the command which it replaces, and that command. */
  file?: string;
  replace?: string;
}

type JobAdvice = Omit<Advice, 'workflow' | 'job'>;
type Run = TestJob['runs'][number];

/** The reports and the upload that one of the project's test jobs lacks. */
export async function adviseOn(testJob: TestJob, all: TestJob[]): Promise<Advice[]> {
  const { workflow, job, runs } = testJob;
  const onRuns = await Promise.all(runs.map((run) => adviseOnRun(run, testJob, all)));
  const entries = [...onRuns.flat(), ...adviseOnUnknown(testJob), ...adviseOnUpload(testJob)];
  const distinct = new Map(entries.map((entry) => [JSON.stringify(entry), entry]));
  return [...distinct.values()].map((entry) => ({ workflow: workflow.file, job: job.id, ...entry }));
}

export function adviseOnNoTests(workflow: string): Advice {
  const how =
    "No test command was found. If tests run, as in another repository's workflow or action, follow the recipe";
  return { workflow, lacks: 'tests', how, add: `${RECIPES}#recipes` };
}

async function adviseOnRun(own: Run, testJob: TestJob, all: TestJob[]): Promise<JobAdvice[]> {
  const { runner, command } = own;
  // A script that several jobs call gets one piece of advice, which must suit all of them.
  const sharers = all.filter((other) => other === testJob || other.runs.some((run) => isSameScript(run, own)));
  const run = withAllCalls(own, sharers);
  const lacks = KINDS.filter((kind) => runner.writes[kind]?.(run) === false);
  if (lacks.length === 0) return [];
  const badges = lacks.length > 1 ? 'the tests and coverage reports' : `a ${lacks[0]} report`;

  // With the same advice, the second command in a folder would write over the reports of the first.
  const sharesFolder = testJob.runs.some((other) => other !== own && mayClash(own, other));
  const isSafe = command.isPlain && !sharesFolder && !sharers.some(usesOldNode);
  const rewrite = isSafe ? await runner.rewrite?.(run, lacks) : undefined;
  if (!rewrite) {
    const caution = sharesFolder ? ', with file names of its own for each command' : '';
    const how = `For ${badges} from ${runner.name}, change its command in ${command.file} as the recipe shows${caution}`;
    return lacks.map((kind) => ({ lacks: kind, how, add: `${RECIPES}#${runner.recipe}` }));
  }

  const install = rewrite.needs.length > 0 ? `install ${rewrite.needs.join(' and ')}, and ` : '';
  const how = `For ${badges} from ${runner.name}, ${install}change its command in ${command.file} to`;
  const { file, text } = command;
  const change = { how, add: asWrittenIn(file, rewrite.command), file, replace: asWrittenIn(file, text) };
  return lacks.map((kind) => ({ lacks: kind, ...change }));
}

/** `own`, with what every call of its script shows. */
function withAllCalls(own: Run, sharers: TestJob[]): Run {
  const calls = sharers.flatMap(({ runs }) => runs).filter((run) => run === own || isSameScript(run, own));
  return {
    ...own,
    evidence: calls.map(({ evidence }) => evidence).join('\n'),
    command: { ...own.command, callers: calls.flatMap(({ command }) => command.callers) },
  };
}

/** In a package.json a command stands between quotes. */
function asWrittenIn(file: string, command: string): string {
  return file.endsWith('.json') ? JSON.stringify(command).slice(1, -1) : command;
}

function isSameScript({ command: a }: Run, { command: b }: Run): boolean {
  return a.callers.length > 0 && a.file === b.file && a.text === b.text;
}

/** A script that is called twice with the same arguments runs the same tests, so either report will do. */
function mayClash(a: Run, b: Run): boolean {
  const argumentsOf = ({ command }: Run): string => command.callers.map((call) => call.split(' -- ')[1]).join('');
  if (isSameScript(a, b) && argumentsOf(a) === argumentsOf(b)) return false;
  return a.command.folder === b.command.folder && a.runner.recipe === b.runner.recipe;
}

/** The advised packages would not even load there. */
function usesOldNode({ job }: TestJob): boolean {
  const versions = [...(job.matrix ?? [])].flatMap(([key, values]) => (/node/i.test(key) ? values : []));
  return versions.some((version) => Number.parseInt(version, 10) < OLDEST_NODE);
}

const LANGUAGES: [command: RegExp, recipe: string][] = [
  [/\b(?:tox|nox|hatch|pdm|python)\b/, 'python'],
  [/\b(?:rake|bundle)\b/, 'ruby'],
  [/\b(?:npm|npx|pnpm|yarn)\b/, 'javascript'],
];

function adviseOnUnknown(testJob: TestJob): JobAdvice[] {
  const { unknownCommand } = testJob;
  if (unknownCommand === undefined || uploadsReports(testJob)) return [];
  const recipe = LANGUAGES.find(([command]) => command.test(unknownCommand))?.[1] ?? 'recipes';
  const how = `init cannot tell which reports "${unknownCommand}" writes. If it writes none, follow the recipe`;
  return [{ lacks: 'tests', how, add: `${RECIPES}#${recipe}` }];
}

function adviseOnUpload(testJob: TestJob): JobAdvice[] {
  const collectSteps = testJob.job.steps.filter(isCollectStep);
  if (collectSteps.length > 0 && !collectSteps.some(runsAfterAnyResult)) {
    return [{ lacks: 'upload', how: 'To collect when tests fail too, give that step', add: COLLECT_CONDITION }];
  }
  if (uploadsReports(testJob)) return [];
  const how = 'Upload the reports with this as the last step, which "init --edit-ci" adds';
  return [{ lacks: 'upload', how, add: COLLECT_STEP.join('\n') }];
}
