// Job logs stand in for a tests or coverage badge that no report feeds.

import { DEFAULT_KEEP_DAYS } from '../../config/config.js';
import type { Log } from '../../support/log.js';
import { type Badge, isFresh, type TracedValue } from '../badge.js';
import { countsFailures, sizeOf } from '../measurement.js';
import type { Account } from '../parts/account.js';
import type { Part } from '../parts/part.js';
import type { PlannedBadge } from '../plan.js';
import type { Run } from '../run.js';
import { absentParts } from './absent.js';
import { canUseLogs, isSourceRun, type LogEvidence, testsOtherProject } from './jobs.js';
import type { LogPart } from './log-part.js';
import { mayHideFailure, presentParts } from './present.js';
import { coverageFromLogs, testsFromLogs } from './value.js';

interface FallbackInput {
  badge: PlannedBadge;
  account: Account;
  /** What the reports gave, or else the `missing` setting. */
  withoutLogs: TracedValue | undefined;
  logs: LogEvidence | undefined;
  publishedBadges: Badge[];
  log: Log;
}

interface Fallback {
  /** Undefined for a badge that does not appear yet. */
  value: TracedValue | undefined;
  /** The parts that reports gave. */
  parts: Part[];
  logParts: LogPart[];
  /** The current runs, without the jobs that test another project. */
  runs: Run[];
}

/** The logs' value where they have a say in this badge, else `withoutLogs`. */
export function fallBackOnLogs(input: FallbackInput): Fallback {
  const { value, logParts, runs } = chooseFromLogs(input);
  // Once logs give the value, the retired parts have nothing more to say of it.
  const parts = value?.origin.logs ? [] : input.account.parts;
  return { value, parts, logParts, runs };
}

function chooseFromLogs(input: FallbackInput): Omit<Fallback, 'parts'> {
  const { badge, account, withoutLogs, logs } = input;
  const { runs } = account.evidence;
  if (!logs || !canUseLogs(badge) || isFedByReports(input)) return { value: withoutLogs, logParts: [], runs };

  const logParts = logPartsOf(logs, input);
  const fromLogs = badge.source === 'tests' ? testsValueOf(logParts, logs, input) : coverageFromLogs(logParts);
  return {
    value: fromLogs && mayReplaceKept(fromLogs, input) ? fromLogs : withoutLogs,
    logParts,
    runs: runs.map((run) => ({ ...run, jobs: run.jobs.filter((job) => !testsOtherProject(job, logs)) })),
  };
}

/** What the current runs' logs give, and what has become of the published logs' parts. */
function logPartsOf(logs: LogEvidence, { badge, account, publishedBadges }: FallbackInput): LogPart[] {
  const { runs } = account.evidence;
  const present = runs.filter((run) => isSourceRun(run, logs.source)).flatMap((run) => presentParts(run, logs));
  // A coverage badge that has not appeared yet learns from the tests badge which totals there were.
  const holders = publishedBadges.filter((published) => published.logs);
  const holder = holders.find(({ name }) => name === badge.name) ?? holders[0];
  const keepDays = badge.settings.keepDays ?? DEFAULT_KEEP_DAYS;
  return [...present, ...absentParts(holder?.logs ?? [], { present, runs, logs, keepDays })];
}

/** A part that is carried or lost is still the reports' business. */
function isFedByReports({ badge, account, withoutLogs }: FallbackInput): boolean {
  if (withoutLogs && isFresh(withoutLogs)) return true;
  if (account.parts.some(({ state }) => state !== 'retired')) return true;
  return account.evidence.reports.some(
    (report) => (report.kind === 'invalid' ? report.topic : report.kind) === badge.source,
  );
}

function testsValueOf(parts: LogPart[], logs: LogEvidence, { withoutLogs }: FallbackInput): TracedValue | undefined {
  const value = testsFromLogs(parts);
  if (!value || countsFailures(value)) return value;
  if (value.measurement?.kind !== 'incomplete') return mayHideFailure(logs) ? undefined : value;
  // A runner that never counts, such as Gradle, must not get a badge only because it failed.
  const hasCountingRunner = logs.read.some(({ log }) => log?.steps.some(({ counts }) => counts));
  return withoutLogs || hasCountingRunner ? value : undefined;
}

/** A log's figure may be too low, so it does not replace a larger one that reports gave, unless it shows a failure. */
function mayReplaceKept(fromLogs: TracedValue, { badge, account, withoutLogs: kept, log }: FallbackInput): boolean {
  if (!kept?.kept || kept.origin.reports.length === 0) return true;
  if (fromLogs.measurement?.kind === 'incomplete') return true;
  const size = ({ measurement, quantity }: TracedValue): number =>
    measurement?.kind === 'tests' ? sizeOf(measurement) : (quantity?.value ?? 0);
  if (size(fromLogs) >= size(kept)) return true;
  if (account.evidence.runs.some(({ isAccepted }) => isAccepted)) return true;

  const situation = `The badge "${badge.name}" has no report any more, and the job logs give less than the last reports: ${fromLogs.message}, against ${kept.message}.`;
  if (countsFailures(fromLogs)) {
    log.warn(`${situation} It shows the logs' failures. Upload the reports again for the whole count.`);
    return true;
  }
  log.warn(`${situation} Upload the reports again, or accept the logs' figure with "run-id".`);
  return false;
}
