import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ReleaseQuery } from '../../config/config.js';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { SYSTEM_CLOCK } from '../clock.js';
import type { Git } from './git.js';
import { findRelease } from './tags.js';

/** The release that a checkout stands on. A shallow one that holds none asks its origin, and is left as it is. */
export async function localRelease(
  git: Git,
  commit: string,
  query: ReleaseQuery,
  log: Log,
): Promise<string | null | undefined> {
  const [found, shallow] = await Promise.all([
    findRelease(git, commit, query),
    git.ask(['rev-parse', '--is-shallow-repository']),
  ]);
  if (found !== null || shallow !== 'true') return found;
  const remote = await releaseAtOrigin(git, commit, query);
  if (remote === undefined)
    log.warn('This clone is too shallow to show its release. Run "git fetch --unshallow --tags".');
  return remote;
}

async function releaseAtOrigin(git: Git, commit: string, query: ReleaseQuery): Promise<string | null | undefined> {
  const url = await git.ask(['remote', 'get-url', 'origin']);
  if (!url) return undefined;
  const { Clone } = await import('./clone.js');
  const temporary = await mkdtemp(join(tmpdir(), 'badge-publisher-'));
  try {
    const address = { url, credentials: [] };
    const clone = await Clone.create({
      address,
      holds: 'history',
      folder: temporary,
      clock: SYSTEM_CLOCK,
      attempts: 1,
    });
    const tip = await clone.fetch(commit);
    return tip === undefined ? undefined : await findRelease(clone.git, tip, query);
  } catch (error) {
    // The caller warns that the release cannot be known, and says how to fetch it.
    if (error instanceof UserError) return undefined;
    throw error;
  } finally {
    await rm(temporary, { recursive: true, force: true });
  }
}
