import type { Badge } from '../badges/badge.js';
import { DETAILS_PATH } from '../badges/publication.js';
import type { Skipped } from '../badges/run.js';
import { brokenThresholds, thresholdError } from '../badges/thresholds.js';
import { changedBadges } from '../output/endpoint.js';
import { detailsUrl, renderedUrl } from '../output/site.js';
import type { Absent, DetailsPlace } from '../output/summary.js';
import { noSuchBranch } from '../platform/git/remote.js';
import type { Platform } from '../platform/platform.js';
import { pauseAfterAttempt } from '../platform/retry.js';
import type { UserError } from '../support/errors.js';
import type { StepLog } from '../support/log.js';
import { compute } from './publish/compute.js';
import type { PublishContext, PublishRequest } from './publish/context.js';
import { type Delivery, deliver, shouldRetry, uploadArtifact } from './publish/deliver.js';
import { createGatherer } from './publish/gather.js';
import { prepare } from './publish/prepare.js';
import { readPrevious } from './publish/previous.js';
import { blockForNewReadme } from './publish/push-readme.js';

export interface PublishResult {
  badges: Badge[];
  /** The badges of the previous publication. */
  previous: Badge[];
  /** Whether a badge differs from the previous publication's, or there is none. */
  changed: boolean;
  skipped: Skipped[];
  /** What was delivered, or would have been. */
  notes: string[];
  /** What failed. Everything else was delivered all the same. */
  errors: UserError[];
  /** The usual badges for which nothing was found. */
  absent?: Absent;
  details?: DetailsPlace;
  directory?: string;
  artifactId?: number;
  block?: string;
  readmeCommit?: string;
  pullRequestUrl?: string;
}

/** The action's main job: makes the badges from GitHub's current state, and delivers them. */
export async function publish(request: PublishRequest, platform: Platform, log: StepLog): Promise<PublishResult> {
  const context = await log.group('Read the settings', () => prepare(request, platform, log));
  const gather = createGatherer(context);
  const deliveries: Delivery[] = [];

  // If another run pushes first, it may have published newer runs than we have read. So a lost race starts over.
  for (;;) {
    const previous = await log.group('Read the previous publication', () => readPrevious(context));
    const gathered = await log.group('Gather the evidence', () => gather(previous.publication));
    const { skipped } = gathered;
    if ('isEmpty' in gathered) return nothingToPublish(context, skipped, previous.error);

    const computed = await log.group('Compute the badges', () => compute(context, gathered));
    const delivery = await log.group('Deliver the badges', () => deliver(context, computed, previous));
    deliveries.push(delivery);
    if (!shouldRetry(deliveries)) {
      const result = await finish(context, deliveries, delivery, skipped);
      return { ...result, absent: absentBadges(context, computed.badges, computed.searched) };
    }

    log.info('The push did not go through. Starting again from the new tip.');
    await pauseAfterAttempt(deliveries.length, platform.clock);
    platform.git.forgetTips();
  }
}

async function nothingToPublish(
  { inputs, site, platform, log }: PublishContext,
  skipped: Skipped[],
  error: UserError | undefined,
): Promise<PublishResult> {
  // A misspelt branch has no runs either, and its user would wait for one for ever.
  if (inputs.branch && !(await platform.git.tip(site.branch)).commit) throw noSuchBranch(site.branch);
  log.notice(`No watched workflow has a trusted run with a verdict on ${site.branch} yet, so nothing was published.`);
  return { badges: [], previous: [], changed: false, skipped, notes: [], errors: error ? [error] : [] };
}

/** Uploads the final badges, and puts together what all the attempts have done. */
async function finish(
  context: PublishContext,
  deliveries: Delivery[],
  last: Delivery,
  skipped: Skipped[],
): Promise<PublishResult> {
  const { badges, errors } = last.computed;
  const upload = await context.log.group('Upload the artifact', () => uploadArtifact(context, last));
  // Once an attempt has pushed the files, the later attempts find our own publication as the previous one.
  const { previous } = (deliveries.find(({ pushedFiles }) => pushedFiles) ?? last).computed;
  const previousBadges = previous?.manifest.badges ?? [];
  const broken = thresholdError(brokenThresholds(context.plan, badges));
  const readmeNote = last.readmeWaits ? ['The README was left alone, because its images were not delivered.'] : [];
  return {
    badges,
    previous: previousBadges,
    changed: !previous || changedBadges(previousBadges, badges).length > 0,
    skipped,
    notes: [...new Set([...deliveries.flatMap(({ notes }) => notes), ...readmeNote, ...upload.notes])],
    errors: [...last.errors, ...upload.errors, ...errors, ...(broken ? [broken] : [])],
    details: detailsPlace(context, last),
    directory: last.directory,
    artifactId: upload.artifactId,
    block: last.readme?.update.block ?? blockForNewReadme(context, last.computed),
    readmeCommit: deliveries.findLast(({ readme }) => readme?.commit)?.readme?.commit,
    pullRequestUrl: last.readme?.pullRequestUrl,
  };
}

/** Every project has tests and coverage, so a user expects these two without asking. */
function absentBadges({ plan }: PublishContext, badges: Badge[], searched: string[]): Absent | undefined {
  // A badge that is unknown though it has parts had reports, and a warning names the one that it lacks.
  const wasFound = (source: string): boolean =>
    badges.some(
      (badge) => badge.source === source && (!badge.unknown || badge.parts?.some(({ state }) => state !== 'retired')),
    );
  const names = plan
    .filter(({ automatic, source }) => automatic && (source === 'tests' || source === 'coverage') && !wasFound(source))
    .map(({ name }) => name);
  return names.length > 0 ? { names, searched } : undefined;
}

function detailsPlace(
  { site, repository, whyNoPush }: PublishContext,
  { computed, pushedFiles }: Delivery,
): DetailsPlace {
  const place = { repository, commit: computed.manifest.commit };
  if (site.baseUrl) return { ...place, url: detailsUrl(site, '') };
  const isPushed = pushedFiles && !whyNoPush && computed.files.has(DETAILS_PATH);
  return { ...place, url: isPushed ? renderedUrl(site, repository) : undefined };
}
