/** How a test runner comes to write one kind of report. */
export interface ReportRecipe {
  /** Shows, in a command or the runner's configuration, that it does; its group is the path. Absent: it always does. */
  sign?: RegExp;
  /** Where the report lands by default, or once `line` is added. */
  path: string;
  /** What to do with `line`. By default, add it to the command. */
  how?: string;
  line?: string;
}

export interface Runner {
  name: string;
  /** Finds the runner in one shell command. */
  command: RegExp;
  /** Globs of files in the root that may switch its reports on. */
  configuration?: string[];
  tests?: ReportRecipe;
  coverage?: ReportRecipe;
}

export function installing(tool: string): string {
  return `install ${tool} and add to its command`;
}
