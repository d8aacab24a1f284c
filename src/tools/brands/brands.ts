import type { BrandBadge } from '../../output/brands/badges.js';
import type { FileEdit } from '../../pipelines/local/user-files.js';
import { readIfExists } from '../../platform/workspace/files.js';
import { isDirectory } from '../../platform/workspace/stat.js';
import { UsageError, UserError } from '../../support/errors.js';
import { plural } from '../../support/words.js';

/** The file at `path` with `lines` as its block `id`. It writes nothing. */
export async function planBrandBlock(path: string, id: string, lines: string[]): Promise<FileEdit> {
  const location = path || '.';
  if (isDirectory(location)) {
    throw new UsageError('usage', `${location} is a directory.`, 'Give --output a file, such as README.md.');
  }
  const { spliceBrandBlock } = await import('../../output/readme/brand-block.js');
  const before = await readIfExists(path);
  return { path, before, after: spliceBrandBlock(before, path, id, lines) };
}

/** Throws unless every badge answers with status 200. */
export async function verifyBadges(badges: BrandBadge[], onFetch: (badge: BrandBadge) => void): Promise<void> {
  const { unavailableBadges } = await import('../../output/brands/verify.js');
  const problems = await unavailableBadges(badges, onFetch);
  if (problems.length === 0) return;
  throw new UserError(
    'verification-failed',
    [`${problems.length} of ${plural(badges.length, 'badge')} could not be fetched:`, ...problems].join('\n  '),
    'Check the network and try again, or leave out --verify.',
  );
}
