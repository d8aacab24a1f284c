import { DEFAULT_CONFIG } from '../../config/config.js';
import { ProblemsError } from '../../config/problem.js';
import { mayBeServed, type Site, siteFor } from '../../output/site.js';
import type { Platform } from '../../platform/platform.js';
import type { StepLog } from '../../support/log.js';
import type { PublishContext, PublishRequest } from '../publish/context.js';
import { whyOnlyShown } from '../publish/may-push.js';
import { describeRepository } from '../publish/prepare.js';
import { toRepository } from '../runs/context.js';
import { FLEET_PLAN } from './compute.js';

export interface FleetRequest extends PublishRequest {
  owners: string[];
  repositories: string[];
  includePrivate: 'false' | 'true' | 'publicly';
}

/** What the steps of delivery need. The configuration describes the repository's own badges, so it is not read. */
export async function prepareFleet(request: FleetRequest, platform: Platform, log: StepLog): Promise<PublishContext> {
  const { inputs, inputProblems, job } = request;
  if (inputProblems.length > 0) throw new ProblemsError('invalid-input', inputProblems);
  const details = await describeRepository(platform, job);
  const repository = toRepository(job, details);
  const site = siteFor(repository, inputs);

  const why = request.includePrivate === 'true' && whyPublic(site);
  if (why) {
    throw new ProblemsError('invalid-input', [
      `Input "include-private": Would show private repositories' names and figures to anyone, because ${why}. Publish where only their readers can look, or set it to "publicly".`,
    ]);
  }

  // Only the search for an earlier artifact needs the workflows, and with them "actions: read".
  const searchesArtifacts = !site.publishBranch && inputs.artifactName !== undefined;
  return {
    platform,
    log,
    inputs,
    job,
    repository,
    site,
    config: DEFAULT_CONFIG,
    plan: FLEET_PLAN,
    workflows: searchesArtifacts ? await platform.github.workflows() : [],
    currentSources: new Map(),
    policy: { repositoryId: details.id, branch: site.branch, events: DEFAULT_CONFIG.events },
    watch: { watched: [] },
    whyNoPush: whyOnlyShown(request),
  };
}

function whyPublic(site: Site): string | undefined {
  if (!site.repository?.isPrivate) return 'this repository is public';
  if (!mayBeServed(site)) return undefined;
  return site.baseUrl ? '"base-url" says that the files are served' : 'GitHub Pages serves the branch gh-pages';
}
