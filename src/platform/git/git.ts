import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../support/errors.js';
import { type Log, SILENT } from '../../support/log.js';
import { MAX_SILENCE_SECONDS, watchSilence } from './silence.js';

/** git exited with a status other than 0. The message is what it printed. */
export class GitFailure extends Error {}

/** git was stopped, because it had printed nothing for too long. */
export class GitTimeout extends UserError {
  constructor(command: string, options: ErrorOptions) {
    const message = `${command} made no progress for ${MAX_SILENCE_SECONDS} seconds, and was stopped.`;
    super('git-timeout', message, 'The server or the network may be having trouble. Try again later.', options);
  }
}

interface GitOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
}

/** Runs git in one folder. */
export class Git {
  constructor(
    readonly folder: string,
    /** Reaches git through the environment, so a credential among it is in no argument or file. */
    private readonly config: readonly (readonly [key: string, value: string])[] = [],
    private readonly log: Log = SILENT,
  ) {}

  /** Standard output, as it is. */
  async bytes(args: string[], { input, env }: GitOptions = {}): Promise<Buffer> {
    const { simpleGit, GitPluginError } = await import('simple-git');
    const command = `git ${args[0]}`;
    const environment = { ...inheritedEnvironment(), ...this.configEnvironment(), ...env };
    let output = Buffer.alloc(0);
    let failure: Error | undefined;
    const git = simpleGit({
      baseDir: this.folder,
      allowEnvironment: Object.keys(environment),
      allowConfig: this.config.map(([key]) => key),
      completion: { onClose: true, onExit: false },
      input: () => input,
      timeout: { block: MAX_SILENCE_SECONDS * 1000 },
      // By itself, simple-git takes a silent non-zero exit for success and decodes the output as text.
      errors: (error, { exitCode, stdOut, stdErr }) => {
        output = Buffer.concat(stdOut);
        const timedOut = error instanceof GitPluginError && error.plugin === 'timeout';
        if (timedOut) failure = new GitTimeout(command, { cause: error });
        else if (exitCode !== 0) failure = failureOf(exitCode, `${withoutProgress(Buffer.concat(stdErr))}${output}`);
        return undefined;
      },
    });
    git.outputHandler((_, stdout, stderr) => watchSilence(command, [stdout, stderr], this.log));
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

const PROGRESS =
  /^(remote: )?((Enumerating|Counting|Compressing|Writing|Receiving|Unpacking) objects|Resolving deltas|Total \d|Delta compression)/;

/** A transfer prints its progress only so that it is not taken for silent. */
function withoutProgress(printed: Buffer): string {
  const lines = printed.toString().split(/\r\n?|\n/);
  return lines.filter((line) => !PROGRESS.test(line)).join('\n');
}

function failureOf(exitCode: number, printed: string): Error {
  if (exitCode < 0 && printed.includes('ENOENT')) {
    return new UserError('git-missing', 'git is not installed.', 'Install git 2.31 or later and put it on the PATH.');
  }
  return new GitFailure(printed.trim() || `git exited with status ${exitCode}`);
}
