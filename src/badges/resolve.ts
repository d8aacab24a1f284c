import { UserError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import type { Badge, TracedValue } from './badge.js';
import { chooseValue } from './choose-value.js';
import type { Evidence } from './evidence.js';
import { fallBackOnLogs } from './logs/fallback.js';
import { accountForParts } from './parts/account.js';
import { type AccountInput, settingsHashOf } from './parts/account-input.js';
import { type Part, stillCounts } from './parts/part.js';
import { jobsWithTestsOfTheirOwn } from './parts/shards.js';
import { MeasuredSources } from './parts/sources.js';
import type { PlannedBadge } from './plan.js';
import type { Manifest, Revision } from './publication.js';
import { evidenceFor } from './read-badge.js';
import { colorAt } from './scale.js';
import { SOURCES } from './sources/table.js';
import { describeUnjudged } from './thresholds.js';

interface ResolveInput {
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

/** What is worked out once, for all badges. */
type SharedInput = Pick<AccountInput, 'publishedRuns' | 'jobsWithOwnTests' | 'sources'>;

/** Gives each planned badge its value: from the whole evidence, else as its `missing` setting says. */
export async function resolveBadges(plan: PlannedBadge[], input: ResolveInput): Promise<ResolvedBadges> {
  const badges: Badge[] = [];
  const shared: SharedInput = {
    publishedRuns: input.previous?.runs ?? [],
    jobsWithOwnTests: jobsWithTestsOfTheirOwn(input.previous?.badges ?? []),
    sources: new MeasuredSources(input.evidence),
  };
  for (const planned of plan) {
    const badge = await resolveBadge(planned, input, shared);
    if (!badge) continue;
    badges.push(badge);
    const unjudged = describeUnjudged(planned, badge);
    if (unjudged) input.log.notice(unjudged);
  }
  return { badges, errors: errorsOf(plan, badges, input.evidence.facts) };
}

/** The facts that could not be fetched, and the badges that lack evidence and are set to fail for it. */
export function errorsOf(plan: PlannedBadge[], badges: Badge[], facts: Evidence['facts']): UserError[] {
  const unknown = new Set(badges.filter((badge) => badge.unknown).map(({ name }) => name));
  const failing = plan.filter(({ name, settings }) => settings.missing === 'fail' && unknown.has(name));
  return [...[...facts.values()].filter((fact) => fact instanceof UserError), ...failing.map(missingEvidenceError)];
}

async function resolveBadge(badge: PlannedBadge, input: ResolveInput, shared: SharedInput): Promise<Badge | undefined> {
  const { revision, previous, log } = input;
  const publishedBadges = previous?.badges ?? [];
  const earlier = publishedBadges.find(({ name, source }) => name === badge.name && source === badge.source);
  const published = previous && earlier && { badge: earlier, revision: previous, currentRevision: revision };

  const evidence = await evidenceFor(badge, input.evidence);
  const account = await accountForParts({ ...shared, badge, evidence, published: earlier });
  const withoutLogs = await chooseValue({ badge, account, published, log });
  const { logs } = input.evidence;
  const { value, parts, logParts, runs } = fallBackOnLogs({ badge, account, withoutLogs, logs, publishedBadges, log });
  if (!value) return undefined;

  const { checkAgainstJobs } = SOURCES[badge.source];
  const checked = checkAgainstJobs?.(value, { badge, published: earlier, parts, runs }) ?? { value, parts };
  const resolved = withParts(badge, checked.value, checked.parts);
  return logParts.length > 0 ? { ...resolved, logs: logParts } : resolved;
}

function withParts(planned: PlannedBadge, value: TracedValue, allParts: Part[]): Badge {
  const badge = applySettings(planned, value);
  // While no part gives anything, the retired ones still tell which jobs the badge is about.
  const parts = allParts.some(stillCounts) ? allParts.filter(({ state }) => state !== 'retired') : allParts;
  if (parts.length === 0 && value.origin.reports.length === 0) return badge;
  return { ...badge, parts, settingsHash: settingsHashOf(planned) };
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
    headline: value.headline,
    labelColor: settings.labelColor,
    logo: settings.logo,
    logoColor: settings.logoColor,
    style: settings.style,
    cacheSeconds: settings.cacheSeconds,
    origin: value.origin,
    details: value.details,
    kept: value.kept,
    unknown: value.unknown,
  };
}

function colorOf({ settings }: PlannedBadge, value: TracedValue): string {
  // No setting may paint a badge without a value green.
  if (value.isError || value.unknown || value.measurement?.kind === 'incomplete') return value.color;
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
