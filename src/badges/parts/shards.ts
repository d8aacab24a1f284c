// A shard measures the same files as the others, so the repository's files cannot show that it is missing.
import type { Badge } from '../badge.js';
import { differOnlyInNumbers } from './names.js';
import type { Part } from './part.js';

export const NAMED_FOR_SHARDS = /shard|split|partition|chunk|\d+ ?(\/|of) ?\d+/i;

/** The jobs that ran tests which no other job ran. The legs for `node (20)` and `node (22)` are not among them. */
export function jobsWithTestsOfTheirOwn(published: Badge[]): Set<string> {
  const parts = published.filter(({ source }) => source === 'tests').flatMap((badge) => badge.parts ?? []);
  return new Set(parts.filter(({ isSeparate }) => isSeparate).flatMap(({ jobs }) => jobs));
}

/** Whether `part` ran one share of a suite, and one of the `present` parts another. */
export function isShardBeside(part: Part, present: Part[], jobsWithOwnTests: Set<string>): boolean {
  const [job, ...otherJobs] = part.jobs;
  if (job === undefined || otherJobs.length > 0) return false;
  const isOtherLeg = (other: string): boolean => other !== job && differOnlyInNumbers(job, other);
  if (!present.some(({ jobs }) => jobs.some(isOtherLeg))) return false;
  return jobsWithOwnTests.has(job) || NAMED_FOR_SHARDS.test(`${job} ${part.artifact}`);
}
