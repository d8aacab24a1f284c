import type { CollectedFile } from '../support/collected-file.js';
import type { Log } from '../support/log.js';
import type { Badge, TracedValue, Value } from './badge.js';
import type { Details } from './details.js';
import type { BadgeEvidence, Facts } from './evidence.js';
import type { Counts } from './measurement.js';
import type { Part } from './parts/part.js';
import type { PlannedBadge } from './plan.js';
import type { Run } from './run.js';

/** A badge's value, with the files and runs that it rests on. */
export interface Reading extends Value {
  /** Replaces the default label, but not one that the user set. */
  label?: string;
  files?: CollectedFile[];
  runs?: Run[];
  /** A function, because each part is read by itself too, and only for its counts. */
  listDetails?(): Details | undefined;
}

/** A badge's parts, and the runs whose jobs should have made them. */
export interface JobsInput {
  badge: PlannedBadge;
  published: Badge | undefined;
  parts: Part[];
  runs: Run[];
}

export interface CheckedValue {
  value: TracedValue;
  parts: Part[];
}

/** One kind of badge. It fetches nothing: all that it knows comes from the evidence. */
export interface BadgeSource {
  needs?: (keyof Facts)[];
  /** Set if artifacts feed it: through the reports that it counts, or through all the files that it is given. */
  madeFrom?: 'reports' | 'files';
  /** The value for some counts, if this source's counts can be added up. */
  show?(counts: Counts): Value | undefined;
  /** Undefined means that the evidence is missing. */
  read(badge: PlannedBadge, evidence: BadgeEvidence, log: Log): Reading | undefined | Promise<Reading | undefined>;
  /** Has the last word on the chosen value, for a source whose reports a failed job can contradict. */
  checkAgainstJobs?(value: TracedValue, input: JobsInput): CheckedValue;
}

/** The evidence is there but gives no value. The badge reads `error`, and the message becomes a warning. */
export class SourceError extends Error {}
