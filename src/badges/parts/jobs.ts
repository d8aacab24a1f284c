import { isCollectStep } from '../../config/action-steps.js';
import { fitsTemplate, mayBeShownAs } from '../../config/job-names.js';
import type { Job, Run } from '../run.js';
import type { CollectRecord } from './collect-record.js';
import { isCollectedName, signsOfJob } from './collected.js';
import { tellingWords } from './names.js';

/** GitHub gives times in whole seconds, and from different machines. */
const CLOCK_SLACK_MS = 2000;

/** What became of the jobs that made a part, in a later run. `gone` means that the run had no such job. */
export type JobsOutcome = { state: 'failed'; job?: Job } | { state: 'skipped' | 'gone' | 'passed' };

/**
 * The jobs that may have uploaded an artifact. Each clue narrows them, from the surest to the weakest,
 * unless it would leave none.
 */
export function possibleUploaders(
  artifact: { name: string; createdAt?: number; record?: CollectRecord },
  allJobs: Job[],
): Job[] {
  const recordedSigns = artifact.record ? signsOfJob(artifact.record) : [];
  const clues: ((jobs: Job[]) => Job[])[] = [
    (jobs) => jobs.filter((job) => wasRunningAt(job, artifact.createdAt)),
    ...recordedSigns.map((hasSign) => (jobs: Job[]) => jobs.filter(hasSign)),
    (jobs) => jobs.filter((job) => hasUploadStep(job, artifact.name)),
    (jobs) => namedAlike(jobs, artifact.name),
  ];
  let jobs = allJobs.filter(({ skipped }) => !skipped);
  for (const clue of clues) {
    const fewer = clue(jobs);
    if (fewer.length > 0) jobs = fewer;
  }
  return jobs;
}

function wasRunningAt({ startedAt, endedAt }: Job, time: number | undefined): boolean {
  if (time === undefined) return true;
  const hadStarted = startedAt === undefined || startedAt - CLOCK_SLACK_MS <= time;
  const hadEnded = endedAt !== undefined && endedAt + CLOCK_SLACK_MS < time;
  return hadStarted && !hadEnded;
}

function hasUploadStep({ definition, calledDefinition }: Job, artifact: string): boolean {
  const steps = (calledDefinition ?? definition)?.steps ?? [];
  if (isCollectedName(artifact)) return steps.some(isCollectStep);
  const uploads = steps.filter(({ uses }) => /\/upload-artifact[@/]/.test(uses ?? ''));
  return uploads.some((step) => fitsTemplate(step.with.name || 'artifact', artifact));
}

/** The jobs that have most words in common with the artifact's name. */
function namedAlike(jobs: Job[], artifact: string): Job[] {
  const wanted = new Set(tellingWords(artifact));
  const scored = jobs.map((job) => {
    const words = [...new Set(tellingWords(job.name))];
    const shared = words.filter((word) => wanted.has(word)).length;
    return { job, shared, spare: words.length - shared };
  });
  const most = Math.max(1, ...scored.map(({ shared }) => shared));
  const best = scored.filter(({ shared }) => shared === most);
  // Every leg from "test (1/4)" on has the 4 of "shard-4". Of one matrix, the leg with no other number is meant.
  const isOutdone = ({ job, spare }: (typeof best)[number]): boolean =>
    best.some((other) => other.spare < spare && areLegsOfOneMatrix(other.job, job));
  return best.filter((entry) => !isOutdone(entry)).map(({ job }) => job);
}

export function areLegsOfOneMatrix(a: Job, b: Job): boolean {
  if (a.definition && !a.definition.uses) return a.definition === b.definition;
  // GitHub appends a matrix's values in brackets, unless the job's own name holds them.
  const withoutValues = (name: string): string => name.replace(/\(.*\)|\d+/g, '*');
  return withoutValues(a.name) === withoutValues(b.name);
}

/** A job that is still running, as the action's own may be, has failed once one of its steps has. */
export function hasFailed(job: Job): boolean {
  if (job.verdict) return job.verdict === 'failing';
  return job.cancelled || job.steps.some(({ conclusion }) => conclusion === 'failure');
}

/** With no names, any job of the run may be the one. */
export function outcomeOfJobs(names: string[], run: Run): JobsOutcome {
  const failedToStart = (run.verdict === 'failing' || run.cancelled) && run.jobs.length === 0;
  if (failedToStart) return { state: 'failed' };

  const found = names.length > 0 ? names.map((name) => findJob(name, run)) : run.jobs;
  const jobs = found.filter((job) => job !== undefined);
  const failed = jobs.find(hasFailed) ?? jobs.flatMap((job) => failedPrerequisites(job, run))[0];
  if (failed) return { state: 'failed', job: failed };
  if (jobs.some(({ skipped }) => skipped)) return { state: 'skipped' };
  return { state: jobs.length < found.length ? 'gone' : 'passed' };
}

/** A matrix or a reusable workflow that is skipped is listed once, under the name that it has in the file. */
function findJob(name: string, { jobs }: Run): Job | undefined {
  return jobs.find((job) => job.name === name) ?? jobs.find((job) => job.skipped && mayBeShownAs(job.name, name));
}

/** The failed jobs because of which `job` was skipped. Such a skip says nothing of whether its code has changed. */
function failedPrerequisites(job: Job, run: Run): Job[] {
  const waiting = new Set([job]);
  for (const { skipped, definition } of waiting) {
    const needs = (skipped && definition?.needs) || [];
    for (const other of run.jobs) if (other.definition && needs.includes(other.definition.id)) waiting.add(other);
  }
  return [...waiting].filter(hasFailed);
}
