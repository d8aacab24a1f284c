import type { Badge } from '../badges/badge.js';
import type { Skipped } from '../badges/run.js';
import type { Absent } from '../output/summary.js';
import { noSuchBranch } from '../platform/git/reader.js';
import type { Platform } from '../platform/platform.js';
import type { UserError } from '../support/errors.js';
import type { StepLog } from '../support/log.js';
import { compute } from './publish/compute.js';
import type { PublishContext, PublishRequest } from './publish/context.js';
import { type Delivery, deliverPublication, prepareRetry, shouldRetry } from './publish/deliver.js';
import { finish, type PublishResult } from './publish/finish.js';
import { createGatherer } from './publish/gather.js';
import { preparePublishing } from './publish/prepare.js';
import { readPrevious } from './publish/previous.js';

/** The action's main job: makes the badges from GitHub's current state, and delivers them. */
export async function publish(request: PublishRequest, platform: Platform, log: StepLog): Promise<PublishResult> {
  const context = await log.group('Read the settings', () => preparePublishing(request, platform, log));
  const gather = createGatherer(context);
  const deliveries: Delivery[] = [];

  // If another run pushes first, it may have published newer runs than we have read. So a lost race starts over.
  for (;;) {
    const previous = await log.group('Read the previous publication', () => readPrevious(context));
    const gathered = await log.group('Gather the evidence', () => gather(previous.publication));
    const { skipped } = gathered;
    if ('isEmpty' in gathered) return nothingToPublish(context, skipped, previous.error);

    const computed = await log.group('Compute the badges', () => compute(context, gathered));
    const delivery = await log.group('Deliver the badges', () => deliverPublication(context, computed, previous));
    deliveries.push(delivery);
    if (!shouldRetry(deliveries)) {
      const result = await finish(context, deliveries, delivery, skipped);
      return { ...result, absent: absentBadges(context, computed.badges, computed.searched) };
    }

    await prepareRetry(context, deliveries);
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
