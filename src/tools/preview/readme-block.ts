import { basename, posix } from 'node:path';
import { asksForDetected, type ReadmeSettings } from '../../config/config.js';
import { publishedBlock } from '../../output/block/published-block.js';
import { markupOf } from '../../output/readme/find.js';
import { type ReadmeUpdate, updateReadme } from '../../output/readme/update.js';
import type { Site } from '../../output/site.js';
import type { LocalBadges } from '../../pipelines/build.js';
import { localPublication } from '../../pipelines/local/publication.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { type Log, SILENT } from '../../support/log.js';
import { decodeTextFile } from '../../support/text-file.js';

export interface ReadmeBlock {
  path: string;
  /** In the README's own markup. */
  source: string;
  /** The block in Markdown, and the file around it, which may define its links. */
  markdown: { block: string; file: string };
  /** Where its own images point. */
  site: Site;
  warnings: string[];
}

/** The block that `readme` would write after `build`, with `choices` over the configuration. */
export async function readmeBlock(folder: string, product: LocalBadges, choices: ReadmeSettings): Promise<ReadmeBlock> {
  const { config, plan, badges } = product;
  const { repository } = product.site;
  const settings = { ...config.readme, ...choices };
  const stored = await localPublication({ folder, config, repository });
  const names = [...stored.published('README.md'), ...badges].map(({ name }) => name);
  const shown = plan.filter(({ name }) => names.includes(name));
  const { published, isPublished } = publishedBlock(shown, [], stored.site, settings, product.manifest.files);

  const update = (log: Log, path?: string): Promise<ReadmeUpdate> =>
    updateReadme({
      tree: diskTree(folder),
      path,
      repository,
      fallbackTitle: basename(folder),
      published,
      use: stored.use,
      isPublished: (url) => isPublished(url) || stored.isPublished(url),
      settings,
      detect: !config.exists || asksForDetected(settings),
      log,
    });
  const warnings: string[] = [];
  const real = await update({ ...SILENT, warn: (message) => void warnings.push(message) });
  const isMarkdown = (markupOf(real.path) ?? 'markdown') === 'markdown';
  const { block, after } = isMarkdown ? real : await update(SILENT, posix.join(posix.dirname(real.path), 'README.md'));
  const markdown = { block, file: decodeTextFile(after).text };
  return { path: real.path, source: real.block, markdown, site: stored.site, warnings };
}
