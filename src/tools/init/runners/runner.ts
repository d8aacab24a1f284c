import type { ProjectFiles } from '../../../output/detect/project-files.js';
import type { JobCommand } from '../commands.js';

export type ReportKind = 'tests' | 'coverage';

/** One command that starts a runner. */
export interface RunnerCall {
  command: JobCommand;
  /** Where a report may be switched on: the command, its callers, and the runner's settings without their comments. */
  evidence: string;
  /** The other commands of its workflow, one a line. One of them may make a report of raw data. */
  others: string;
  files: ProjectFiles;
}

/** The whole command that writes the reports. */
export interface Rewrite {
  command: string;
  /** What has to be installed for it. */
  needs: string[];
}

export interface TestRunner {
  name: string;
  /** Matches a command from the program's name on. */
  program: RegExp;
  /** The heading of its recipe in docs/getting-started.md. */
  recipe: string;
  /** Globs of the files, in the command's folder, that may switch its reports on. */
  settings?: string[];
  /** The part of such a file that is about this runner. By default all of it. */
  ownSettings?(text: string, path: string): string;
  /** For each kind of report that it can write: whether it does, also when a test fails. */
  writes: Partial<Record<ReportKind, (invocation: RunnerCall) => boolean>>;
  /**
   * Only for a runner that test/advice runs for real, with a case for each way through this function.
   * Undefined for a command that it cannot be sure of.
   */
  rewrite?(invocation: RunnerCall, lacks: ReportKind[]): Promise<Rewrite | undefined>;
}

/** For `writes`: the evidence shows every one of these signs. */
export function shows(...signs: RegExp[]): (invocation: RunnerCall) => boolean {
  return ({ evidence }) => signs.every((sign) => sign.test(evidence));
}

/** The command with `flags` right after the last match of `word`. Undefined if it has none. */
export function withFlagsAfter(text: string, word: RegExp, flags: string[]): string | undefined {
  const match = [...text.matchAll(new RegExp(word, 'g'))].at(-1);
  if (!match) return undefined;
  const end = match.index + match[0].length;
  return [text.slice(0, end), ...flags].join(' ') + text.slice(end);
}
