/** Where the stages talk to the user. The action and the CLI each make the text safe for their own output. */
export interface Log {
  info(message: string): void;
  /** Something is wrong but the work goes on. Under `strict` it fails the run at the end. */
  warn(message: string): void;
}

export const SILENT: Log = { info: () => {}, warn: () => {} };
