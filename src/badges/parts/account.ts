import { DEFAULT_KEEP_DAYS } from '../../config/config.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { isSameAttempt } from '../../support/run-record.js';
import { type BadgeEvidence, isFromEarlierRun } from '../evidence.js';
import { isCounts, sizeOf } from '../measurement.js';
import { judgeAbsentPart, lose, retire } from './absent.js';
import { type AccountInput, haveSettingsChanged } from './account-input.js';
import { type Contribution, readContributions } from './contributions.js';
import { findGaps } from './gaps.js';
import { currentRunOf, type Part } from './part.js';
import { recordParts } from './record.js';
import { isShardBeside } from './shards.js';
import type { MeasuredSources } from './sources.js';
import { withoutSuccessors } from './successors.js';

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

/** The artifacts that were downloaded and feed the badge. */
interface Artifacts {
  current: Contribution[];
  /** Of earlier runs, for the parts that the current ones lack. */
  earlier: Contribution[];
  /** They measure only files outside the badge's `paths`, and are no parts of it. */
  unrelated: Contribution[];
}

/** Compares what the current runs gave a badge with what the previous publication had. */
export async function accountForParts(input: AccountInput): Promise<Account> {
  const artifacts = await sortArtifacts(input);
  const present = await recordParts(artifacts.current, input);
  const absent = judgeAbsentParts(present, artifacts, input);
  const carried = absent.filter(({ state }) => state === 'carried');
  const expired = carried.filter((part) => !earlierArtifactOf(part, artifacts));
  const evidence = usableEvidence(input.evidence, carried, artifacts);

  const isUnchanged = expired.length > 0 && carried.length === absent.length && hasNoNews(present, input);
  if (isUnchanged) return { parts: [...present, ...absent], evidence, countsOnly: [], isUnchanged };

  const countsOnly = expired.filter((part) => countsServe(part, input));
  const settled = absent.map((part) => {
    if (!expired.includes(part) || countsOnly.includes(part)) return part;
    return settleExpired(part, input);
  });
  const parts = [...present, ...settled, ...findGaps(present, settled, input)];
  return { parts, evidence, countsOnly, isUnchanged };
}

async function sortArtifacts(input: AccountInput): Promise<Artifacts> {
  const all = await readContributions(input.badge, input.evidence);
  const unrelated = outsidePaths(all, input);
  const currentRunIds = new Set(input.evidence.runs.map(({ record }) => record.id));
  const related = all.filter((contribution) => !unrelated.includes(contribution));
  return {
    current: related.filter(({ run }) => currentRunIds.has(run.id)),
    earlier: related.filter(({ run }) => !currentRunIds.has(run.id)),
    unrelated,
  };
}

/** The artifacts that measure no file within the badge's `paths`. */
function outsidePaths(contributions: Contribution[], input: AccountInput): Contribution[] {
  const { badge, published } = input;
  if (!badge.settings.paths) return [];
  const outside = contributions.filter(({ measurement }) => measurement && sizeOf(measurement) === 0);
  const matchesSomeArtifact = outside.length < contributions.length;
  if (matchesSomeArtifact) return outside;
  const matchedWhenPublished = published?.parts?.some(({ measurement }) => sizeOf(measurement) > 0);
  if (matchedWhenPublished && !haveSettingsChanged(input)) return outside;
  // A `paths` that has never matched a file may be misspelt. The source says so only if it is given the artifacts.
  return [];
}

/** The published parts that the current runs lack, each as carried, lost or retired. */
function judgeAbsentParts(present: Part[], artifacts: Artifacts, input: AccountInput): Part[] {
  const { published, sources } = input;
  const parts = (published?.parts ?? []).map((part) => withSources(part, earlierArtifactOf(part, artifacts), sources));
  return withoutSuccessors(parts, present, sources).map((part) => judge(part, present, input));
}

/** Undefined if the part's artifact has expired. */
function earlierArtifactOf(part: Part, { earlier }: Artifacts): Contribution | undefined {
  return earlier.find(({ artifact, run }) => artifact === part.artifact && run.id === part.run.id);
}

/** Leaves out the unrelated artifacts, and those of earlier runs whose parts are not carried. */
function usableEvidence(evidence: BadgeEvidence, carried: Part[], artifacts: Artifacts): BadgeEvidence {
  const carriedFiles = new Set(carried.flatMap((part) => earlierArtifactOf(part, artifacts)?.files ?? []));
  const outdated = evidence.files.filter((file) => isFromEarlierRun(file, evidence) && !carriedFiles.has(file));
  return withoutFiles(evidence, [...outdated, ...artifacts.unrelated.flatMap(({ files }) => files)]);
}

function withoutFiles(evidence: BadgeEvidence, files: CollectedFile[]): BadgeEvidence {
  const unwanted = new Set(files);
  return {
    ...evidence,
    files: evidence.files.filter((file) => !unwanted.has(file)),
    reports: evidence.reports.filter(({ file }) => !unwanted.has(file)),
  };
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
