// Picks the tags that get a heading in the changelog.
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import { namedTags, ownTags, type ProjectNames } from '../../support/own-tags.js';
import { compareTags, compareVersions, type VersionTag, versionTags } from '../../support/version.js';

export interface PlacedTag extends VersionTag {
  hash: string;
  /** The place of its commit in the history, where a commit comes after its ancestors. */
  position: number;
}

export interface TagOwner {
  projectNames: ProjectNames;
  /** Set for a folder below the repository's root: its name and that of its package. */
  packageNames?: string[];
}

/** Lowest version first. Of two tags for one version, `v1.0.0` beats `1.0.0`. `commits` are listed oldest first. */
export async function releaseTags(commits: { hash: string; tags: string[] }[], owner: TagOwner): Promise<PlacedTag[]> {
  const all = commits.flatMap(({ hash, tags }, position) =>
    versionTags(tags).map((tag) => ({ ...tag, hash, position })),
  );
  const fixed = withoutStrayNumbers(all).filter((tag) => !isMoving(tag, all));
  const sorted = (await tagsOf(owner, fixed)).sort(compareTags);
  return sorted.filter((tag, index) => {
    const next = sorted[index + 1];
    return !next || compareVersions(tag.version, next.version) !== 0;
  });
}

/** Tags that get no heading can mean that released work stands under Unreleased. */
export function warnOfOtherTags(tags: PlacedTag[], commits: { tags: string[] }[], allNames: string[], log: Log): void {
  const reachable = new Set(commits.flatMap((commit) => commit.tags));
  const latest = tags.at(-1)?.version;
  const numbered = [...reachable].findLast((name) => /\d/.test(name));
  if (!latest && numbered) {
    log.warn(`No tag is a version such as v1.2.0 or 2026.01.15, so the work in ${numbered} counts as unreleased.`);
  }
  const higher = versionTags(allNames.filter((name) => !reachable.has(name)))
    .filter(({ version }) => version.isStable && version.prefix === (latest?.prefix ?? ''))
    .filter(({ version }) => !latest || compareVersions(version, latest) > 0)
    .filter(({ version }) => version.numbers.length > 1)
    .sort(compareTags)
    .at(-1);
  if (higher) {
    log.warn(
      `${higher.name} is not in this branch's history. It gets no heading, and its work may count as unreleased.`,
    );
  }
}

async function tagsOf({ projectNames, packageNames = [] }: TagOwner, tags: PlacedTag[]): Promise<PlacedTag[]> {
  const ofPackage = namedTags(tags, packageNames);
  if (ofPackage.length > 0) return ofPackage;
  const own = await ownTags(tags, projectNames);
  if (own.length === tags.length) return requireOneSeries(own);

  // A project that went from `v1.0.0` to `widget-v1.1.0`, or the other way, has its releases under both names.
  const named = namedTags(tags, await projectNames()).filter((tag) => !own.includes(tag));
  return continues(own, named) || continues(named, own) ? [...own, ...named] : own;
}

/** Whether all of `later` came after all of `earlier`, with higher versions. */
function continues(earlier: PlacedTag[], later: PlacedTag[]): boolean {
  const [last, first] = [earlier.toSorted(compareTags).at(-1), later.toSorted(compareTags)[0]];
  if (!last || !first) return false;
  return last.position < first.position && compareVersions(last.version, first.version) < 0;
}

/** The versions of several packages would make nonsense in one list. A prefix that was only changed is fine. */
function requireOneSeries(tags: PlacedTag[]): PlacedTag[] {
  for (const [index, tag] of tags.entries()) {
    const before = tags[index - 1];
    if (!before || before.version.prefix === tag.version.prefix || continues([before], [tag])) continue;
    throw new UserError(
      'several-packages',
      `The tags are those of several packages, such as ${before.name} and ${tag.name}. Nothing was written.`,
      'Name the folder of one package: badge-publisher changelog DIR.',
    );
  }
  return tags;
}

/** Where most versions have dots, `v1` follows the releases and `v2234` counts builds. Neither is a release. */
function withoutStrayNumbers(tags: PlacedTag[]): PlacedTag[] {
  const dotted = tags.filter(({ version }) => version.numbers.length > 1);
  return dotted.length * 2 >= tags.length ? dotted : tags;
}

/** `v1.2` on the commit of `v1.2.3` follows the releases and is none itself. */
function isMoving({ version, hash }: PlacedTag, all: PlacedTag[]): boolean {
  return all.some(
    (other) =>
      other.hash === hash &&
      other.version.prefix === version.prefix &&
      other.version.text.startsWith(`${version.text}.`),
  );
}
