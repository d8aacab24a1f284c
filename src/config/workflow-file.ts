import { messageOf } from '../support/errors.js';
import type { FileTree } from '../support/file-tree.js';
import { asRecord, isRecord } from '../support/json.js';
import type { Log } from '../support/log.js';
import { remember } from '../support/remember.js';
import { decodeTextFile } from '../support/text-file.js';
import { splitList } from '../support/words.js';
import { WORKFLOWS_FOLDER, type Workflow, workflowsCalled } from '../support/workflow.js';
import { stepsInMode } from './action-steps.js';

/** The library's own limit is 100, which a long file can pass. */
export const MAX_ALIAS_USES = 10_000;

export interface Step {
  name?: string;
  /** Also true for an expression, which may be. */
  continuesOnError?: boolean;
  uses?: string;
  run?: string;
  /** Its `if`. */
  condition?: string;
  /** Its own, or the default of its job or workflow. */
  workingDirectory?: string;
  with: Record<string, string>;
}

export interface WorkflowJob {
  id: string;
  name?: string;
  /** The reusable workflow that the job calls. */
  uses?: string;
  /** The inputs that it gives that workflow. */
  with?: Record<string, string>;
  /** Each key of its matrix, such as `os` or `target.os`, with the values that are written out. */
  matrix?: Map<string, string[]>;
  /** The ids of the jobs that it waits for. */
  needs: string[];
  /** As written, so it may be an expression. */
  timeoutMinutes?: string;
  /** Also true for an expression, which may be. */
  continuesOnError?: boolean;
  steps: Step[];
}

export interface WorkflowFile extends Workflow {
  text: string;
  triggers: string[];
  /** Its `push` trigger has a filter for tags and none for branches. */
  pushesTagsOnly: boolean;
  /** The patterns under its `push` trigger's `branches` and `branches-ignore`. */
  pushBranches: { only: string[]; ignored: string[] };
  inputDefaults: Record<string, string>;
  /** The names or patterns under `on.workflow_run.workflows`. */
  watches: string[];
  jobs: WorkflowJob[];
  /** The step in which badge-publisher publishes. */
  badgeStep?: Step;
}

/** The file names in `.github/workflows`. */
export async function listWorkflowFiles(tree: FileTree): Promise<string[]> {
  const entries = await tree.list(WORKFLOWS_FOLDER);
  return entries.filter(({ name, isFolder }) => !isFolder && /\.ya?ml$/.test(name)).map(({ name }) => name);
}

/** Every workflow of a project. One that does not parse is a warning. */
export async function readWorkflowFiles(tree: FileTree, log: Log): Promise<WorkflowFile[]> {
  const workflows: WorkflowFile[] = [];
  for (const file of await listWorkflowFiles(tree)) {
    const bytes = await tree.read(`${WORKFLOWS_FOLDER}/${file}`);
    const workflow = bytes && (await parseWorkflowFile(file, bytes, log));
    if (workflow) workflows.push(workflow);
  }
  return workflows;
}

export async function parseWorkflowFile(file: string, bytes: Buffer, log: Log): Promise<WorkflowFile | undefined> {
  const { parse } = await import('yaml');
  const { text } = decodeTextFile(bytes);
  try {
    return describe(file, text, asRecord(parse(text, { logLevel: 'error', maxAliasCount: MAX_ALIAS_USES })));
  } catch (error) {
    const cause = messageOf(error).replace(/:?\n[\s\S]*/, '');
    log.warn(`${WORKFLOWS_FOLDER}/${file} is not valid YAML and was skipped: ${cause}.`);
    return undefined;
  }
}

/** The workflows among `candidates` that the badge step of `caller` watches, in its order. */
export function watchedBy(caller: WorkflowFile, candidates: WorkflowFile[]): WorkflowFile[] {
  const named = splitList(knownInput(caller, 'workflows') ?? '', '\n');
  const others = candidates.filter((workflow) => workflow !== caller);
  return [...new Set((named.length > 0 ? named : caller.watches).flatMap((name) => workflowsCalled(name, others)))];
}

/** An input of the badge step, unless it is an expression, whose value only a run knows. */
export function knownInput({ badgeStep }: WorkflowFile, name: string): string | undefined {
  const value = badgeStep?.with[name]?.trim();
  return value && !value.includes('${{') ? value : undefined;
}

