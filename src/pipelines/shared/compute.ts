import type { Evidence } from '../../badges/evidence.js';
import type { PlannedBadge } from '../../badges/plan.js';
import type { Memo, Publication, Revision } from '../../badges/publication.js';
import { type ResolvedBadges, resolveBadges } from '../../badges/resolve.js';
import { withoutWithdrawn } from '../../badges/withdrawn.js';
import type { Config } from '../../config/config.js';
import { type OutputFiles, renderFiles } from '../../output/files.js';
import type { Site } from '../../output/site.js';
import type { Log } from '../../support/log.js';

/** What is settled before any evidence is looked at. */
export interface Setup {
  config: Config;
  plan: PlannedBadge[];
  site: Site;
  log: Log;
}

interface ComputeInput {
  evidence: Evidence;
  revision: Revision;
  previous: Publication | undefined;
  /** Someone else's `details.md` stands where ours would go. */
  isDetailsTaken?: boolean;
}

export interface ComputedBadges extends ResolvedBadges, OutputFiles {
  previous: Publication | undefined;
}

/** From evidence to the files of the output directory, in memory. The action and the CLI share this step. */
export async function computeBadges(setup: Setup, input: ComputeInput): Promise<ComputedBadges> {
  return renderBadges(setup, await findValues(setup, input), input);
}

export function findValues(
  { config, plan, log }: Setup,
  { evidence, revision, previous }: ComputeInput,
): Promise<ResolvedBadges> {
  for (const warning of config.warnings) log.warn(warning);
  const keepable = previous && withoutWithdrawn(previous.manifest, plan, evidence, config);
  return resolveBadges(plan, { evidence, revision, previous: keepable, log });
}

export async function renderBadges(
  { config, plan, site, log }: Setup,
  { badges, errors }: ResolvedBadges,
  { revision, previous, memo, isDetailsTaken }: Omit<ComputeInput, 'evidence'> & { memo?: Memo },
): Promise<ComputedBadges> {
  const output = await renderFiles({
    badges,
    plan,
    revision,
    previous,
    memo,
    isDetailsTaken,
    site,
    readme: config.readme,
    log,
  });
  return { ...output, badges, errors, previous };
}
