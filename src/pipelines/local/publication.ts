import { join } from 'node:path';
import type { PlannedBadge } from '../../badges/plan.js';
import type { Config } from '../../config/config.js';
import { showsGitHubsImage } from '../../output/block/published.js';
import { type PublishedBlock, publishedBlock } from '../../output/block/published-block.js';
import { readDirectory } from '../../output/delivery/directory.js';
import { findReadme } from '../../output/readme/find.js';
import { DEFAULT_PLACE, linksTo, type Site, type SiteSettings, siteFor } from '../../output/site.js';
import { siteProblems } from '../../output/site-problems.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { UsageError } from '../../support/errors.js';
import { type Log, SILENT } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { decodeTextFile } from '../../support/text-file.js';
import { readFetched } from './fetched.js';
import { localSetup } from './setup.js';

interface PublicationQuery {
  folder: string;
  config: Config;
  repository: Repository | undefined;
  overrides?: SiteSettings;
  /** The README's path, if the user named one. */
  readme?: string;
  log?: Log;
}

interface LocalPublication extends PublishedBlock {
  site: Site;
  /** What the README's ledger calls the workflow's use of the action. */
  use: string | undefined;
  /** Every badge that this configuration produces, given the evidence. */
  names: string[];
}

/** What the action would put in the block, as far as a checkout shows it. It uses no network. */
export async function localPublication({
  folder,
  config,
  repository,
  overrides = {},
  readme,
  log = SILENT,
}: PublicationQuery): Promise<LocalPublication> {
  const [problem] = siteProblems(overrides);
  if (problem) throw new UsageError('usage', `--${problem[0]}: ${problem[1]}`, 'Correct the flag and run again.');

  const setup = await localSetup(folder, config, repository, overrides);
  const isDeclared = Boolean(setup.site.publishBranch ?? setup.site.baseUrl);
  // With no word on where the badges go, it is where "commit-readme: true" would put them.
  const site =
    isDeclared || !setup.site.repository
      ? setup.site
      : siteFor(repository, { ...setup.settings, publishBranch: DEFAULT_PLACE });
  const fetched = await readFetched(folder, site);
  const stored = fetched ?? (await readDirectory(join(folder, site.outputDir, site.subfolder)));
  const storedNames = stored?.manifest.badges.map(({ name }) => name) ?? [];

  const { path, bytes } = await findReadme(diskTree(folder), readme);
  const shown = { path, text: bytes ? decodeTextFile(bytes).text : '' };
  const isPublishing = isDeclared || fetched !== undefined;
  const willHaveStatus = (workflow: string | undefined): boolean =>
    workflow !== undefined && setup.workflowsWithRuns.includes(workflow);
  const appears = ({ name, workflow, always }: PlannedBadge): boolean =>
    config.badges.has(name) ||
    storedNames.includes(name) ||
    (isPublishing && (always || (!fetched && willHaveStatus(workflow)))) ||
    // The action may have published it since the last fetch.
    (isDeclared && ['json', 'svg'].some((extension) => linksTo(shown, site, `${name}.${extension}`)));
  const badges = setup.plan.filter(appears);

  const needsFiles = (badge: PlannedBadge): boolean =>
    badge.source !== 'text' && !showsGitHubsImage(badge, config.readme);
  const waiting = badges.filter(needsFiles).map(({ name }) => name);
  if (!isPublishing && site.repository && waiting.length > 0) {
    log.warn(
      `No workflow publishes ${waiting.join(', ')} yet, so no image will show. Run "badge-publisher init" to add one.`,
    );
  }
  const isHosted = isPublishing || waiting.length > 0;
  return {
    ...publishedBlock(badges, storedNames, isHosted ? site : setup.site, config.readme, stored?.manifest.files),
    site,
    use: setup.use,
    names: setup.plan.map(({ name }) => name),
  };
}
