import { createHash } from 'node:crypto';
import type { ReadmeSettings } from '../../config/config.js';
import { buildLocally, type LocalBadges, type LocalBuild } from '../../pipelines/build.js';
import { toUserError, UserError } from '../../support/errors.js';
import { SILENT } from '../../support/log.js';
import { remember } from '../../support/remember.js';
import { type ReadmeBlock, readmeBlock } from './readme-block.js';

export type PreviewProject = Omit<LocalBuild, 'log'>;

export interface PreviewProduct extends LocalBadges {
  /** The README's block with `choices` over the configuration, or what is wrong with the README. */
  block(choices: ReadmeSettings): Promise<ReadmeBlock | UserError>;
}

/** The project as one build found it. */
export interface Build {
  /** Absent if the build stopped; `problems` then says why. */
  product?: PreviewProduct;
  problems: UserError[];
  warnings: string[];
  /** Equal for two builds that look the same. */
  version: string;
}

/** Builds in memory. It never rejects: an error is something to show. */
export async function build(project: PreviewProject): Promise<Build> {
  const warnings: string[] = [];
  const log = { ...SILENT, warn: (message: string) => void warnings.push(message) };
  const result = await buildLocally({ ...project, log }).catch(toUserError);
  if (result instanceof UserError) return { problems: [result], warnings, version: digest([result, warnings]) };

  const blocks = new Map<string, Promise<ReadmeBlock | UserError>>();
  const product: PreviewProduct = {
    ...result,
    block: (choices) =>
      remember(blocks, JSON.stringify(choices), () => readmeBlock(project.folder, result, choices).catch(toUserError)),
  };
  const { errors, files, config } = product;
  const version = digest([...errors, warnings, config.readme, await product.block({}), ...files.values()]);
  return { product, problems: errors, warnings, version };
}

function digest(parts: readonly unknown[]): string {
  const hash = createHash('sha256');
  for (const part of parts) {
    hash.update(part instanceof Buffer ? part : JSON.stringify(part instanceof Error ? part.message : part));
  }
  return hash.digest('hex');
}
