import type { ReleaseQuery } from '../../config/config.js';
import { compareTags, compareTagsOfOneCommit, parseVersion } from '../../support/version.js';
import type { Git } from './git.js';

/** The version tag that a commit stands on, or null if there is none. `git` must have the whole history. */
export async function findRelease(git: Git, tip: string, { match, pick }: ReleaseQuery = {}): Promise<string | null> {
  const commits = await reachableTags(git, tip);
  const isVersion = await versionTest(match);
  const tags = [...commits.keys()];
  const versions = tags.filter(isVersion);
  if (pick === 'highest' || versions.length < 2) return versions.sort(compareTags).at(-1) ?? null;

  // Either list says the same; the shorter one keeps the command line short.
  const others = tags.filter((tag) => !isVersion(tag));
  const filter =
    others.length < versions.length ? others.map((tag) => `--exclude=${tag}`) : versions.map((tag) => `--match=${tag}`);
  const nearest = await git.text(['describe', '--tags', '--abbrev=0', ...filter, tip]);
  const onSameCommit = versions.filter((tag) => commits.get(tag) === commits.get(nearest));
  return onSameCommit.sort(compareTagsOfOneCommit).at(-1) ?? nearest;
}

/** Tag to commit. */
async function reachableTags(git: Git, tip: string): Promise<Map<string, string>> {
  const format = '%(refname:strip=2) %(if)%(*objectname)%(then)%(*objectname)%(else)%(objectname)%(end)';
  const listed = await git.text(['for-each-ref', `--merged=${tip}`, `--format=${format}`, 'refs/tags']);
  return new Map(
    listed
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(' ') as [string, string]),
  );
}

async function versionTest(match: string | undefined): Promise<(tag: string) => boolean> {
  if (match === undefined) return (tag) => parseVersion(tag) !== undefined;
  const { default: picomatch } = await import('picomatch');
  // As in git, `*` also matches a slash.
  const matches = picomatch(match, { bash: true, dot: true });
  return (tag) => matches(tag) && /\d/.test(tag);
}
