import { oneLine } from '../support/escape.js';
import type { BadgeProblem } from '../tools/check/audit.js';
import type { Terminal } from './terminal.js';

/** Each finding as `file:line: message (rule)`, which editors can follow, with its badge and remedy below. */
export function findingLines(path: string, findings: BadgeProblem[], terminal: Terminal): string[] {
  return findings.flatMap(({ rule, line, url, message, remedy, fix }) => [
    `${terminal.paint('bold', `${path}:${line}:`)} ${oneLine(message)} ${terminal.paint('gray', `(${rule})`)}`,
    `  ${terminal.paint('gray', oneLine(url))}`,
    `  ${oneLine(remedy)}${fix ? terminal.paint('green', ' [fixable]') : ''}`,
  ]);
}

export function findingJson({ rule, line, url, message, remedy, fix }: BadgeProblem): object {
  return { rule, line, url, message, remedy, fixable: fix !== undefined };
}
