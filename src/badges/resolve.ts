import { UserError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import type { Badge, TracedValue } from './badge.js';
import { chooseValue } from './choose-value.js';
import type { Evidence } from './evidence.js';
import { fallBackOnLogs } from './logs/fallback.js';
import { accountForParts, settingsHashOf } from './parts/account.js';
import { type Part, stillCounts } from './parts/part.js';
import { jobsWithTestsOfTheirOwn } from './parts/shards.js';
import { MeasuredSources } from './parts/sources.js';
import type { PlannedBadge } from './plan.js';
import type { Manifest, Revision } from './publication.js';
import { evidenceFor } from './read-badge.js';
import { colorAt } from './scale.js';
import { agreeWithJobs, withFailedJobs } from './test-jobs.js';
import { describeUnjudged } from './thresholds.js';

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

/** Gives each planned badge its value: from the whole evidence, else as its `missing` setting says. */
export async function resolveBadges(plan: PlannedBadge[], input: ResolveInput): Promise<ResolvedBadges> {
  const badges: Badge[] = [];
  const sources = new MeasuredSources(input.evidence);
  for (const planned of plan) {
    const badge = await resolveBadge(planned, input, sources);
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

async function resolveBadge(
  badge: PlannedBadge,
  { evidence: allEvidence, revision, previous, log }: ResolveInput,
  sources: MeasuredSources,
): Promise<Badge | undefined> {
  const evidence = await evidenceFor(badge, allEvidence);
  const earlier = previous?.badges.find(({ name, source }) => name === badge.name && source === badge.source);
  const account = await accountForParts({
    badge,
    evidence,
    published: earlier,
    publishedRuns: previous?.runs ?? [],
    jobsWithOwnTests: jobsWithTestsOfTheirOwn(previous?.badges ?? []),
    sources,
  });
  const published = previous && earlier && { badge: earlier, revision: previous, currentRevision: revision };
  const withoutLogs = await chooseValue({ badge, account, published, log });
  const publishedBadges = previous?.badges ?? [];
  const fallback = fallBackOnLogs({ badge, account, withoutLogs, logs: allEvidence.logs, publishedBadges, log });
  const value = fallback?.value ?? withoutLogs;
  if (!value) return undefined;
  const logs = fallback?.parts.length ? { logs: fallback.parts } : undefined;
  // Once logs give the value, the retired parts have nothing more to say of it.
  const reportParts = value.origin.logs ? [] : account.parts;
  if (badge.source !== 'tests') return { ...withParts(badge, value, reportParts), ...logs };

  const { runs } = fallback ?? evidence;
  const parts = withFailedJobs(reportParts, runs);
  return { ...withParts(badge, agreeWithJobs(value, { badge, published: earlier, parts, runs }), parts), ...logs };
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
