import { plural } from './words.js';

/** A failure that the user can mend. The message names the cause, the hint the fix; no stack trace is shown. */
export class UserError extends Error {
  constructor(
    /** Stable and kebab-case: scripts match on it. */
    readonly code: string,
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

/** A wrong flag, input or configuration. The CLI exits with 2. */
export class UsageError extends UserError {}

export function strictFailure(warnings: number): UserError {
  return new UserError(
    'strict',
    `There ${warnings === 1 ? 'was' : 'were'} ${plural(warnings, 'warning')}, and "strict" is on.`,
    'Mend what the warnings name, or switch "strict" off.',
  );
}

/** Any failure as one with a code and a hint. */
export function toUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  if (error instanceof Error && 'syscall' in error) {
    return new UserError('system-error', error.message, 'Check the path, its permissions and the free disk space.');
  }
  const trace = error instanceof Error ? error.stack : '';
  return new UserError(
    'internal-error',
    messageOf(error),
    `This is a bug. Please report it with this trace:\n${trace}`,
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether `error` is a system error with one of these codes, such as `ENOENT`. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}
