export const DAY_MS = 24 * 60 * 60 * 1000;

/** A workflow run, as far as a publication remembers it. */
export interface RunRecord {
  id: number;
  attempt: number;
  /** The workflow's file name, such as `ci.yml`. */
  workflow: string;
  commit: string;
  /** When the run was created, in ISO 8601. */
  time: string;
  url: string;
}

/** Oldest first. The clock decides, because a publication can also hold runs of another server, with other ids. */
export function compareRuns(a: RunRecord, b: RunRecord): number {
  return Date.parse(a.time) - Date.parse(b.time) || a.id - b.id;
}

export function isSameAttempt(a: RunRecord, b: RunRecord): boolean {
  return a.id === b.id && a.attempt === b.attempt;
}
