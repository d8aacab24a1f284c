import type { RunRecord } from '../../support/run-record.js';
import type { Measurement } from '../measurement.js';
import type { Run } from '../run.js';

/** What one artifact gave a badge. Users store parts in the manifest, so every later release must read them. */
export interface Part {
  /** Absent for a job that should have uploaded one and did not. */
  artifact?: string;
  /** The run that made it. */
  run: RunRecord;
  /** Its job. Where that is not known, every job that may have made it. */
  jobs: string[];
  measurement?: Measurement;
  /** It shared no file or test with another part, so its measurement can stand in once its artifact has expired. */
  isSeparate?: true;
  /** Absent if they were not read: from a very large report, or by a release that recorded no parts. */
  sources?: SourceSample;
  /** Absent for a part of its workflow's current run. */
  state?: 'carried' | 'lost' | 'retired';
  /** For a lost part, the cause. */
  why?: string;
  /** For a lost part, the time of the first run whose job passed without it. */
  lostSince?: string;
  /** The test job that failed when the part was last due. It keeps `tests` from turning green while it is skipped. */
  failedJob?: string;
}

/** Some of the repository's files that a part measured. They are hashed, so that a manifest gives no name away. */
export interface SourceSample {
  measuredBy: 'coverage' | 'tests';
  hashes: string[];
}

/** Reads like `the artifact "api" of ci.yml`. */
export function describePart({ artifact, jobs, run }: Part): string {
  if (artifact === undefined) return `the reports of the job "${jobs[0]}" of ${run.workflow}`;
  return `the artifact "${artifact}" of ${run.workflow}`;
}

export function stillCounts({ state }: Part): boolean {
  return state === undefined || state === 'carried';
}

/** The run that now stands for the part's workflow. Undefined if that is no longer watched. */
export function currentRunOf(part: Pick<Part, 'run'>, runs: Run[]): Run | undefined {
  return runs.find(({ watched, record }) => watched && record.workflow === part.run.workflow);
}