export function commitsReadme({ badgeStep }: WorkflowFile): boolean {
  return asksForReadmeCommit(badgeStep?.with['commit-readme'] ?? '');
}

/** Whether this value of the input `commit-readme` is anything but empty or `false`. */
export function asksForReadmeCommit(value: string): boolean {
  return !/^(false)?$/i.test(value);
}

function describe(file: string, text: string, root: Record<string, unknown>): WorkflowFile {
  const jobs = Object.entries(asRecord(root.jobs)).map(([id, job]) => describeJob(id, asRecord(job), root));
  return {
    file,
    name: scalar(root.name) ?? `${WORKFLOWS_FOLDER}/${file}`,
    text,
    triggers: isRecord(root.on) ? Object.keys(root.on) : scalars(root.on),
    pushesTagsOnly: filtersTagsOnly(asRecord(asRecord(root.on).push)),
    pushBranches: branchFilters(asRecord(asRecord(root.on).push)),
    inputDefaults: inputDefaultsOf(asRecord(root.on)),
    watches: scalars(asRecord(asRecord(root.on).workflow_run).workflows),
    jobs,
    badgeStep: stepsInMode({ jobs }, 'publish')[0],
  };
}

function describeJob(id: string, job: Record<string, unknown>, root: Record<string, unknown>): WorkflowJob {
  const steps = (Array.isArray(job.steps) ? job.steps : []).map(asRecord).map((step) => ({
    name: scalar(step.name),
    uses: scalar(step.uses),
    run: scalar(step.run),
    condition: scalar(step.if),
    workingDirectory: scalar(step['working-directory']) ?? defaultDirectoryOf(job) ?? defaultDirectoryOf(root),
    continuesOnError: isSwitchedOn(step['continue-on-error']),
    with: scalarsByKey(step.with),
  }));
  return {
    id,
    name: scalar(job.name),
    uses: scalar(job.uses),
    with: scalarsByKey(job.with),
    matrix: matrixValues(asRecord(asRecord(job.strategy).matrix)),
    needs: scalars(job.needs),
    timeoutMinutes: scalar(job['timeout-minutes']),
    continuesOnError: isSwitchedOn(job['continue-on-error']),
    steps,
  };
}

function defaultDirectoryOf({ defaults }: Record<string, unknown>): string | undefined {
  return scalar(asRecord(asRecord(defaults).run)['working-directory']);
}

function branchFilters(push: Record<string, unknown>): WorkflowFile['pushBranches'] {
  return { only: scalars(push.branches), ignored: scalars(push['branches-ignore']) };
}

function filtersTagsOnly(push: Record<string, unknown>): boolean {
  const filters = (kind: string): boolean => kind in push || `${kind}-ignore` in push;
  return filters('tags') && !filters('branches');
}

function inputDefaultsOf(on: Record<string, unknown>): Record<string, string> {
  const inputs = { ...asRecord(asRecord(on.workflow_dispatch).inputs), ...asRecord(asRecord(on.workflow_call).inputs) };
  return Object.fromEntries(
    Object.entries(inputs).map(([name, input]) => [name, scalar(asRecord(input).default) ?? '']),
  );
}

function matrixValues({ include, exclude, ...axes }: Record<string, unknown>): Map<string, string[]> {
  const values = new Map<string, string[]>();
  const collect = (holder: unknown, prefix: string): void => {
    for (const [key, listed] of Object.entries(asRecord(holder))) {
      remember(values, prefix + key, () => []).push(...scalars(listed));
      for (const value of [listed].flat()) collect(value, `${prefix}${key}.`);
    }
  };
  for (const holder of [axes, include].flat()) collect(holder, '');
  return values;
}

function isSwitchedOn(value: unknown): boolean {
  return (scalar(value) ?? 'false') !== 'false';
}

function scalar(value: unknown): string | undefined {
  return typeof value === 'object' || value === undefined ? undefined : String(value);
}

function scalars(value: unknown): string[] {
  return [value].flat().flatMap((entry) => scalar(entry) ?? []);
}

function scalarsByKey(value: unknown): Record<string, string> {
  return Object.fromEntries(Object.entries(asRecord(value)).map(([key, entry]) => [key, scalar(entry) ?? '']));
}
