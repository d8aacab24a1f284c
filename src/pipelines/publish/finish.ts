import type { Badge } from '../../badges/badge.js';
import { DETAILS_PATH } from '../../badges/publication.js';
import type { Skipped } from '../../badges/run.js';
import { brokenThresholds, thresholdError } from '../../badges/thresholds.js';
import { changedBadges } from '../../output/endpoint.js';
import { detailsUrl, renderedUrl } from '../../output/site.js';
import type { Absent, DetailsPlace } from '../../output/summary.js';
import type { UserError } from '../../support/errors.js';
import type { PublishContext } from './context.js';
import { type Delivery, uploadArtifact } from './deliver.js';
import { blockForNewReadme } from './push-readme.js';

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

/** Uploads the final badges, and puts together what all the attempts have done. */
export async function finish(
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

function detailsPlace(
  { site, repository, whyNoPush }: PublishContext,
  { computed, pushedFiles }: Delivery,
): DetailsPlace {
  const place = { repository, commit: computed.manifest.commit };
  if (site.baseUrl) return { ...place, url: detailsUrl(site, '') };
  const isPushed = pushedFiles && !whyNoPush && computed.files.has(DETAILS_PATH);
  return { ...place, url: isPushed ? renderedUrl(site, repository) : undefined };
}
