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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether `error` is a system error with one of these codes, such as `ENOENT`. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}
