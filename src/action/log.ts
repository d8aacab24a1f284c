import type * as core from '@actions/core';
import { causesOf, messageOf, type UserError } from '../support/errors.js';
import { withoutCommands } from '../support/escape.js';
import type { StepLog } from '../support/log.js';

export type LogCommands = Pick<typeof core, 'debug' | 'info' | 'notice' | 'warning' | 'setFailed' | 'group'>;

/** The step's log. It remembers its annotations for the summary, and makes none twice after a lost race. */
export class ActionLog implements StepLog {
  readonly notices = new Set<string>();
  readonly warnings = new Set<string>();
  readonly errors = new Set<string>();

  constructor(private readonly commands: LogCommands) {}

  group<T>(title: string, work: () => Promise<T>): Promise<T> {
    return this.commands.group(title, work);
  }

  debug(message: string): void {
    this.commands.debug(withoutCommands(message));
  }

  info(message: string): void {
    this.commands.info(withoutCommands(message));
  }

  notice(message: string): void {
    if (!this.notices.has(message)) this.commands.notice(withoutCommands(message));
    this.notices.add(message);
  }

  warn(message: string): void {
    if (!this.warnings.has(message)) this.commands.warning(withoutCommands(message));
    this.warnings.add(message);
  }

  /** Fails the step without stopping it. */
  fail(error: UserError): void {
    const text = `${error.message}\n${error.hint}`;
    if (this.errors.has(text)) return;
    this.errors.add(text);
    this.commands.setFailed(withoutCommands(text));
    for (const cause of causesOf(error)) this.debug(`Caused by: ${messageOf(cause)}`);
  }
}
