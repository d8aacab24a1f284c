export interface Suite {
  title: string;
  /** Returns a table whose first row is the header. `folder` is empty, and is removed afterwards. */
  run(folder: string): Promise<string[][]>;
}
