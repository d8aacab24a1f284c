import { UserError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import type { Badge, TracedValue } from './badge.js';
import type { Evidence } from './evidence.js';
import { ageOf, lostEvidence, runsWithoutEvidence } from './keep.js';
import type { PlannedBadge } from './plan.js';
import type { Manifest, Revision } from './publication.js';
import { readBadge } from './read-badge.js';
import { colorAt } from './scale.js';

const DEFAULT_KEEP_DAYS = 30;

export interface ResolveInput {
  evidence: Evidence;
  revision: Revision;
  previous?: Manifest;
  log: Log;
}

export interface ResolvedBadges {
  badges: Badge[];
  /** What fails the run once all else has been delivered. */
  errors: UserError[];
}

const UNKNOWN: TracedValue = {
  message: 'unknown',
  color: 'lightgrey',
  origin: { runs: [], reports: [] },
  unknown: true,
};

/** Gives each planned badge its value: from the evidence, else as its `missing` setting says. */
export async function resolveBadges(plan: PlannedBadge[], input: ResolveInput): Promise<ResolvedBadges> {
  const badges: Badge[] = [];
  const errors = [...input.evidence.facts.values()].filter((facts) => facts instanceof UserError);
  for (const planned of plan) {
    const fresh = await readBadge(planned, input.evidence, input.log);
    const value = chooseValue(planned, fresh, input);
    if (!value) continue;
    badges.push(applySettings(planned, value));
    if (value.unknown && planned.settings.missing === 'fail') errors.push(missingEvidenceError(planned));
  }
  return { badges, errors };
}

/** The fresh value, the published one, or `unknown`. Undefined for a badge that does not appear yet. */
function chooseValue(
  planned: PlannedBadge,
  fresh: TracedValue | undefined,
  { evidence, revision, previous, log }: ResolveInput,
): TracedValue | undefined {
  const published = previous?.badges.find(({ name, source }) => name === planned.name && source === planned.source);
  if (!previous || !published) return fresh ?? (planned.always ? UNKNOWN : undefined);

  const lost = lostEvidence(published, fresh, evidence);
  if (fresh && !lost) {
    for (const { id, workflow } of runsWithoutEvidence(published, evidence)) {
      log.warn(
        `The badge "${planned.name}" now leaves out ${workflow}, because the evidence of its run ${id} is gone. Run that workflow again.`,
      );
    }
    return fresh;
  }

  const kept = ageOf(published, previous, revision);
  if (lost !== 'run') {
    const { missing = 'keep', keepDays = DEFAULT_KEEP_DAYS } = planned.settings;
    if (missing !== 'keep' || published.unknown) return UNKNOWN;
    if (kept.days > keepDays) return UNKNOWN;
    const errorIsFromOlderRun = published.isError && !lost;
    if (errorIsFromOlderRun) return UNKNOWN;
  }
  const { message, color, isError, quantity, measurement, origin } = published;
  const label = takesLabelFromEvidence(planned) ? published.label : undefined;
  return { message, color, isError, quantity, measurement, origin, kept, label };
}

function takesLabelFromEvidence({ source }: PlannedBadge): boolean {
  return source === 'json' || source === 'conformance';
}

function applySettings(planned: PlannedBadge, value: TracedValue): Badge {
  const { settings } = planned;
  return {
    name: planned.name,
    source: planned.source,
    label: settings.label ?? value.label ?? planned.label,
    link: planned.link,
    workflow: planned.workflow,
    message: value.message,
    color: colorOf(planned, value),
    isError: value.isError,
    quantity: value.quantity,
    measurement: value.measurement,
    labelColor: settings.labelColor,
    logo: settings.logo,
    logoColor: settings.logoColor,
    style: settings.style,
    cacheSeconds: settings.cacheSeconds,
    origin: value.origin,
    kept: value.kept,
    unknown: value.unknown,
  };
}

function colorOf({ settings }: PlannedBadge, value: TracedValue): string {
  // No setting may paint a badge without a value green.
  if (value.isError || value.unknown) return value.color;
  const fromScale = settings.colors && value.quantity && colorAt(settings.colors, value.quantity.value);
  return fromScale ?? settings.color ?? value.color;
}

function missingEvidenceError({ name }: PlannedBadge): UserError {
  return new UserError(
    'missing-evidence',
    `There is no evidence for the badge "${name}", which is set to "missing: fail".`,
    'Have the run upload its report, check the badge\'s "reports", or set "missing: keep".',
  );
}
