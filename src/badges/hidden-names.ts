// A private repository whose files may be served must give away no name from its code. Reports, artifacts and jobs are
// often named for packages and test classes, so their names are stored as hashes too.
import { createHash } from 'node:crypto';
import type { Badge } from './badge.js';
import type { Measurement } from './measurement.js';
import type { Part } from './parts/part.js';

const HIDDEN = /^hidden-[\da-f]{16}$/;
const HIDDEN_CAUSE = 'the cause is in the log of the run that first lacked it';

type Rename = (name: string) => string;

export function isHidden(name: string): boolean {
  return HIDDEN.test(name);
}

function hiddenName(name: string): string {
  return isHidden(name) ? name : `hidden-${createHash('sha256').update(name).digest('hex').slice(0, 16)}`;
}

/** The badge as it may be served to anyone. Doing this twice changes nothing. */
export function withoutNames(badge: Badge): Badge {
  const { origin } = badge;
  return {
    ...badge,
    details: undefined,
    measurement: badge.measurement && renameJobs(badge.measurement, hiddenName),
    origin: { ...origin, reports: origin.reports.map(hiddenName), logs: origin.logs?.map(hiddenName) },
    logs: badge.logs?.map((part) => ({ ...part, jobs: part.jobs.map(hiddenName) })),
    parts: badge.parts?.map((part) => ({ ...renamePart(part, hiddenName), why: part.why && HIDDEN_CAUSE })),
  };
}

/** Puts back each hidden name of a job or an artifact that is among `known`. */
export function withKnownNames(badge: Badge, known: string[]): Badge {
  const byHash = new Map(known.map((name) => [hiddenName(name), name]));
  const reveal: Rename = (name) => byHash.get(name) ?? name;
  return {
    ...badge,
    measurement: badge.measurement && renameJobs(badge.measurement, reveal),
    origin: { ...badge.origin, logs: badge.origin.logs?.map(reveal) },
    logs: badge.logs?.map((part) => ({ ...part, jobs: part.jobs.map(reveal) })),
    parts: badge.parts?.map((part) => renamePart(part, reveal)),
  };
}

export function hasHiddenNames({ artifact, jobs }: Pick<Part, 'artifact' | 'jobs'>): boolean {
  return isHidden(artifact ?? '') || jobs.some(isHidden);
}

function renamePart(part: Part, rename: Rename): Part {
  const { artifact, jobs, failedJob } = part;
  return {
    ...part,
    artifact: artifact && rename(artifact),
    jobs: jobs.map(rename),
    failedJob: failedJob && rename(failedJob),
  };
}

function renameJobs(measurement: Measurement, rename: Rename): Measurement {
  if (measurement.kind !== 'incomplete') return measurement;
  return { ...measurement, failedJobs: measurement.failedJobs.map(rename) };
}
