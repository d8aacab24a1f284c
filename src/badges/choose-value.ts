import { type Log, SILENT } from '../support/log.js';
import type { TracedValue } from './badge.js';
import { describeChange } from './compare.js';
import type { BadgeEvidence } from './evidence.js';
import { hasNewRun, keptValue, type Published, UNKNOWN, unavailableRuns, valueForMissing } from './keep.js';
import { addCounts, countsFailures, isCounts } from './measurement.js';
import type { Account } from './parts/account.js';
import { foldersWithoutCoverage, NO_COVERAGE } from './parts/gaps.js';
import { describePart, type Part } from './parts/part.js';
import type { PlannedBadge } from './plan.js';
import { readBadge } from './read-badge.js';
import { SOURCES } from './sources/table.js';

interface ChoiceInput {
  badge: PlannedBadge;
  account: Account;
  published: Published | undefined;
  log: Log;
}

/**
 * The figure of the whole evidence if there is one; else the published value or `unknown`, and never a figure from a
 * part of it. Undefined for a badge that does not appear yet.
 */
export async function chooseValue(input: ChoiceInput): Promise<TracedValue | undefined> {
  const { badge, account, published, log } = input;
  const fresh = await readWithCounts(badge, account.evidence, account.countsOnly, log);
  if (published && publishedValueStands(published, fresh, account)) return keptValue(badge, published);

  const losses = describeLosses(input);
  for (const loss of losses) {
    log.warn(`The badge "${badge.name}" lacks ${loss}. No figure is made from the rest. ${adviceOn(account)}`);
  }
  const usedPaths = new Set(fresh?.origin.reports);
  const invalid = account.evidence.reports
    .filter((report) => report.kind === 'invalid')
    .filter(({ file }) => usedPaths.has(file.path));
  if (losses.length === 0 && invalid.length === 0) {
    if (fresh) return fresh;
    return published || badge.always ? valueForMissing(badge, published) : undefined;
  }

  const validReports = account.evidence.reports.filter(({ kind }) => kind !== 'invalid');
  const partial = await readWithCounts(
    badge,
    { ...account.evidence, reports: validReports },
    account.countsOnly,
    SILENT,
  );
  if (partial && showsFailures(badge, partial, published)) return partial;
  const isMalformed = invalid.some(({ isUnrecognised }) => !isUnrecognised);
  return isMalformed ? (fresh ?? UNKNOWN) : valueForMissing(badge, published);
}

/** Reads the evidence, and adds the recorded counts of the carried parts whose artifacts have expired. */
async function readWithCounts(
  badge: PlannedBadge,
  evidence: BadgeEvidence,
  expired: Part[],
  log: Log,
): Promise<TracedValue | undefined> {
  const read = await readBadge(badge, evidence, log);
  const fromReports = read?.origin.reports.length ? read : undefined;
  const cannotBeAddedTo = fromReports?.isError || fromReports?.measurement?.kind === 'verdict';
  const { show } = SOURCES[badge.source];
  if (expired.length === 0 || cannotBeAddedTo || !show) return read;

  const counts = [fromReports, ...expired].map((value) => value?.measurement).filter(isCounts);
  const { runs = [], reports = [] } = fromReports?.origin ?? {};
  const runsById = new Map([...runs, ...expired.map(({ run }) => run)].map((run) => [run.id, run]));
  const origin = {
    runs: [...runsById.values()].sort((a, b) => a.id - b.id),
    reports: [...reports, ...expired.flatMap(({ artifact }) => artifact ?? [])],
  };
  const value = show(counts.reduce(addCounts));
  return value && { ...value, origin, details: fromReports?.details && { ...fromReports.details, isPartial: true } };
}

/** Whether some evidence cannot be read again, and nothing has happened that would change the value. */
function publishedValueStands(published: Published, fresh: TracedValue | undefined, account: Account): boolean {
  const unavailable = unavailableRuns(published, account.evidence.runs);
  if (unavailable.some((run) => run.unavailable === 'running-again')) {
    // The end of the new attempt wakes the action. Until then, only a new failure elsewhere is worth showing.
    return !(fresh && countsFailures(fresh)) || countsFailures(published.badge);
  }
  return account.isUnchanged || (unavailable.length > 0 && !hasNewRun(published, fresh));
}

/** Each reads like `the artifact "api" of ci.yml: it has expired`. */
function describeLosses({ badge, account }: ChoiceInput): string[] {
  const lost = account.parts.filter(({ state }) => state === 'lost');
  const folders = badge.source === 'coverage' ? foldersWithoutCoverage(account.evidence) : [];
  return [
    ...lost.map((part) => `${describePart(part)}: ${part.why}`),
    ...folders.map((folder) => `the coverage of the folder "${folder}": ${NO_COVERAGE}`),
  ];
}

function adviceOn({ evidence }: Account): string {
  if (evidence.runs.length === 0) return 'Have it write its report, or leave it out with the badge\'s "reports".';
  if (evidence.runs.some(({ event }) => event === 'pull_request'))
    return 'Have the job upload its reports even when it fails.';
  return 'Have the job upload its reports even when it fails, or accept the run as it is with "run-id".';
}

/** Failed tests are always shown. Findings are, if what was read is already worse than the value that would be kept. */
function showsFailures(badge: PlannedBadge, partial: TracedValue, published: Published | undefined): boolean {
  if (countsFailures(partial)) return true;
  if (badge.source !== 'findings' || !published || partial.origin.reports.length === 0) return false;
  return describeChange(published.badge, { ...partial, source: badge.source })?.direction === 'worse';
}
