import { Option, type Command as Parser } from 'commander';
import type { UserError } from '../support/errors.js';
import type { Terminal } from './terminal.js';

export interface Invocation<Flags> {
  /** The positional arguments as typed. */
  args: string[];
  flags: Flags;
  terminal: Terminal;
}

export interface Outcome {
  /** For standard output under `--json`. */
  json: unknown;
  /** For standard output otherwise, without a last newline. */
  text: string;
  /** Exit with 1: the command found faults. */
  failed?: boolean;
  /** A failure to report after the result. */
  error?: UserError;
}

/** One subcommand. `--json` and `--help` are added for it. */
export interface Command<Flags = never> {
  summary: string;
  /** What follows `badge-publisher` on the command line. */
  examples: string[];
  /** Declares the arguments and flags. */
  define(parser: Parser): void;
  run(invocation: Invocation<Flags>): Promise<Outcome>;
}

/** A flag with a fixed set of values; a wrong one is answered with the right ones. */
export function choice(flag: string, description: string, values: readonly string[]): Option {
  return new Option(flag, description).choices(values);
}

/** Commander's parser for a flag that may be given several times. */
export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
