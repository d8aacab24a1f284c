import { DEFAULT_KEEP_DAYS } from '../config/config.js';
import { DAY_MS, isSameAttempt, type RunRecord } from '../support/run-record.js';
import { compareText } from '../support/words.js';
import type { Age, Badge, TracedValue } from './badge.js';
import type { PlannedBadge } from './plan.js';
import type { Revision } from './publication.js';
import type { Run } from './run.js';

export const UNKNOWN: TracedValue = {
  message: 'unknown',
  color: 'lightgrey',
  origin: { runs: [], reports: [] },
  unknown: true,
};

/** A badge as the previous publication has it. */
export interface Published {
  badge: Badge;
  revision: Revision;
  currentRevision: Revision;
}

/** The published value, marked with its age. */
export function keptValue(planned: PlannedBadge, published: Published): TracedValue {
  const { message, color, isError, quantity, measurement, origin, details, label, unknown } = published.badge;
  if (unknown) return UNKNOWN;
  const hasOwnLabel = planned.source === 'json' || planned.source === 'conformance';
  const kept = ageOf(published);
  return {
    message,
    color,
    isError,
    quantity,
    measurement,
    origin,
    details,
    kept,
    label: hasOwnLabel ? label : undefined,
  };
}

/** What the badge's `missing` setting makes of evidence that is missing. */
export function valueForMissing(planned: PlannedBadge, published: Published | undefined): TracedValue {
  const { missing = 'keep', keepDays = DEFAULT_KEEP_DAYS } = planned.settings;
  if (!published || missing !== 'keep') return UNKNOWN;
  // An invalid report says nothing of a later run.
  if (published.badge.isError) return UNKNOWN;
  return ageOf(published).days > keepDays ? UNKNOWN : keptValue(planned, published);
}

/** The runs behind a published value that can no longer be read: deleted, running again, or newer than our own. */
export function unavailableRuns({ badge }: Published, runs: Run[]): Run[] {
  return runs.filter(
    ({ unavailable, record }) => unavailable && badge.origin.runs.some(({ workflow }) => workflow === record.workflow),
  );
}

/** Whether a run has come since the publication, of a workflow that the published or the fresh value rests on. */
export function hasNewRun({ badge, revision, currentRevision }: Published, fresh: TracedValue | undefined): boolean {
  const workflows = [...badge.origin.runs, ...(fresh?.origin.runs ?? [])].map(({ workflow }) => workflow);
  const known = [...revision.runs, ...badge.origin.runs];
  return currentRevision.runs.some(
    (run) => workflows.includes(run.workflow) && !known.some((old) => isSameAttempt(old, run)),
  );
}

function ageOf({ badge, revision, currentRevision }: Published): Age {
  const { runs } = badge.origin;
  const since = badge.kept ? badge.kept.since : (latestTime(runs) ?? revision.time);
  const successors = currentRevision.runs.filter(({ workflow }) => runs.some((run) => run.workflow === workflow));
  const elapsed = Date.parse(latestTime(successors) ?? currentRevision.time ?? '') - Date.parse(since ?? '');
  return { days: elapsed > 0 ? Math.floor(elapsed / DAY_MS) : 0, since };
}

function latestTime(runs: RunRecord[]): string | undefined {
  return runs
    .map(({ time }) => time)
    .sort(compareText)
    .at(-1);
}
