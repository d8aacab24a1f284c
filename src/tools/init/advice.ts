import type { WorkflowFile, WorkflowJob } from '../../config/workflow-file.js';
import type { Project } from '../../output/detect/detect.js';
import type { ProjectFiles } from '../../output/detect/project-files.js';
import { commandsOf } from './commands.js';
import { COMPILED_RUNNERS } from './runners/compiled.js';
import { JAVASCRIPT_RUNNERS } from './runners/javascript.js';
import type { Runner } from './runners/runner.js';
import { SCRIPTING_RUNNERS } from './runners/scripting.js';
import { type ExpectedReport, isUploaded, uploadStep } from './upload.js';

/** One thing that stands between a workflow and its badges. */
export interface Advice {
  workflow: string;
  job?: string;
  lacks: 'trigger' | 'tests' | 'coverage' | 'upload';
  /** A sentence that leads up to `add`. */
  how: string;
  add: string;
}

type JobAdvice = Omit<Advice, 'workflow' | 'job'>;

const RUNNERS = [...JAVASCRIPT_RUNNERS, ...SCRIPTING_RUNNERS, ...COMPILED_RUNNERS];

/** A test command whose runner cannot be told, such as `./scripts/test.sh`. */
const RUNS_TESTS =
  /^(?:(?:npm|pnpm|yarn|composer|make|just|hatch)(?: run)? |(?:(?:ba)?sh )?\.?\/?(?:[\w.-]+\/)+(?:run[-_])?)tests?\b(?!\/)|^(?:tox|nox)\b/;

/** The reporter flags and upload steps that the workflow's test jobs lack. */
export async function adviseOn(workflow: WorkflowFile, project: Project, files: ProjectFiles): Promise<Advice[]> {
  const advice: Advice[] = [];
  for (const job of workflow.jobs) {
    const lacking = await adviseOnJob(job, await commandsOf(job, project, files), files);
    advice.push(...lacking.map((entry) => ({ workflow: workflow.file, job: job.id, ...entry })));
  }
  return advice;
}

async function adviseOnJob(job: WorkflowJob, commands: string[], files: ProjectFiles): Promise<JobAdvice[]> {
  const runners = RUNNERS.filter((runner) => commands.some((command) => runner.command.test(command)));
  if (runners.length === 0) return commands.some((command) => RUNS_TESTS.test(command)) ? adviseInGeneral(job) : [];

  const checks = (await Promise.all(runners.map((runner) => checkReports(runner, commands, files)))).flat();
  const advice = checks.flatMap((check) => check.advice ?? []);
  const paths = [...new Set(checks.filter((report) => !isUploaded(report, job)).map(({ path }) => path))];
  if (paths.length === 0) return advice;
  return [
    ...advice,
    { lacks: 'upload', how: 'Upload the reports, with this as the last step', add: uploadStep(job, paths) },
  ];
}

function adviseInGeneral(job: WorkflowJob): JobAdvice[] {
  if (isUploaded({ path: 'reports/', isGuess: true }, job)) return [];
  const how = 'Have the tests write JUnit XML and a coverage report into reports/, and add as the last step';
  return [{ lacks: 'upload', how, add: uploadStep(job, ['reports/']) }];
}

async function checkReports(
  runner: Runner,
  commands: string[],
  files: ProjectFiles,
): Promise<(ExpectedReport & { advice?: JobAdvice })[]> {
  const settings = await Promise.all(
    (runner.configuration ?? []).map((glob) => files.readAll(glob, ({ text }) => text)),
  );
  const evidence = [...commands, ...settings.flat()].join('\n');
  return (['tests', 'coverage'] as const).flatMap((kind) => {
    const recipe = runner[kind];
    if (!recipe) return [];
    const { sign, path, how = 'add to its command', line = '' } = recipe;
    const found = sign?.exec(evidence);
    if (sign && !found) {
      return {
        path,
        isGuess: false,
        advice: { lacks: kind, how: `For a ${kind} badge from ${runner.name}, ${how}`, add: line },
      };
    }
    const written = found
      ?.slice(1)
      .find(Boolean)
      ?.replace(/^["']|["',\]]{1,3}$/g, '');
    // A variable's value is not known here.
    return written && !written.includes('$') ? { path: written, isGuess: false } : { path, isGuess: true };
  });
}
