// A changelog that people write in their own words is made worse by raw commit subjects, so little is added to it.
import { compareVersions } from '../../support/version.js';
import { type Entry, entriesOf } from './entries.js';
import { entryKey } from './entry-text.js';
import type { Commit, History, TaggedRelease } from './history.js';
import { type ChangelogOutline, isEmpty, itemsOf, type Release } from './outline.js';

/** So many entries in people's own words show a habit, even if no commit has edited the file. */
const HABIT = 5;

/** Other headings for what is not released. */
const PENDING_HEADING =
  /^\W*(?:next|upcoming|master|main|head|dev|development|pending|in progress|tbd|v?next|[vx]\W?[xy])\b/i;
const PLACEHOLDER = /^\W*(?:none|nothing|no (?:\w+ )?changes|n\/a|tbd|your contribution here)\b.{0,20}$/i;

/** Whether most entries are no commit's subject, in a file that people have kept up. */
export function isKeptByHand({ releases }: ChangelogOutline, history: History): boolean {
  const listed = releases.flatMap(itemsOf).map(({ texts: [text = ''] }) => entryKey(text));
  const commits = [...history.releases.flatMap((release) => release.commits), ...history.unreleased];
  const wasEdited = commits.some(({ editsChangelog }) => editsChangelog);
  if (listed.length === 0) return wasEdited && releases.some((release) => !isEmpty(release));

  const fromCommits = new Set(entriesOf(commits, { withChores: true }).map(({ text }) => entryKey(text)));
  const ownCount = listed.filter((key) => !fromCommits.has(key)).length;
  if (ownCount * 2 <= listed.length) return false;
  return wasEdited || ownCount >= HABIT;
}

/** What a hand-kept file gets of a release that it lacks. */
export function releaseEntries(outline: ChangelogOutline, { version, commits }: TaggedRelease): Entry[] {
  if (!version.isStable || !usesSections(outline)) return [];
  const isOlderThanFile = outline.releases.every((own) => !own.version || compareVersions(own.version, version) > 0);
  if (isOlderThanFile) return [];
  const isListedAsUnreleased = listsChanges(outline.unreleased) && commits.some(({ editsChangelog }) => editsChangelog);
  return isListedAsUnreleased ? [] : declaredEntries(commits);
}

/** What a hand-kept file gets of the commits since the latest tag. Whoever last edited it has weighed the earlier ones. */
export function pendingEntries(outline: ChangelogOutline, commits: Commit[]): Entry[] {
  if (!usesSections(outline) || hasOwnPlaceForPending(outline)) return [];
  return declaredEntries(commits.slice(commits.findLastIndex(({ editsChangelog }) => editsChangelog) + 1));
}

/** Whether there is more under the heading than a line such as "None yet". */
export function listsChanges(release: Release | undefined): boolean {
  return release !== undefined && !isEmpty(release) && !release.content.every(isPlaceholderOrHeading);
}

function isPlaceholderOrHeading(block: Release['content'][number]): boolean {
  return block.kind === 'heading' || (block.kind === 'item' && PLACEHOLDER.test(block.texts[0] ?? ''));
}

/**
 * A subject with a type such as `feat:` was written to be listed, and any other for the project's developers. Where
 * those with a type are the exception, they would give a false picture of the whole.
 */
function declaredEntries(commits: Commit[]): Entry[] {
  const entries = entriesOf(commits);
  const declared = entries.filter(({ isDeclared }) => isDeclared);
  return declared.length * 2 >= entries.length ? declared : [];
}

/** Whether the newest release that lists anything has sections such as `### Fixed`, as ours would. */
function usesSections({ releases }: ChangelogOutline): boolean {
  return releases.find(listsChanges)?.sections.some(({ name }) => name) ?? true;
}

/** A heading such as "Next" or "2.0.0 - Unreleased", or a "None yet" that our entries would make false. */
function hasOwnPlaceForPending({ blocks, releases, unreleased, lines }: ChangelogOutline): boolean {
  if (unreleased) {
    return unreleased.content.some(
      ({ kind, start }) => kind !== 'heading' && PLACEHOLDER.test(lines[start]?.trim() ?? ''),
    );
  }
  const [first] = releases;
  if (!first) return false;
  const isUndated = !/\d{4}/.test(first.suffix) && releases.some(({ suffix }) => /\d{4}/.test(suffix));
  const above = blocks.filter(({ start }) => start < first.heading.start);
  return isUndated || above.some((block) => block.kind === 'heading' && PENDING_HEADING.test(block.text));
}
