import type { PlannedBadge } from '../../badges/plan.js';
import type { Publication, Revision } from '../../badges/publication.js';
import { type Resolution, resolveBadges } from '../../badges/resolve.js';
import type { Evidence } from '../../badges/source.js';
import type { Config } from '../../config/config.js';
import { changedBadges } from '../../output/endpoint.js';
import { type Rendered, renderFiles } from '../../output/files.js';
import type { Site } from '../../output/site.js';
import type { Log } from '../../support/log.js';

/** What is settled before any evidence is looked at. */
export interface Setup {
  config: Config;
  plan: PlannedBadge[];
  site: Site;
  log: Log;
}

export interface ComputedBadges extends Resolution, Rendered {
  previous?: Publication;
  /** Whether a badge differs from the previous publication's, or there is none. */
  changed: boolean;
}

/** The middle that the action and the CLI share: from evidence to the files of the output directory. */
export async function produce(
  { config, plan, site, log }: Setup,
  evidence: Evidence,
  moment: Revision,
  previous: Publication | undefined,
): Promise<ComputedBadges> {
  for (const warning of config.warnings) log.warn(warning);
  const { badges, failures } = await resolveBadges(plan, { evidence, moment, previous: previous?.manifest, log });
  const rendered = await renderFiles({ badges, moment, previous, site, readme: config.readme, log });
  const changed = !previous || changedBadges(previous.manifest.badges, badges).length > 0;
  return { ...rendered, badges, failures, previous, changed };
}
