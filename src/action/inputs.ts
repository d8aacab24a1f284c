import { relative, resolve } from 'node:path';
import { DEFAULT_CONFIG_PATH } from '../config/config.js';
import { DEFAULT_PLACE } from '../output/site.js';
import { siteProblems } from '../output/site-problems.js';
import type { Inputs } from '../pipelines/publish/context.js';
import { staysInside, toPosixPath } from '../platform/workspace/files.js';
import { globInside } from '../platform/workspace/find-files.js';
import { splitList } from '../support/words.js';

export interface ReadInputs {
  inputs: Inputs;
  token: string | undefined;
  strict: boolean;
  /** With any of these, `inputs` holds defaults in place of the invalid values, and serves only to find more. */
  problems: string[];
}

/** Reads every input, even after an invalid one, so that all problems are listed at once. */
export async function readInputs(getInput: (name: string) => string, workspace: string): Promise<ReadInputs> {
  const read = new InputReader(getInput, workspace);
  const token = read.text('token');
  if (!token) read.reject('token', "Is empty. Leave it out to use the workflow's own token.");

  const commitReadme = read.choice('commit-readme', ['false', 'true', 'pull-request']);
  const inputs: Inputs = {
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
    dryRun: read.flag('dry-run'),
  };
  const strict = read.flag('strict');

  for (const [name, problem] of siteProblems(inputs)) read.reject(name, problem);
  if (/[":<>|*?\\/\r\n]/.test(inputs.artifactName ?? '')) {
    read.reject('artifact-name', 'Must not hold any of " : < > | * ? \\ / or a line break.');
  }
  const getsDefaultPublishBranch = inputs.commitsReadme && !inputs.baseUrl;
  if (inputs.publishDir && !inputs.publishBranch && !getsDefaultPublishBranch) {
    read.reject('publish-dir', 'Has no effect without a branch to publish to. Set "publish-branch" too.');
  }
  return { inputs, token, strict, problems: read.problems };
}

class InputReader {
  readonly problems: string[] = [];

  constructor(
    private readonly getInput: (name: string) => string,
    private readonly workspace: string,
  ) {}

  reject(name: string, problem: string): undefined {
    this.problems.push(`Input "${name}": ${problem}`);
    return undefined;
  }

  text(name: string): string | undefined {
    return this.getInput(name) || undefined;
  }

  lines(name: string): string[] {
    return splitList(this.getInput(name), /[\r\n]/);
  }

  flag(name: string): boolean {
    return this.choice(name, ['false', 'true']) === 'true';
  }

  /** The first of `values` is the default. */
  choice<const T extends string>(name: string, values: readonly [T, ...T[]]): T {
    const given = this.text(name) ?? values[0];
    const value = values.find((word) => yamlSpellings(word).includes(given));
    if (value) return value;
    this.reject(name, `"${given}" is not one of: ${values.join(', ')}.`);
    return values[0];
  }

  count(name: string): number | undefined {
    const given = this.text(name);
    if (given === undefined) return undefined;
    if (!/^[1-9]\d{0,14}$/.test(given)) return this.reject(name, `"${given}" is not a whole number above 0.`);
    return Number(given);
  }

  /** A path from the workspace, with forward slashes. */
  async path(name: string, fallback?: string): Promise<string | undefined> {
    const given = this.text(name) ?? fallback;
    if (given === undefined) return undefined;
    if (!(await staysInside(this.workspace, given))) return this.reject(name, leadsOutside(given));
    const path = toPosixPath(relative(this.workspace, resolve(this.workspace, given))) || '.';
    if (/(^|\/)\.git(\/|$)/i.test(path)) return this.reject(name, `"${given}" is inside .git. Choose another path.`);
    return path;
  }

  async globs(name: string): Promise<string[]> {
    const globs: string[] = [];
    for (const glob of this.lines(name)) {
      const inner = await globInside(this.workspace, glob);
      if (inner) globs.push(inner);
      else this.reject(name, leadsOutside(glob));
    }
    return globs;
  }
}

/** YAML has three spellings of a boolean: true, True and TRUE. */
function yamlSpellings(word: string): string[] {
  return [word, word.charAt(0).toUpperCase() + word.slice(1), word.toUpperCase()];
}

function leadsOutside(path: string): string {
  return `"${path}" leads outside the workspace. Use a path inside it.`;
}
