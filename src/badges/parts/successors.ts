// An artifact's name may change from one run to the next, and it is still the same part.
import { isUploadOf } from './collected.js';
import { differOnlyInNumbers } from './names.js';
import type { Part } from './part.js';
import type { MeasuredSources } from './sources.js';

/** The published parts for which no present part stands. */
export function withoutSuccessors(published: Part[], present: Part[], sources: MeasuredSources): Part[] {
  const mayBeRenamed = (old: Part, next: Part): boolean => {
    const { measured, unmeasured } = sources.lookUp(old.sources);
    const hasLeftItsFiles = measured === 0 && unmeasured > 0;
    return !hasLeftItsFiles && (old.jobs.length === 0 || old.jobs.some((job) => next.jobs.includes(job)));
  };
  // From the surest match to the weakest, so that each present part goes to the published one that it fits best.
  const matches: ((old: Part, next: Part) => boolean)[] = [
    (old, next) => old.artifact === next.artifact,
    (old, next) => isUploadOf(old, next.artifact ?? '', next.jobs),
    (old, next) => differOnlyInNumbers(old.artifact ?? '', next.artifact ?? '') && mayBeRenamed(old, next),
    (old, next) => old.jobs.length === 1 && next.jobs.length === 1 && mayBeRenamed(old, next),
    (old, next) => sources.lookUp(old.sources).measured > 0 && mayBeRenamed(old, next),
  ];
  const unclaimed = new Set(present);
  let absent = published;
  for (const isMatch of matches) {
    absent = absent.filter((old) => {
      const successor = [...unclaimed].find((next) => next.run.workflow === old.run.workflow && isMatch(old, next));
      return !(successor && unclaimed.delete(successor));
    });
  }
  return absent;
}
