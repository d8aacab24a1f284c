/** Where the stages talk to the user. The action and the CLI each make the text safe for their own output. */
export interface Log {
  info(message: string): void;
  /** Worth the user's attention, though nothing is wrong. */
  notice(message: string): void;
  /** Something is wrong but the work goes on. Under `strict` it fails the run at the end. */
  warn(message: string): void;
}

/** The log of a step on GitHub, which can also fold and hide lines. */
export interface StepLog extends Log {
  /** Shown only when the user has switched on debug logging. */
  debug(message: string): void;
  /** Folds all that `work` logs under a title. */
  group<T>(title: string, work: () => Promise<T>): Promise<T>;
}

export const SILENT: Log = { info: () => {}, notice: () => {}, warn: () => {} };
