import { join, relative, resolve } from 'node:path';
import { DETAILS_PATH } from '../badges/publication.js';
import { isForeignIn, readDirectory } from '../output/delivery/directory.js';
import { DEFAULT_PLACE } from '../output/site.js';
import { type Checkout, openCheckout } from '../platform/checkout.js';
import { findChangelog } from '../platform/workspace/changelog-file.js';
import { toPosixPath } from '../platform/workspace/files.js';
import type { Log } from '../support/log.js';
import { loadLocalConfig } from './local/config.js';
import { readProject } from './local/read-project.js';
import { localSetup } from './local/setup.js';
import { type ComputedBadges, computeBadges, type Setup } from './shared/compute.js';
import { declarationFetcher, fetchFacts } from './shared/facts.js';
import { readProjectNames, releaseSearch } from './shared/release-search.js';

export interface LocalBuild {
  folder: string;
  config?: string;
  reports?: string[];
  out?: string;
  log: Log;
}

export interface LocalBadges extends ComputedBadges, Omit<Setup, 'log'> {
  /** The output directory, which is also the previous publication. */
  out: string;
}

/** The action's job from local files and tags. Nothing is written. */
export async function buildLocally(
  request: LocalBuild,
  checkout: Checkout = openCheckout(request.folder, request.log),
): Promise<LocalBadges> {
  const { folder, log } = request;
  const out = resolve(request.out ?? join(folder, DEFAULT_PLACE));
  const [config, repository, head, previous] = await Promise.all([
    loadLocalConfig(folder, request.config),
    checkout.repository(),
    checkout.head(),
    readDirectory(out),
  ]);
  const setup = await localSetup(folder, config, repository, { outputDir: toPosixPath(relative(folder, out)) });

  const ownFiles = new Set(previous?.manifest.files.map((file) => join(out, file)));
  const read = await readProject(request, checkout, setup.plan, ownFiles);
  const facts = await fetchFacts(setup.plan, {
    release: async (settings) => {
      const projectNames = (): Promise<string[]> =>
        readProjectNames(checkout.tree, repository?.slug ?? toPosixPath(resolve(folder)));
      const isDefaultBranch = await checkout.isOnDefaultBranch();
      return checkout.release(releaseSearch(settings, { isDefaultBranch, projectNames }));
    },
    changelog: async () => (await findChangelog(checkout.tree))?.bytes,
    declaration: declarationFetcher(checkout.fetchDeclaration),
    // Only GitHub's API knows the alerts.
    alerts: async () => undefined,
  });

  const evidence = { runs: [], ...read, facts };
  const revision = { time: head?.time ?? null, commit: head?.commit ?? null, runs: [] };
  const input = { evidence, revision, previous, isDetailsTaken: await isForeignIn(out, DETAILS_PATH) };
  return { ...setup, ...(await computeBadges({ ...setup, log }, input)), out };
}
