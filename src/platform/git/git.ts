import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../support/errors.js';

/** git exited with a status other than 0. The message is what it printed. */
export class GitFailure extends Error {}

export interface GitOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
}

/** Runs git in one folder. */
export class Git {
  constructor(
    readonly folder: string,
    /** Reaches git through the environment, so a credential among it is in no argument or file. */
    private readonly config: readonly (readonly [key: string, value: string])[] = [],
  ) {}

  /** Standard output, as it is. */
  async bytes(args: string[], { input, env }: GitOptions = {}): Promise<Buffer> {
    const { simpleGit } = await import('simple-git');
    const environment = { ...inheritedEnvironment(), ...this.configEnvironment(), ...env };
    let output = Buffer.alloc(0);
    let failure: Error | undefined;
    const git = simpleGit({
      baseDir: this.folder,
      allowEnvironment: Object.keys(environment),
      allowConfig: this.config.map(([key]) => key),
      completion: { onClose: true, onExit: false },
      input: () => input,
      // By itself, simple-git takes a silent non-zero exit for success and decodes the output as text.
      errors: (_, { exitCode, stdOut, stdErr }) => {
        output = Buffer.concat(stdOut);
        if (exitCode !== 0) failure = failureOf(exitCode, `${Buffer.concat(stdErr)}${output}`);
        return undefined;
      },
    });
    await git.env(environment).raw(args);
    if (failure) throw failure;
    return output;
  }

  /** Standard output without its last newline. */
  async text(args: string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().replace(/\r?\n$/, '');
  }

  /** For questions to which git says "no" by failing. */
  async ask(args: string[]): Promise<string | undefined> {
    try {
      return await this.text(args);
    } catch (error) {
      if (error instanceof GitFailure) return undefined;
      throw error;
    }
  }

  private configEnvironment(): Record<string, string> {
    const pairs = this.config.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${index}`, key],
      [`GIT_CONFIG_VALUE_${index}`, value],
    ]);
    return { GIT_CONFIG_COUNT: String(this.config.length), ...Object.fromEntries(pairs) };
  }
}

/** Git for `folder`, or undefined outside a repository. It starts no process to find out. */
export function openRepository(folder: string): Git | undefined {
  return repositoryRoot(folder) === undefined ? undefined : new Git(resolve(folder));
}

/** The top folder of the repository that `folder` is in, if any. */
export function repositoryRoot(folder: string): string | undefined {
  for (let candidate = resolve(folder); ; candidate = dirname(candidate)) {
    if (existsSync(join(candidate, '.git'))) return candidate;
    if (dirname(candidate) === candidate) return undefined;
  }
}

/** Of git's own variables only those for TLS and the user's configuration pass: `GIT_DIR` would redirect the work. */
function inheritedEnvironment(): Record<string, string | undefined> {
  const passes = (name: string): boolean =>
    /^GIT_(SSL_|CONFIG_(GLOBAL|SYSTEM|NOSYSTEM)$|EXEC_PATH$)/.test(name) || !/^(GIT_|SSH_ASKPASS)/i.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => passes(name));
  return { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
}

function failureOf(exitCode: number, printed: string): Error {
  if (exitCode < 0 && printed.includes('ENOENT')) {
    return new UserError('git-missing', 'git is not installed.', 'Install git 2.31 or later and put it on the PATH.');
  }
  return new GitFailure(printed.trim() || `git exited with status ${exitCode}`);
}
