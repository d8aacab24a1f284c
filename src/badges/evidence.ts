import type { Report } from '../reports/report.js';
import type { CollectedFile } from '../support/collected-file.js';
import type { UserError } from '../support/errors.js';
import type { TrackedFiles } from '../support/file-tree.js';
import type { LogEvidence } from './logs/jobs.js';
import type { Run } from './run.js';

/** What some badges need besides runs and files. A source names those that it needs, and the pipeline fetches them. */
export interface Facts {
  /** The tag. Null if there is no release; undefined if that cannot be known. */
  release?: string | null;
  /** The severities are in GitHub's words. */
  alerts?: { severities: string[] } | { problem: string };
  changelog?: Buffer;
  /** What the conformance server at the badge's `url` answered. */
  declaration?: { json: unknown } | { problem: string };
}

/** All that badges are made from. */
export interface Evidence {
  runs: Run[];
  /** The files of the watched workflows whose runs no longer describe the branch. */
  stoppedWorkflows?: string[];
  files: CollectedFile[];
  reports: Report[];
  /** Absent if no badge needed them. */
  logs?: LogEvidence;
  /** The repository's files at the commit that was measured. Absent if there is no repository, or no report. */
  trackedFiles?: TrackedFiles;
  /** By badge name: its facts, or the error that fetching them ended in. */
  facts: Map<string, Facts | UserError>;
}

/** The evidence that one badge sees: its own facts, and only the files that its `reports` setting admits. */
export interface BadgeEvidence extends Omit<Evidence, 'facts'>, Facts {}

/** Whether a file is of a run that is no longer its workflow's newest. It counts only if its part is carried. */
export function isFromEarlierRun({ run }: CollectedFile, { runs }: Pick<Evidence, 'runs'>): boolean {
  return run !== undefined && !runs.some(({ record }) => record.id === run.id);
}
