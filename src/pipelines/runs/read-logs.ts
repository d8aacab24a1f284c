import pMap from 'p-map';
import {
  canUseLogs,
  isPinned,
  isSourceJob,
  isSourceRun,
  jobsToRead,
  type LogEvidence,
  type LogOfJob,
} from '../../badges/logs/jobs.js';
import { figuresOfJob } from '../../badges/logs/present.js';
import { outcomeOfJobs } from '../../badges/parts/jobs.js';
import { currentRunOf, type Part, stillCounts } from '../../badges/parts/part.js';
import type { Manifest } from '../../badges/publication.js';
import type { Job, Run, Skipped } from '../../badges/run.js';
import type { LogSource } from '../../config/config.js';
import { ApiError, undefinedIfGone } from '../../platform/github/errors.js';
import { streamJobLog } from '../../platform/github/job-log.js';
import { withRetries } from '../../platform/retry.js';
import { NO_COUNT } from '../../reports/logs/figures.js';
import { type JobLog, readLog } from '../../reports/logs/read.js';
import type { Report } from '../../reports/report.js';
import { messageOf } from '../../support/errors.js';
import { remember } from '../../support/remember.js';
import type { RunsContext } from './context.js';

const LOGS_AT_ONCE = 4;
const ATTEMPTS = 3;

/** For this long after a job's end, a 404 may only mean that GitHub has not stored its log yet. */
const STORING_MS = 2 * 60 * 1000;

/** By job id. */
export type LogCache = Map<number | undefined, Promise<Pick<LogOfJob, 'log' | 'mayComeLater'>>>;

interface Known {
  runs: Run[];
  reports: Report[];
  previous: Manifest | undefined;
}

/** Reads job logs if a badge has no report to go by. A log that cannot be had is left out, with no warning. */
export async function readLogs(
  context: RunsContext,
  known: Known,
  cache: LogCache,
): Promise<{ logs?: LogEvidence; skipped: Skipped[] }> {
  const { logs: setting } = context.config;
  if (setting === false) return { skipped: [] };
  const source = setting === true ? {} : setting;
  // Few logs have a coverage total, so coverage alone is worth the requests only if the user says where it is.
  const isWanted =
    lacksReports('tests', context, known) || (isPinned(source) && lacksReports('coverage', context, known));
  if (!isWanted) return { skipped: [] };

  const wanted = known.runs.flatMap((run) => jobsToRead(run, source).map((job) => ({ run, job })));
  const readOne = async ({ run, job }: LogOfJob): Promise<LogOfJob> => ({
    run,
    job,
    ...(await remember(cache, job.id, () => tryToRead(context, run, job))),
  });
  const read = await pMap(wanted, readOne, { concurrency: LOGS_AT_ONCE });
  return {
    logs: { source, slug: context.repository.slug, read },
    skipped: [...unmatchedPin(source, known.runs), ...read.flatMap(whyNoCount)],
  };
}

function lacksReports(topic: 'tests' | 'coverage', { plan }: RunsContext, { runs, reports, previous }: Known): boolean {
  if (reports.some((report) => (report.kind === 'invalid' ? report.topic : report.kind) === topic)) return false;
  const isCarried = (part: Part): boolean => {
    const run = currentRunOf(part, runs);
    return run !== undefined && stillCounts(part) && outcomeOfJobs(part.jobs, run).state === 'skipped';
  };
  return plan
    .filter((badge) => badge.source === topic && canUseLogs(badge))
    .some((badge) => !previous?.badges.find(({ name }) => name === badge.name)?.parts?.some(isCarried));
}

async function tryToRead(context: RunsContext, run: Run, job: Job): Promise<Pick<LogOfJob, 'log' | 'mayComeLater'>> {
  const { platform, log } = context;
  const mayBeOnItsWay = platform.clock.now() - (job.endedAt ?? 0) < STORING_MS;
  // The client has already retried an outage. A transfer that breaks off later is retried here.
  const isTemporary = (error: unknown): boolean =>
    !(error instanceof ApiError) || (error.status === 404 && mayBeOnItsWay);
  const download = async (id: number | undefined): Promise<JobLog | undefined> => {
    if (id === undefined) return undefined;
    const transfer = (): Promise<JobLog> => streamJobLog({ ...platform, log }, id, readLog);
    return undefinedIfGone(withRetries(transfer, { attempts: ATTEMPTS, isTemporary, clock: platform.clock }));
  };

  log.info(`Reading the log of the job "${job.name}" of run ${run.record.id}.`);
  try {
    const read = (await download(job.id)) ?? (await download(await idInEarlierAttempt(context, run, job)));
    if (read) return { log: read };
    log.info(`GitHub has no log of the job "${job.name}".`);
    return { mayComeLater: mayBeOnItsWay };
  } catch (error) {
    log.info(`The log of the job "${job.name}" could not be had: ${messageOf(error)}`);
    return { mayComeLater: true };
  }
}

/** After a partial re-run, a job that did not run again is listed under a new id, which may have no log. */
async function idInEarlierAttempt({ platform }: RunsContext, { record }: Run, job: Job): Promise<number | undefined> {
  if (record.attempt === 1) return undefined;
  const earlier = await platform.github.earlierJobs(record);
  return earlier.find(
    ({ id, name, startedAt = '' }) => id !== job.id && name === job.name && Date.parse(startedAt) === job.startedAt,
  )?.id;
}

function whyNoCount({ run, job, log }: LogOfJob): Skipped[] {
  const why = log && figuresOfJob(log).why;
  return why ? [{ what: `The log of the job "${job.name}" of ${run.workflow.file}`, why: NO_COUNT[why] }] : [];
}

function unmatchedPin(source: LogSource, runs: Run[]): Skipped[] {
  const hasSourceJob = ({ jobs, unavailable }: Run): boolean =>
    unavailable !== undefined || jobs.some(({ name }) => isSourceJob(name, source));
  if (!isPinned(source) || runs.some((run) => isSourceRun(run, source) && hasSourceJob(run))) return [];
  return [{ what: 'Job logs', why: 'no job of a watched run matches "logs" in the configuration' }];
}
