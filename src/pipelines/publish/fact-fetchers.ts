import type { Facts } from '../../badges/evidence.js';
import type { BadgeSettings } from '../../config/config.js';
import { ApiError } from '../../platform/github/errors.js';
import { findChangelog } from '../../platform/workspace/changelog-file.js';
import { declarationFetcher, type FactFetchers } from '../shared/facts.js';
import { readProjectNames, releaseSearch } from '../shared/release-search.js';
import type { PublishContext } from './context.js';

export function factFetchers(context: PublishContext): FactFetchers {
  const { platform, site, repository } = context;
  const isDefaultBranch = site.branch === repository.defaultBranch;
  const projectNames = async (): Promise<string[]> =>
    readProjectNames(await platform.git.tip(site.branch), repository.slug);
  return {
    release: (settings) =>
      platform.git.release(site.branch, releaseSearch(settings, { isDefaultBranch, projectNames })),
    changelog: async () => (await findChangelog(await platform.git.tip(site.branch)))?.bytes,
    declaration: declarationFetcher(platform.fetchDeclaration),
    alerts: (settings) => fetchAlerts(context, settings),
  };
}

async function fetchAlerts({ platform, site }: PublishContext, settings: BadgeSettings): Promise<Facts['alerts']> {
  const kind = settings.of ?? 'code-scanning';
  try {
    return { severities: await platform.github.alertSeverities(kind, site.branch) };
  } catch (error) {
    // GitHub refuses the request if the feature is off or has never run. A missing permission has another code.
    if (!(error instanceof ApiError && error.code === 'github-refused')) throw error;
    return {
      problem: `There are no ${kind} alerts to count. ${error.message} Switch the feature on in the repository's settings.`,
    };
  }
}
