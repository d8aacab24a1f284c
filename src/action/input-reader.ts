import { relative, resolve } from 'node:path';
import { staysInside, toPosixPath } from '../platform/workspace/files.js';
import { globInside } from '../platform/workspace/find-files.js';
import { splitList } from '../support/words.js';

/** Reads inputs by their type, and gathers the problems instead of throwing at the first. */
export class InputReader {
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

  token(): string | undefined {
    return this.text('token') ?? this.reject('token', "Is empty. Leave it out to use the workflow's own token.");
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
