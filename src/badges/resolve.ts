import { UserError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import type { RunRecord } from '../support/run-record.js';
import type { Badge } from './badge.js';
import { ageOf, lostEvidence, lostRuns } from './keep.js';
import type { PlannedBadge } from './plan.js';
import type { Manifest, Revision } from './publication.js';
import { type Measured, measure } from './read-badge.js';
import { colorAt } from './scale.js';
import type { Evidence } from './source.js';

const DEFAULT_KEEP_DAYS = 30;

export interface Situation {
  evidence: Evidence;
  moment: Revision;
  previous?: Manifest;
  log: Log;
}

export interface Resolution {
  badges: Badge[];
  /** What fails the run once all else has been delivered. */
  failures: UserError[];
}

type Value = Measured & Pick<Badge, 'kept' | 'unknown'>;

const UNKNOWN: Value = { message: 'unknown', color: 'lightgrey', origin: { runs: [], reports: [] }, unknown: true };

/** Gives each planned badge its value: from the evidence, else as its `missing` setting says. */
export async function resolveBadges(plan: PlannedBadge[], situation: Situation): Promise<Resolution> {
  const badges: Badge[] = [];
  const failures: UserError[] = [];
  for (const planned of plan) {
    const fresh = await measure(planned, situation.evidence, situation.log).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      failures.push(error);
      return undefined;
    });
    const value = decide(planned, fresh, situation);
    if (value) badges.push(dress(planned, value));
    if (value?.unknown && planned.settings.missing === 'fail') failures.push(missingEvidence(planned));
  }
  return { badges, failures: [...new Set(failures)] };
}

function decide(
  planned: PlannedBadge,
  fresh: Measured | undefined,
  { evidence, moment, previous, log }: Situation,
): Value | undefined {
  const earlier = previous?.badges.find(({ name, source }) => name === planned.name && source === planned.source);
  if (!previous || !earlier) return fresh ?? (planned.always ? UNKNOWN : undefined);

  const lost = lostEvidence(earlier, fresh, evidence);
  if (fresh && !lost) {
    for (const run of lostRuns(earlier, evidence)) log.warn(leftOut(planned, run));
    return fresh;
  }
  const { missing = 'keep', keepDays = DEFAULT_KEEP_DAYS } = planned.settings;
  const kept = ageOf(earlier, previous, moment);
  const mayKeep = missing === 'keep' && kept.days <= keepDays && !earlier.unknown;
  // An error is kept only for the very run that had it: a later run without the report says nothing of it.
  if (lost !== 'run' && !(mayKeep && (lost || !earlier.isError))) return UNKNOWN;
  const { message, color, isError, quantity, origin, label } = earlier;
  return { message, color, isError, quantity, origin, kept, label: labelsItself(planned) ? label : undefined };
}

function labelsItself({ source }: PlannedBadge): boolean {
  return source === 'json' || source === 'conformance';
}

function dress({ name, source, label, link, workflow, settings }: PlannedBadge, value: Value): Badge {
  const { labelColor, logo, logoColor, style, cacheSeconds } = settings;
  const { message, isError, quantity, origin, kept, unknown } = value;
  const scaled = settings.colors && quantity && colorAt(settings.colors, quantity.value);
  const color = isError || unknown ? value.color : (scaled ?? settings.color ?? value.color);
  return {
    ...{ name, source, label: settings.label ?? value.label ?? label, link, workflow },
    ...{ message, color, isError, quantity },
    ...{ labelColor, logo, logoColor, style, cacheSeconds },
    ...{ origin, kept, unknown },
  };
}

function leftOut({ name }: PlannedBadge, { id, workflow }: RunRecord): string {
  return `The badge "${name}" now leaves out ${workflow}, because the evidence of its run ${id} is gone. Run that workflow again.`;
}

function missingEvidence({ name }: PlannedBadge): UserError {
  return new UserError(
    'missing-evidence',
    `There is no evidence for the badge "${name}", which is set to "missing: fail".`,
    'Have the run upload its report, check the badge\'s "reports", or set "missing: keep".',
  );
}
