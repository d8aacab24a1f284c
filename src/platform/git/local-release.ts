import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { compareVersions, parseVersion } from '../../support/version.js';
import { SYSTEM_CLOCK } from '../clock.js';
import { objectFormatOf } from './commit-tree.js';
import type { Git } from './git.js';
import { findRelease, type ReleaseSearch } from './tags.js';

/** The release for a checkout's commit. A shallow clone may lack the right tag, so it asks its origin, and is left as it is. */
export async function localRelease(
  git: Git,
  commit: string,
  search: ReleaseSearch,
  log: Log,
): Promise<string | null | undefined> {
  const isShallow = (await git.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
  if (!isShallow) return findRelease(git, commit, search);

  // Without the history, a tag that is out of reach may be an old one of this branch as well as a later one of another.
  const withinReach = search.pick === 'latest' ? { ...search, pick: 'nearest' as const } : search;
  const local = await findRelease(git, commit, withinReach);
  if (local && isFinal(local, search)) return local;

  const remote = await releaseAtOrigin(git, commit, search);
  if (local && !(remote && replaces(remote, local))) return local;
  if (remote === undefined) {
    log.warn('This clone is too shallow to show its release. Run "git fetch --unshallow --tags".');
  }
  return remote;
}

/** Whether more history could not change the tag that was found. */
function isFinal(tag: string, { pick = 'nearest', match, projectNames }: ReleaseSearch): boolean {
  if (pick !== 'nearest') return false;
  const mustBeOwn = projectNames !== undefined && match === undefined;
  return !mustBeOwn || parseVersion(tag)?.prefix === '';
}

/** The origin knows better, unless the local tag is a higher one that is not pushed yet. */
function replaces(remote: string, local: string): boolean {
  const [theirs, ours] = [parseVersion(remote), parseVersion(local)];
  if (!theirs || !ours) return false;
  return theirs.prefix !== ours.prefix || compareVersions(theirs, ours) >= 0;
}

async function releaseAtOrigin(git: Git, commit: string, search: ReleaseSearch): Promise<string | null | undefined> {
  const url = await git.ask(['remote', 'get-url', 'origin']);
  if (!url) return undefined;
  const { Clone } = await import('./clone.js');
  const temporary = await mkdtemp(join(tmpdir(), 'badge-publisher-'));
  try {
    const address = { url, credentials: [] };
    const clone = await Clone.create({
      address,
      holds: 'history',
      objectFormat: objectFormatOf(commit),
      folder: temporary,
      clock: SYSTEM_CLOCK,
      attempts: 1,
    });
    const tip = await clone.fetch(commit);
    return tip === undefined ? undefined : await findRelease(clone.git, tip, search);
  } catch (error) {
    // The caller warns that the release cannot be known, and says how to fetch it.
    if (error instanceof UserError) return undefined;
    throw error;
  } finally {
    await rm(temporary, { recursive: true, force: true });
  }
}
