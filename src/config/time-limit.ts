import type { WorkflowFile, WorkflowJob } from './workflow-file.js';

const DEFAULT_MINUTES = 360;
/** GitHub's times are in whole seconds, and its timer does not start exactly with the job. */
const EARLY_SECONDS = 5;
const SECONDS_TO_STOP = 60;

/** The values that an expression's `inputs.<name>` may have. */
export type InputValues = Record<string, string>;

/** A job's `timeout-minutes`. An expression is not evaluated, so it gives every value that it is seen to have. */
export interface TimeLimit {
  /** No job outlasts this. */
  longest: number;
  /** What the limit may be instead. */
  possible: number[];
}

export function timeLimitOf(job: WorkflowJob | undefined, inputs: InputValues = {}): TimeLimit {
  if (!job?.timeoutMinutes) return { longest: DEFAULT_MINUTES, possible: [] };
  const fixed = Number(job.timeoutMinutes);
  if (fixed > 0) return { longest: fixed, possible: [] };

  const named = (pattern: RegExp): string[] => [...(job.timeoutMinutes ?? '').matchAll(pattern)].map(([name]) => name);
  const values = [
    // A number after `==` is compared with, and is no result.
    ...named(/(?<=(?:\{\{|&&|\|\|)[ (']*)\d+/g),
    ...named(/(?<=\bmatrix\.)[\w.-]+/g).flatMap((key) => job.matrix?.get(key) ?? []),
    ...named(/(?<=\binputs\.)[\w-]+/g).map((name) => inputs[name]),
  ];
  const possible = values.map(Number).filter((minutes) => minutes > 0);
  return { longest: Math.max(DEFAULT_MINUTES, ...possible), possible };
}

/** The inputs that a reusable workflow has when `caller` calls it. */
export function inputsOfCall(caller: WorkflowJob, called: WorkflowFile): InputValues {
  return { ...called.inputDefaults, ...caller.with };
}

/** Whether a job that was cancelled after this many seconds was stopped by its limit. */
export function reachesLimit(seconds: number, { longest, possible }: TimeLimit): boolean {
  const secondsOver = (minutes: number): number => seconds - minutes * 60;
  if (secondsOver(longest) >= -EARLY_SECONDS) return true;
  // A job that ran well past a possible limit had another one.
  return possible.map(secondsOver).some((over) => over >= -EARLY_SECONDS && over <= SECONDS_TO_STOP);
}

/** The fewest seconds after which one of these limits stops a job. */
export function shortestSeconds(limits: TimeLimit[]): number {
  const minutes = limits.flatMap(({ longest, possible }) => [longest, ...possible]);
  return Math.min(DEFAULT_MINUTES, ...minutes) * 60 - EARLY_SECONDS;
}
