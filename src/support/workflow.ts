import { posix } from 'node:path';

export const WORKFLOWS_FOLDER = '.github/workflows';

export interface Workflow {
  /** As in the workflow's URL: `ci.yml`, or `pages/pages-build-deployment` for one of GitHub's own. */
  file: string;
  /** Its `name`. GitHub calls one without a name by its path. */
  name: string;
  /** Its file is known not to be on the branch. */
  isRemoved?: boolean;
}

/** The `file` of the workflow at a path that the API or the runner gives. */
export function workflowFileAt(path: string): string {
  return path.replace(/(\.ya?ml)@.*$/, '$1').replace(/^(.*\.github\/workflows|dynamic)\//, '');
}

export function stemOf(file: string): string {
  return posix.basename(file).replace(/\.ya?ml$/, '');
}

/** The workflows that a user means by a name, a file name, a path, a stem or a pattern, tried in that order. */
export function workflowsCalled<W extends Workflow>(wanted: string, workflows: readonly W[]): W[] {
  const pattern = namePattern(wanted);
  const tests: ((workflow: W) => boolean)[] = [
    ({ name }) => name === wanted,
    ({ file }) => file === workflowFileAt(wanted),
    ({ file }) => stemOf(file) === wanted,
    ({ name }) => pattern.test(name),
  ];
  const meant = tests.map((test) => workflows.filter(test)).find((found) => found.length > 0) ?? [];
  const present = meant.filter(({ isRemoved }) => !isRemoved);
  return present.length > 0 ? present : meant;
}

/** GitHub matches `on.workflow_run.workflows` by name alone. One warning for each entry that fits only a file. */
export function fileNameWarnings(caller: string, entries: string[], workflows: readonly Workflow[]): string[] {
  return entries.flatMap((entry) => {
    const [meant] = workflowsCalled(entry, workflows);
    const pattern = namePattern(entry);
    if (!meant || workflows.some(({ name, isRemoved }) => !isRemoved && (name === entry || pattern.test(name))))
      return [];
    const cause = `${caller} watches "${entry}", but GitHub goes by a workflow's name, so ${meant.file} never wakes it.`;
    return `${cause} Write ${JSON.stringify(literalPattern(meant.name))} under on.workflow_run.workflows.`;
  });
}

/** GitHub reads each watched name as a filter pattern: unescaped, `C++` is an error and `[api] tests` never matches. */
export function literalPattern(name: string): string {
  return name.replace(/[\\*?+[\]!]/g, '\\$&');
}

/** Matches a whole name in any letter case. `*` is any text, `?` any character, and a backslash quotes either. */
export function namePattern(glob: string): RegExp {
  const source = glob.replace(/\\(.)|\*+|[^\w ]/gsu, (token, quoted: string | undefined) => {
    if (token.startsWith('*')) return '.*';
    if (token === '?') return '.';
    return `\\u{${(quoted ?? token).codePointAt(0)?.toString(16)}}`;
  });
  return new RegExp(`^${source}$`, 'isu');
}
