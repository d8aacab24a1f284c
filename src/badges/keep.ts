import type { RunRecord } from '../support/run-record.js';
import { compareText } from '../support/words.js';
import type { Age, Badge, TracedValue } from './badge.js';
import type { Evidence } from './evidence.js';
import type { Revision } from './publication.js';
import type { Run } from './run.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * What has gone from under a published value while nothing newer has come: its run, or some of its reports.
 * Measuring again would put a figure from what is left in place of the whole one.
 */
export function lostEvidence(
  previous: Badge,
  fresh: TracedValue | undefined,
  evidence: Evidence,
): 'run' | 'reports' | undefined {
  const { runs, reports } = previous.origin;
  const current = currentRuns(previous, evidence);
  // The end of the new attempt wakes the action. Until then, the other workflows alone could hide its failure.
  if (current.some((run) => run.unavailable === 'running-again')) return 'run';
  const hasNewer = fresh?.origin.runs.some((record) => !runs.some((run) => isSameAttempt(run, record)));
  if (runs.length === 0 || current.length < runs.length || hasNewer) return undefined;
  if (current.some((run) => run.unavailable)) return 'run';
  const paths = new Set(evidence.files.map(({ path }) => path));
  return reports.every((path) => paths.has(path)) && runsWithoutEvidence(previous, evidence).length === 0
    ? undefined
    : 'reports';
}

/** The runs behind a published value that are still their workflows' newest, but have nothing left of what they gave. */
export function runsWithoutEvidence(previous: Badge, evidence: Evidence): RunRecord[] {
  const reports = new Set(previous.origin.reports);
  // Two workflows may upload under one name, so a path alone does not tell whose report is left.
  const holders = new Set(evidence.files.filter(({ path }) => reports.has(path)).map(({ run }) => run?.id));
  return currentRuns(previous, evidence)
    .filter(({ record, unavailable }) => unavailable || (reports.size > 0 && !holders.has(record.id)))
    .map(({ record }) => record);
}

function currentRuns({ origin }: Badge, evidence: Evidence): Run[] {
  return evidence.runs.filter(({ record }) => origin.runs.some((run) => isSameAttempt(run, record)));
}

function isSameAttempt(a: RunRecord, b: RunRecord): boolean {
  return a.id === b.id && a.attempt === b.attempt;
}

/** How old a published value is by now. `then` is the publication that holds it. */
export function ageOf(previous: Badge, then: Revision, now: Revision): Age {
  const { runs } = previous.origin;
  const since = previous.kept ? previous.kept.since : (latestTime(runs) ?? then.time);
  const successors = now.runs.filter(({ workflow }) => runs.some((run) => run.workflow === workflow));
  const elapsed = Date.parse(latestTime(successors) ?? now.time ?? '') - Date.parse(since ?? '');
  return { days: elapsed > 0 ? Math.floor(elapsed / DAY_MS) : 0, since };
}

function latestTime(runs: RunRecord[]): string | undefined {
  return runs
    .map(({ time }) => time)
    .sort(compareText)
    .at(-1);
}
