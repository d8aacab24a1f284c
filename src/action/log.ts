import * as core from '@actions/core';
import type { UserError } from '../support/errors.js';
import type { Log } from '../support/log.js';

/** The step's log, which remembers what went wrong. A result that is computed twice does not warn twice. */
export class ActionLog implements Log {
  /** What was delivered, for the summary. */
  readonly reports = new Set<string>();
  readonly warnings = new Set<string>();
  readonly failures = new Set<string>();

  info(message: string): void {
    core.info(inert(message));
  }

  notice(message: string): void {
    core.notice(inert(message));
    this.reports.add(message);
  }

  report(message: string): void {
    this.info(message);
    this.reports.add(message);
  }

  warn(message: string): void {
    if (!this.warnings.has(message)) core.warning(inert(message));
    this.warnings.add(message);
  }

  /** Fails the step without stopping it. */
  fail({ message, hint }: UserError): void {
    const text = `${message}\n${hint}`;
    if (!this.failures.has(text)) core.setFailed(inert(text));
    this.failures.add(text);
  }
}

/** The runner obeys `::` at the start of a line, and `##[` anywhere. */
function inert(text: string): string {
  return text.replace(/^((?:[^\S\r\n]|\x85)*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}
