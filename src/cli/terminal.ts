import { UsageError } from '../support/errors.js';
import type { Log } from '../support/log.js';

const TINTS = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36, gray: 90 };

export type Tint = keyof typeof TINTS;

const CLEAR_LINE = '\r\x1b[2K';

/** All that the CLI says besides its result. It goes to standard error. */
export class Terminal implements Log {
  warnings = 0;
  private showsProgress = false;

  info(message: string): void {
    this.say(printable(message));
  }

  warn(message: string): void {
    this.warnings += 1;
    this.say(`${tint(process.stderr, 'yellow', 'warning:')} ${printable(message)}`);
  }

  error(message: string, hint: string): void {
    this.say(`${tint(process.stderr, 'red', 'error:')} ${printable(message)}\n${printable(hint)}`);
  }

  /** Shows what is being worked on until anything else is said. Only on a terminal. */
  progress(message: string): void {
    if (!process.stderr.isTTY) return;
    process.stderr.write(`${CLEAR_LINE}${printable(message).slice(0, (process.stderr.columns || 80) - 1)}`);
    this.showsProgress = true;
  }

  clearProgress(): void {
    if (this.showsProgress) process.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
  }

  /** Colours part of a result, if standard output shows colour. */
  paint(color: Tint, text: string): string {
    return tint(process.stdout, color, text);
  }

  /** Consent to edit the user's own files: `--yes`, or an answer on a terminal. `action` reads like "Write README.md". */
  async confirm(action: string, yes: boolean | undefined): Promise<boolean> {
    if (yes) return true;
    if (!process.stdin.isTTY || !process.stderr.isTTY) {
      throw new UsageError(
        'consent-needed',
        `${action}? There is no terminal to ask on, so nothing was written.`,
        'Add --yes to go ahead, or --dry-run to only look.',
      );
    }
    this.clearProgress();
    const { createInterface } = await import('node:readline/promises');
    const prompt = createInterface({ input: process.stdin, output: process.stderr });
    prompt.on('SIGINT', () => {
      this.say('');
      process.kill(process.pid, 'SIGINT');
    });
    const ended = new Promise<string>((resolve) => prompt.once('close', () => resolve('')));
    const answer = await Promise.race([prompt.question(`${action}? [y/N] `).catch(() => ''), ended]);
    prompt.close();
    return /^y(es)?$/i.test(answer.trim());
  }

  /** A line that is printable already, and may be coloured. */
  say(text: string): void {
    this.clearProgress();
    process.stderr.write(`${text}\n`);
  }
}

/** Text from files, without the control characters that would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}

export function tint(stream: NodeJS.WriteStream, color: Tint, text: string): string {
  const showsColor = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return showsColor ? `\x1b[${TINTS[color]}m${text}\x1b[0m` : text;
}
