import { createHash } from 'node:crypto';
import { DEFAULT_KEEP_DAYS } from '../../config/config.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { isSameAttempt, type RunRecord } from '../../support/run-record.js';
import type { Badge } from '../badge.js';
import { type BadgeEvidence, isFromEarlierRun } from '../evidence.js';
import { isCounts, sizeOf } from '../measurement.js';
import type { PlannedBadge } from '../plan.js';
import { judgeAbsentPart, lose, retire } from './absent.js';
import { type Contribution, readContributions } from './contributions.js';
import { findGaps } from './gaps.js';
import { currentRunOf, type Part } from './part.js';
import { recordParts } from './record.js';
import { isShardBeside } from './shards.js';
import type { MeasuredSources } from './sources.js';
import { withoutSuccessors } from './successors.js';

export interface AccountInput {
  badge: PlannedBadge;
  evidence: BadgeEvidence;
  published: Badge | undefined;
  publishedRuns: RunRecord[];
  jobsWithOwnTests: Set<string>;
  sources: MeasuredSources;
}

/** Every part of a badge, and what has become of it. */
export interface Account {
  parts: Part[];
  /** The evidence of the current runs and of the carried parts. */
  evidence: BadgeEvidence;
  /** The carried parts whose artifacts have expired, and whose recorded counts serve. */
  countsOnly: Part[];
  /** No part is new, lost or retired, but some cannot be read again. The published value is then still the whole one. */
  isUnchanged: boolean;
}

/** Compares what the current runs gave a badge with what the previous publication had. */
export async function accountForParts(input: AccountInput): Promise<Account> {
  const { badge, evidence, published, sources } = input;
  const everyContribution = await readContributions(badge, evidence);
  const unrelated = outsidePaths(everyContribution, input);
  const contributions = everyContribution.filter((contribution) => !unrelated.includes(contribution));
  const current = contributions.filter(({ run }) => evidence.runs.some(({ record }) => record.id === run.id));
  const earlier = contributions.filter((contribution) => !current.includes(contribution));
  const present = await recordParts(current, input);

  const earlierOf = (part: Part): Contribution | undefined =>
    earlier.find(({ artifact, run }) => artifact === part.artifact && run.id === part.run.id);
  const publishedParts = (published?.parts ?? []).map((part) => withSources(part, earlierOf(part), sources));
  const absent = withoutSuccessors(publishedParts, present, sources).map((part) => judge(part, present, input));

  const carried = absent.filter(({ state }) => state === 'carried');
  const expired = carried.filter((part) => !earlierOf(part));
  const carriedFiles = new Set(carried.flatMap((part) => earlierOf(part)?.files ?? []));
  const usable = withoutFiles(evidence, [
    ...evidence.files.filter((file) => isFromEarlierRun(file, evidence) && !carriedFiles.has(file)),
    ...unrelated.flatMap(({ files }) => files),
  ]);

  const isUnchanged = expired.length > 0 && carried.length === absent.length && hasNoNews(present, input);
  if (isUnchanged) return { parts: [...present, ...absent], evidence: usable, countsOnly: [], isUnchanged };

  const countsOnly = expired.filter((part) => countsServe(part, input));
  const settled = absent.map((part) => {
    if (!expired.includes(part) || countsOnly.includes(part)) return part;
    return settleExpired(part, input);
  });
  const parts = [...present, ...settled, ...findGaps(present, settled, input)];
  return { parts, evidence: usable, countsOnly, isUnchanged };
}

/** The artifacts in which `paths` matches nothing. If that is all there ever was, they stay, so that the user is told. */
function outsidePaths(contributions: Contribution[], input: AccountInput): Contribution[] {
  const { badge, published } = input;
  if (!badge.settings.paths) return [];
  const outside = contributions.filter(({ measurement }) => measurement && sizeOf(measurement) === 0);
  const hadMatches =
    !haveSettingsChanged(input) && published?.parts?.some(({ measurement }) => sizeOf(measurement) > 0);
  return outside.length < contributions.length || hadMatches ? outside : [];
}

function withoutFiles(evidence: BadgeEvidence, files: CollectedFile[]): BadgeEvidence {
  const unwanted = new Set(files);
  return {
    ...evidence,
    files: evidence.files.filter((file) => !unwanted.has(file)),
    reports: evidence.reports.filter(({ file }) => !unwanted.has(file)),
  };
}

/** A hash of the settings that choose and count a badge's evidence. Its label and colours are not among them. */
export function settingsHashOf({ settings }: PlannedBadge): string {
  const { reports, paths, metric, merge, tool, minSeverity, query } = settings;
  const chosen = JSON.stringify({ reports, paths, metric, merge, tool, minSeverity, query });
  return createHash('sha256').update(chosen).digest('hex').slice(0, 12);
}

function haveSettingsChanged({ badge, published }: AccountInput): boolean {
  return published?.settingsHash !== undefined && published.settingsHash !== settingsHashOf(badge);
}

/** A part that was published without its sources gets them from its artifact, if that is still there. */
function withSources(part: Part, earlier: Contribution | undefined, sources: MeasuredSources): Part {
  if (part.sources || !earlier) return part;
  return {
    ...part,
    sources: sources.sampleOf(earlier.reports) ?? sources.sampleOf(sources.reportsOfArtifact(earlier)),
  };
}

function judge(part: Part, present: Part[], input: AccountInput): Part {
  const run = currentRunOf(part, input.evidence.runs);
  if (run?.isAccepted) return retire(part);
  const judged = judgeAbsentPart(part, {
    run,
    publishedRuns: input.publishedRuns,
    keepDays: input.badge.settings.keepDays ?? DEFAULT_KEEP_DAYS,
    hasUnmeasuredSources: () => input.sources.lookUp(part.sources).unmeasured > 0,
    isShard: () => isShardBeside(part, present, input.jobsWithOwnTests),
  });
  return judged.state === 'lost' && haveSettingsChanged(input) ? retire(judged) : judged;
}

function hasNoNews(present: Part[], input: AccountInput): boolean {
  const publishedParts = input.published?.parts ?? [];
  const wasPublished = ({ artifact, run }: Part): boolean =>
    publishedParts.some((old) => old.artifact === artifact && isSameAttempt(old.run, run));
  return present.every(wasPublished) && !haveSettingsChanged(input);
}

function countsServe(part: Part, input: AccountInput): boolean {
  if (!part.isSeparate || !isCounts(part.measurement) || haveSettingsChanged(input)) return false;
  // Adding the counts would count twice any file that another part has taken over.
  return part.measurement.kind !== 'coverage' || input.sources.lookUp(part.sources).measured === 0;
}

function settleExpired(part: Part, input: AccountInput): Part {
  if (haveSettingsChanged(input)) return retire(part);
  return lose(
    part,
    `it has expired or was deleted, and its counts from run ${part.run.id} cannot be added to the others`,
  );
}
