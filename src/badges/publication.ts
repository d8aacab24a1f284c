import type { Remarks } from '../support/remarks.js';
import type { RunRecord } from '../support/run-record.js';
import type { Badge } from './badge.js';
import type { Measurement } from './measurement.js';
import type { Skipped } from './run.js';

export const FORMAT_VERSION = 1;
export const MANIFEST_PATH = 'meta/manifest.json';
export const PAGE_PATH = 'index.html';
export const DETAILS_PATH = 'details.md';
export const HISTORY_PATH = 'meta/history.jsonl';
/** Only a fleet's publication has this file. */
export const FLEET_PATH = 'meta/fleet.json';

/** The state of the repository that a set of badges describes. */
export interface Revision {
  /** In ISO 8601: the newest run's, else the commit's, never the clock's. Null outside a git repository. */
  time: string | null;
  commit: string | null;
  /** The run that was read for each watched workflow. */
  runs: RunRecord[];
}

/** `meta/manifest.json`. Users store it, so every later release must read it. */
export interface Manifest extends Revision {
  formatVersion: typeof FORMAT_VERSION;
  /** Every file that the product owns, relative to the folder that holds `meta/`. */
  files: string[];
  badges: Badge[];
  /** The badges have no details, and hashes in place of the names of reports, artifacts and jobs. */
  hidesNames?: true;
  memo?: Memo;
}

/** What a wake with nothing new needs in order to answer as the run that read the reports did. */
export interface Memo extends Remarks {
  /** A hash of the badges and of all that they were made from. */
  fingerprint: string;
  skipped: Skipped[];
  /** Where reports were looked for. */
  searched?: string[];
}

/** One line of `meta/history.jsonl`. Users store it, so every later release must read it. */
export interface HistoryEntry {
  time: string | null;
  commit: string | null;
  /** Run ids, ascending. */
  runs: number[];
  /** By badge name. A badge without evidence at the time is left out. */
  values: Record<string, HistoryValue>;
}

interface HistoryValue {
  message: string;
  /** The badge's quantity, if it has one. */
  value?: number;
  measurement?: Measurement;
}

/** What an earlier run stored. */
export interface Publication {
  manifest: Manifest;
  /** The history file as it is, damaged lines included. */
  history: Buffer;
  /** `meta/fleet.json` as it is. */
  fleet?: Buffer;
}
