import type { ReleaseQuery } from '../platform/git/tags.js';
import type { AlertKind } from '../platform/github/alerts.js';
import type { Report } from '../reports/report.js';
import type { CollectedFile } from '../support/collected-file.js';
import type { FileTree } from '../support/file-tree.js';
import type { Log } from '../support/log.js';
import type { Reading } from './badge.js';
import type { PlannedBadge } from './plan.js';
import type { Run } from './run.js';

/** All that badges are made from. What few badges need is fetched when one asks. */
export interface Evidence {
  runs: Run[];
  files: CollectedFile[];
  reports: Report[];
  /** Null if there is no release; undefined if that cannot be known. */
  release(query: ReleaseQuery): Promise<string | null | undefined>;
  alerts(kind: AlertKind): Promise<string[] | undefined>;
  project(): Promise<FileTree>;
}

export interface Measurement extends Reading {
  /** Replaces the default label, but not one that the user set. */
  label?: string;
  /** What the value rests on. */
  files?: CollectedFile[];
  runs?: Run[];
}

/**
 * Reads one badge from the evidence, whose files and reports are already narrowed to the badge's `reports`.
 * Undefined means that the evidence is missing.
 */
export type Source = (
  badge: PlannedBadge,
  evidence: Evidence,
  log: Log,
) => Measurement | undefined | Promise<Measurement | undefined>;

/** The evidence is there but gives no value. The badge reads `error`, and the message becomes a warning. */
export class SourceError extends Error {}
