import type { ReleaseQuery } from '../../config/config.js';
import { ownTags, type ProjectNames } from '../../support/own-tags.js';
import {
  compareTags,
  compareVersions,
  parseVersion,
  type Version,
  type VersionTag,
  versionTags,
} from '../../support/version.js';
import type { Git } from './git.js';

/** `git describe` weighs no more than this many tags, the first that it meets. */
const DESCRIBE_CANDIDATES = 10;

/** Stands in for the version of a tag that counts only because `match` admits it. */
const NO_VERSION: Version = { prefix: '', text: '', numbers: [], suffix: '', isStable: true };

export interface ReleaseSearch extends ReleaseQuery {
  /** With these, only the project's own tags count. */
  projectNames?: ProjectNames;
}

/** The release for a commit, or null if there is none. `git` must have the whole history, and every tag for `latest`. */
export async function findRelease(git: Git, tip: string, search: ReleaseSearch = {}): Promise<string | null> {
  const { pick = 'nearest' } = search;
  const [namesByCommit, times] = await Promise.all([
    reachableTags(git, tip),
    pick === 'latest' ? tagTimes(git) : new Map<string, number>(),
  ]);
  const tags = await eligibleTags([...new Set([...namesByCommit.flat(), ...times.keys()])], search);
  const tagsByName = new Map(tags.map((tag) => [tag.name, tag]));
  const tagsByCommit = namesByCommit
    .map((names) => names.flatMap((name) => tagsByName.get(name) ?? []))
    .filter((ofCommit) => ofCommit.length > 0);
  if (pick === 'highest') return highestOf(tagsByCommit.flat())?.name ?? null;

  const nearest = await nearestTag(git, tip, tagsByCommit);
  if (pick === 'nearest') return nearest?.name ?? null;
  const successors = tags.filter((tag) => maySupersede(tag, nearest, times));
  const elsewhere = await notBehind(git, nearest ? `refs/tags/${nearest.name}` : tip, successors);
  return (highestOf(elsewhere) ?? nearest)?.name ?? null;
}

/** The tags of each tagged commit that leads to `tip`, the newest commit first. */
async function reachableTags(git: Git, tip: string): Promise<string[][]> {
  // Spelt out, because a user's `log.*` settings would change the output.
  const flags = ['--no-show-signature', '--no-color', '--no-mailmap', '--decorate=short', '--decorate-refs=refs/tags/'];
  const lines = (await git.text(['log', ...flags, '--format=%D', tip, '--'])).split('\n').filter(Boolean);
  return lines.map((line) => line.split(', ').flatMap((entry) => /^tag: (.+)/.exec(entry)?.[1] ?? []));
}

/** When each tag was made, in seconds. A lightweight tag has only its commit's time. */
async function tagTimes(git: Git): Promise<Map<string, number>> {
  const listed = await git.text(['for-each-ref', '--format=%(refname:strip=2) %(creatordate:unix)', 'refs/tags']);
  return new Map([...listed.matchAll(/^(\S+) (\d+)$/gm)].map(([, name = '', seconds]) => [name, Number(seconds)]));
}

async function eligibleTags(names: string[], { match, projectNames }: ReleaseSearch): Promise<VersionTag[]> {
  if (match === undefined) return projectNames ? ownTags(versionTags(names), projectNames) : versionTags(names);
  const { default: picomatch } = await import('picomatch');
  // As in git, `*` also matches a slash.
  const matches = picomatch(match, { bash: true, dot: true });
  return names
    .filter((name) => matches(name) && /\d/.test(name))
    .map((name) => ({ name, version: parseVersion(name) ?? NO_VERSION }));
}

/** The tag with the fewest commits between it and `tip`. */
async function nearestTag(git: Git, tip: string, tagsByCommit: VersionTag[][]): Promise<VersionTag | undefined> {
  const candidates = tagsByCommit.slice(0, DESCRIBE_CANDIDATES).flatMap((tags) => mostExactOf(tags) ?? []);
  if (candidates.length < 2) return candidates[0];
  const matches = candidates.map(({ name }) => `--match=${name}`);
  const described = await git.text(['describe', '--tags', '--abbrev=0', ...matches, tip]);
  // For an annotated tag that was renamed, git prints the old name.
  return candidates.find(({ name }) => name === described) ?? candidates[0];
}

/** Whether `tag` is a higher stable release of the same package, and was tagged no earlier. */
function maySupersede(tag: VersionTag, nearest: VersionTag | undefined, times: Map<string, number>): boolean {
  if (!tag.version.isStable) return false;
  if (!nearest) return true;
  if (tag.version.prefix !== nearest.version.prefix) return false;
  if (compareVersions(tag.version, nearest.version) <= 0) return false;
  return (times.get(tag.name) ?? 0) >= (times.get(nearest.name) ?? 0);
}

/** Those of the tags that are on commits outside the history of `revision`. */
async function notBehind(git: Git, revision: string, tags: VersionTag[]): Promise<VersionTag[]> {
  if (tags.length === 0) return [];
  const listed = await git.text([
    'for-each-ref',
    `--no-merged=${revision}`,
    '--format=%(refname:strip=2)',
    'refs/tags',
  ]);
  const outside = new Set(listed.split('\n'));
  return tags.filter(({ name }) => outside.has(name));
}

function highestOf(tags: VersionTag[]): VersionTag | undefined {
  return tags.toSorted(compareTags).at(-1);
}

/** Of the tags on one commit: a full version says more than a moving `v2`, even if it is a pre-release. */
function mostExactOf(tags: VersionTag[]): VersionTag | undefined {
  const precision = ({ version }: VersionTag): number => Math.min(3, version.numbers.length);
  return tags.toSorted((a, b) => precision(a) - precision(b) || compareTags(a, b)).at(-1);
}
