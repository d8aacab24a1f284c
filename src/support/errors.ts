import { plural } from './words.js';

/** An error that the user can fix. The message names the cause, the hint the fix; no stack trace is shown. */
export class UserError extends Error {
  constructor(
    /** Stable and kebab-case: scripts match on it. */
    readonly code: string,
    message: string,
    readonly hint: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A wrong flag, input or configuration. The CLI exits with 2. */
export class UsageError extends UserError {}

export function strictFailure(warnings: number): UserError {
  return new UserError(
    'strict',
    `There ${warnings === 1 ? 'was' : 'were'} ${plural(warnings, 'warning')}, and "strict" is on.`,
    'Fix what the warnings name, or switch "strict" off.',
  );
}

/** Gives any thrown value a code and a hint. The original stays as the `cause`. */
export function toUserError(cause: unknown): UserError {
  if (cause instanceof UserError) return cause;
  if (cause instanceof Error && 'syscall' in cause) {
    const hint = 'Check the path, its permissions and the free disk space.';
    return new UserError('system-error', cause.message, hint, { cause });
  }
  const trace = cause instanceof Error ? cause.stack : '';
  const hint = `This is a bug. Please report it with this trace:\n${trace}`;
  return new UserError('internal-error', messageOf(cause), hint, { cause });
}

/** The errors that led to `error`, nearest first. */
export function causesOf(error: Error): unknown[] {
  if (error.cause === undefined) return [];
  return [error.cause, ...(error.cause instanceof Error ? causesOf(error.cause) : [])];
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether `error` is a system error with one of these codes, such as `ENOENT`. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}
