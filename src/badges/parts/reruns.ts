// After a re-run, a run holds the artifacts of all its attempts. Those of a job that ran again no longer count.
import type { Report } from '../../reports/report.js';
import type { Job } from '../run.js';
import type { CollectRecord } from './collect-record.js';
import { hasFailed, possibleUploaders } from './jobs.js';
import { lastingName } from './names.js';

export interface DatedArtifact {
  name: string;
  /** In milliseconds since 1970. */
  createdAt?: number;
  /** Set once an artifact of `mode: collect` has been opened. */
  record?: CollectRecord;
}

interface Provenance {
  /** The jobs that may have uploaded it. */
  jobs: string[];
  /** `if-it-failed`: only some of those jobs ran again. A job is run again because it failed, so a failure tells. */
  isReplaced: boolean | 'if-it-failed';
}

export interface RunJobs {
  latest: Job[];
  /** As they were in the earlier attempts. Undefined for a run's first attempt. */
  earlier: Job[] | undefined;
}

/** Which job made an artifact, and whether that job has run again since. `all` are the run's artifacts. */
export function provenanceOf(artifact: DatedArtifact, all: DatedArtifact[], { latest, earlier }: RunJobs): Provenance {
  const { createdAt = Number.POSITIVE_INFINITY } = artifact;
  const ranAgain = (job: Job): boolean => earlier !== undefined && !job.skipped && (job.startedAt ?? 0) > createdAt;
  const asItWas = (job: Job): Job[] => {
    if (!ranAgain(job)) return [job];
    const attempts = earlier?.filter(({ name }) => name === job.name) ?? [];
    return attempts.length > 0 ? attempts : [{ ...job, startedAt: undefined }];
  };
  const jobs = [...new Set(possibleUploaders(artifact, latest.flatMap(asItWas)).map(({ name }) => name))];
  const uploaders = latest.filter(({ name }) => jobs.includes(name));

  if (!uploaders.some(ranAgain)) return { jobs, isReplaced: false };
  const others = uploaders.filter((job) => !ranAgain(job));
  const hasSuccessor = all.some(
    (other) => lastingName(other.name) === lastingName(artifact.name) && (other.createdAt ?? 0) > createdAt,
  );
  if (others.length === 0 || hasSuccessor) return { jobs, isReplaced: true };
  return { jobs, isReplaced: others.some(hasFailed) ? false : 'if-it-failed' };
}

export function showsFailure(report: Report): boolean {
  if (report.kind === 'tests') return report.counts.failed > 0;
  if (report.kind === 'findings') return report.scans.some(({ failed }) => failed);
  return report.kind === 'invalid';
}
