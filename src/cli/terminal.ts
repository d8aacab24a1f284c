import { exitInterrupted } from '../platform/interrupt.js';
import { UsageError } from '../support/errors.js';
import { withoutCommands } from '../support/escape.js';
import type { Log } from '../support/log.js';

const TINTS = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36, gray: 90 };

export type Tint = keyof typeof TINTS;

const CLEAR_LINE = '\r\x1b[2K';

/** The part of a process that a terminal needs. */
type Stdio = Pick<NodeJS.Process, 'stdin' | 'stdout' | 'stderr' | 'env'>;

/** The CLI's way to the user. Only results go to standard output; every method here that prints uses standard error. */
export class Terminal implements Log {
  warnings = 0;
  readonly stdout: NodeJS.WriteStream;
  readonly stderr: NodeJS.WriteStream;
  readonly env: NodeJS.ProcessEnv;
  private showsProgress = false;

  constructor(private readonly stdio: Stdio) {
    this.stdout = stdio.stdout;
    this.stderr = stdio.stderr;
    this.env = stdio.env;
  }

  /** Whether someone can type an answer. */
  get hasKeyboard(): boolean {
    return Boolean(this.stdio.stdin.isTTY);
  }

  info(message: string): void {
    this.say(printable(message));
  }

  notice(message: string): void {
    this.say(`${this.paint('cyan', 'notice:', this.stderr)} ${printable(message)}`);
  }

  warn(message: string): void {
    this.warnings += 1;
    this.say(`${this.paint('yellow', 'warning:', this.stderr)} ${printable(message)}`);
  }

  error(message: string, hint: string): void {
    this.say(`${this.paint('red', 'error:', this.stderr)} ${printable(message)}\n${printable(hint)}`);
  }

  /** Shows what is being worked on until anything else is said. Only on a terminal. */
  progress(message: string): void {
    if (!this.stderr.isTTY) return;
    this.stderr.write(`${CLEAR_LINE}${printable(message).slice(0, (this.stderr.columns || 80) - 1)}`);
    this.showsProgress = true;
  }

  clearProgress(): void {
    if (this.showsProgress) this.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
  }

  /** Colours `text`, if the stream that it is meant for shows colour. */
  paint(color: Tint, text: string, stream = this.stdout): string {
    const { NO_COLOR, TERM } = this.env;
    const showsColor = stream.isTTY && !NO_COLOR && TERM !== 'dumb';
    return showsColor ? `\x1b[${TINTS[color]}m${text}\x1b[0m` : text;
  }

  /** Consent to edit the user's own files: `--yes`, or an answer on a terminal. `action` reads like "Write README.md". */
  async confirm(action: string, yes: boolean | undefined): Promise<boolean> {
    if (yes) return true;
    if (!this.hasKeyboard || !this.stderr.isTTY) {
      throw new UsageError(
        'consent-needed',
        `${action}? There is no terminal to ask on, so nothing was written.`,
        'Add --yes to go ahead, or --dry-run to only look.',
      );
    }
    this.clearProgress();
    const { createInterface } = await import('node:readline/promises');
    const prompt = createInterface({ input: this.stdio.stdin, output: this.stderr });
    prompt.on('SIGINT', () => {
      this.say('');
      exitInterrupted();
    });
    const ended = new Promise<string>((resolve) => prompt.once('close', () => resolve('')));
    const answer = await Promise.race([prompt.question(`${action}? [y/N] `).catch(() => ''), ended]);
    prompt.close();
    return /^y(es)?$/i.test(answer.trim());
  }

  /** A line that is printable already, and may be coloured. */
  say(text: string): void {
    this.clearProgress();
    this.stderr.write(`${withoutCommands(text)}\n`);
  }
}

/** Text from files, without the control characters that would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}
