import { relative, resolve } from 'node:path';
import { getInput } from '@actions/core';
import { DEFAULT_CONFIG_PATH } from '../config/config.js';
import { DEFAULT_PLACE, type SiteSettings } from '../output/site.js';
import { siteProblems } from '../output/site-problems.js';
import { staysInside, toPosixPath } from '../platform/workspace/files.js';
import { globInside } from '../platform/workspace/find-files.js';
import { splitList } from '../support/words.js';

export interface Inputs extends SiteSettings {
  token: string;
  /** Undefined if the input is at fault. */
  config?: string;
  workflows: string[];
  runId?: number;
  reports: string[];
  outputDir: string;
  /** Undefined for no upload. */
  artifactName?: string;
  retentionDays?: number;
  commitReadme: 'true' | 'false' | 'pull-request';
  readme?: string;
  dryRun: boolean;
  strict: boolean;
}

/** Reads every input, so that all mistakes are listed at once. With any, `inputs` is fit only for finding more. */
export async function readInputs(workspace: string): Promise<{ inputs: Inputs; mistakes: string[] }> {
  const read = new InputReader(workspace);
  const commitReadme = read.choice('commit-readme', ['false', 'true', 'pull-request']);
  const inputs: Inputs = {
    token: read.text('token') ?? read.refuse('token', "Is empty. Leave it out to use the workflow's own token.") ?? '',
    config: await read.path('config', DEFAULT_CONFIG_PATH),
    workflows: read.lines('workflows'),
    runId: read.count('run-id'),
    branch: read.text('branch'),
    reports: await read.globs('reports'),
    outputDir: (await read.path('output-dir', DEFAULT_PLACE)) ?? DEFAULT_PLACE,
    artifactName: read.text('artifact-name'),
    retentionDays: read.count('retention-days'),
    publishBranch: read.text('publish-branch'),
    publishDir: read.text('publish-dir'),
    baseUrl: read.text('base-url'),
    commitReadme,
    commitsReadme: commitReadme !== 'false',
    readme: await read.path('readme'),
    dryRun: read.choice('dry-run', ['false', 'true']) === 'true',
    strict: read.choice('strict', ['false', 'true']) === 'true',
  };
  for (const [name, problem] of siteProblems(inputs)) read.refuse(name, problem);
  if (/[":<>|*?\\/\r\n]/.test(inputs.artifactName ?? '')) {
    read.refuse('artifact-name', 'Must not hold any of " : < > | * ? \\ / or a line break.');
  }
  if (inputs.publishDir && !inputs.publishBranch && (!inputs.commitsReadme || inputs.baseUrl)) {
    read.refuse('publish-dir', 'Has no effect without a branch to publish to. Set "publish-branch" too.');
  }
  return { inputs, mistakes: read.mistakes };
}

class InputReader {
  readonly mistakes: string[] = [];

  constructor(private readonly workspace: string) {}

  refuse(name: string, problem: string): undefined {
    this.mistakes.push(inputMistake(name, problem));
    return undefined;
  }

  text(name: string): string | undefined {
    return getInput(name) || undefined;
  }

  lines(name: string): string[] {
    return splitList(getInput(name), /[\r\n]/);
  }

  /** The first of `values` is the default. */
  choice<const T extends string>(name: string, values: readonly [T, ...T[]]): T {
    const given = this.text(name) ?? values[0];
    // As YAML spells its booleans: true, True or TRUE.
    const value = values.find((word) =>
      [word, word.toUpperCase(), word.replace(/^./, (first) => first.toUpperCase())].includes(given),
    );
    return value ?? this.refuse(name, `"${given}" is not one of: ${values.join(', ')}.`) ?? values[0];
  }

  count(name: string): number | undefined {
    const given = this.text(name);
    if (given === undefined) return undefined;
    return /^[1-9]\d{0,14}$/.test(given)
      ? Number(given)
      : this.refuse(name, `"${given}" is not a whole number above 0.`);
  }

  /** From the workspace, with forward slashes. */
  async path(name: string, fallback?: string): Promise<string | undefined> {
    const given = this.text(name) ?? fallback;
    if (given === undefined) return undefined;
    const path = toPosixPath(relative(this.workspace, resolve(this.workspace, given))) || '.';
    if (!(await staysInside(this.workspace, given))) return this.refuse(name, outside(given));
    return /(^|\/)\.git(\/|$)/i.test(path)
      ? this.refuse(name, `"${given}" is inside .git. Choose another path.`)
      : path;
  }

  async globs(name: string): Promise<string[]> {
    const globs: string[] = [];
    for (const glob of this.lines(name)) {
      const inner = (await globInside(this.workspace, glob)) ?? this.refuse(name, outside(glob));
      if (inner) globs.push(inner);
    }
    return globs;
  }
}

export function inputMistake(name: string, problem: string): string {
  return `Input "${name}": ${problem}`;
}

function outside(path: string): string {
  return `"${path}" leads outside the workspace. Use a path inside it.`;
}
