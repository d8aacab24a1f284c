import type { Badge } from '../badges/badge.js';
import { resolveBadges } from '../badges/resolve.js';
import { type Review, reviewOf } from '../badges/review/review.js';
import { isReviewed } from '../badges/review/sides.js';
import type { ReviewPlace } from '../output/review/comment.js';
import { DEFAULT_PLACE, type Site } from '../output/site.js';
import { type Checkout, openCheckout } from '../platform/checkout.js';
import { readLocalChanges } from '../platform/git/local-changes.js';
import type { Log } from '../support/log.js';
import { NO_LOCAL_REPORT } from '../support/manual.js';
import { withRemarks } from '../support/remarks.js';
import { type Repository, urlAtCommit } from '../support/repository.js';
import { loadLocalConfig } from './local/config.js';
import { readFetched } from './local/fetched.js';
import { describeOutdated } from './local/outdated-reports.js';
import { readProject } from './local/read-project.js';
import { localSetup } from './local/setup.js';
import { unlessDamaged } from './shared/unless-damaged.js';

export interface LocalReviewRequest {
  folder: string;
  base?: string;
  config?: string;
  reports?: string[];
  log: Log;
}

/** The review of a working tree, from local reports. The published values stand for the base, as last fetched. */
export async function reviewLocally(
  request: LocalReviewRequest,
  checkout: Checkout = openCheckout(request.folder, request.log),
): Promise<{ review: Review; remarks: string[]; place: ReviewPlace }> {
  const { folder, log } = request;
  const [{ base, mergeBase, changes, prefix }, config, repository, head] = await Promise.all([
    readLocalChanges(folder, request.base),
    loadLocalConfig(folder, request.config),
    checkout.repository(),
    checkout.head(),
  ]);
  for (const warning of config.warnings) log.warn(warning);
  const { plan: wholePlan, site } = await localSetup(folder, config, repository);
  const plan = wholePlan.filter(isReviewed);

  const [now, { warnings }] = await withRemarks(log, async (log) => {
    const read = await readProject({ ...request, log, sourceFiles: true }, checkout, plan, new Set());
    if (read.reports.length === 0) log.warn(NO_LOCAL_REPORT);
    const evidence = { runs: [], ...read, facts: new Map() };
    const revision = { time: null, commit: null, runs: [] };
    return { evidence, badges: (await resolveBadges(plan, { evidence, revision, log })).badges };
  });
  // The published values are those of the whole repository.
  const published = prefix === '' ? await publishedBadges(folder, site, log) : [];
  const review = await reviewOf(plan, { now, published, changes }, config.review);

  const outdated = describeOutdated(folder, now.evidence, changes);
  for (const notice of outdated) log.notice(notice);
  // In a clone of one branch, git takes that one for the default branch.
  if (changes.length === 0) log.notice(`Nothing was added or changed since ${base}. Name another base with --base.`);

  const { files } = await checkout.listing();
  const fileUrl = (path: string): string | undefined => {
    const isCommitted = Boolean(files.get(path));
    return isCommitted ? blobUrl(repository, head?.commit, prefix + path) : undefined;
  };
  const place = { fileUrl, commit: head?.commit, baseCommit: mergeBase };
  return { review, remarks: [...warnings, ...outdated], place };
}

async function publishedBadges(folder: string, site: Site, log: Log): Promise<Badge[]> {
  const reading = readFetched(folder, { ...site, publishBranch: site.publishBranch ?? DEFAULT_PLACE });
  return (await unlessDamaged(reading, log))?.manifest.badges ?? [];
}

function blobUrl(repository: Repository | undefined, commit: string | undefined, path: string): string | undefined {
  if (repository?.host !== 'github' || !commit) return undefined;
  return urlAtCommit(repository, commit, path);
}
