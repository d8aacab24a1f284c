import { documentedVersions } from '../../reports/changelog/documented.js';
import { UsageError, UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { compareVersions, parseVersion, type Version, versionKey } from '../../support/version.js';
import { plural } from '../../support/words.js';
import type { Draft } from './draft.js';
import { type Entry, entriesOf } from './entries.js';
import { insertEntries, insertReleases, insertUnreleasedHeading, type NewRelease, removeReleased } from './fill.js';
import { isKeptByHand, listsChanges, pendingEntries, releaseEntries } from './hand-kept.js';
import type { History, Tag, TaggedRelease } from './history.js';
import { updateLinks } from './links.js';
import type { ChangelogOutline, Release } from './outline.js';
import { unlistedEntries } from './pending.js';
import { nothingPending, promoteUnreleased, tagFor } from './promote.js';
import { changesIn, suggestVersion } from './suggest.js';

export interface ChangelogProject {
  history: History;
  repository?: Repository;
  manifestVersion?: string;
  /** Treats a file that is kept by hand like any other. */
  addsEverything?: boolean;
}

export interface Update {
  /** The versions that got a heading, highest first. */
  added: string[];
  /** Tagged versions that were left out for lack of entries. */
  skipped: string[];
  /** The entries that were written, under any heading. */
  entries: Entry[];
  /** What a file that is kept by hand did not get. */
  withheld?: { versions: string[]; entries: number };
  /** Whether anything has changed since the latest tag. */
  hasChanges: boolean;
  suggestedVersion?: string;
}

/** Adds the tagged versions that the changelog lacks, then what is pending. */
export function fill(draft: Draft, project: ChangelogProject): Update {
  return addToFile(draft, project, missingReleases(draft.outline, project.history), true);
}

/** Adds only what is pending. */
export function fillUnreleased(draft: Draft, project: ChangelogProject): Update {
  return addToFile(draft, project, [], false);
}

function addToFile(draft: Draft, project: ChangelogProject, missing: TaggedRelease[], mendsLinks: boolean): Update {
  const { history, repository } = project;
  const before = draft.outline;
  const isHandKept = !project.addsEverything && isKeptByHand(before, history);
  const complete = missing.map((release): NewRelease => ({ ...release, entries: entriesOf(release.commits) }));
  const wanted = complete.filter(({ entries }) => entries.length > 0);
  const releases = isHandKept ? acceptedByHandKept(before, missing) : wanted;
  const released = releases.flatMap(({ entries }) => entries);

  draft.edit((outline) => removeReleased(outline, new Set(released.map(({ text }) => text))));
  const { entries: unlisted, ...outlook } = findPending(draft.outline, project);
  const pending = isHandKept ? pendingForHandKept(before, history, unlisted) : unlisted;
  if (!isHandKept || pending.length > 0) draft.edit(insertUnreleasedHeading);
  draft.edit((outline) => insertEntries(outline, pending));
  draft.edit((outline) => insertReleases(outline, releases));

  const oldNames = new Set(before.releases.map(({ name }) => name));
  const linked = draft.outline.releases.filter(({ name }) => (mendsLinks && !isHandKept) || !oldNames.has(name));
  if (linked.length > 0) draft.edit((outline) => updateLinks(outline, linked, history.releases, repository));

  const added = releases.map(({ version }) => version.text);
  const entries = [...pending, ...released];
  const skipped = complete.filter((release) => release.entries.length === 0).map(({ version }) => version.text);
  return { ...outlook, added, skipped, entries, withheld: withheldOf(wanted, unlisted, { added, entries }) };
}

/** What the commits gave, less what was written. */
function withheldOf(
  releases: NewRelease[],
  unlisted: Entry[],
  written: Pick<Update, 'added' | 'entries'>,
): Update['withheld'] {
  const offered = [...unlisted, ...releases.flatMap(({ entries }) => entries)];
  const entries = offered.length - written.entries.length;
  if (entries <= 0) return undefined;
  const versions = releases.map(({ version }) => version.text);
  return { versions: versions.filter((text) => !written.added.includes(text)), entries };
}

function pendingForHandKept(outline: ChangelogOutline, history: History, unlisted: Entry[]): Entry[] {
  const accepted = new Set(pendingEntries(outline, history.unreleased).map(({ text }) => text));
  return unlisted.filter(({ text }) => accepted.has(text));
}

/** The tags without a heading. A pre-release needs none once the file has a later stable version, which covers it. */
function missingReleases(outline: ChangelogOutline, { releases }: History): TaggedRelease[] {
  const documented = documentedVersions(outline);
  const stable = outline.releases.flatMap(({ version }) => (version?.isStable ? version : []));
  const isCovered = (version: Version): boolean =>
    !version.isStable && stable.some((other) => compareVersions(other, version) > 0);
  return releases.filter(({ version }) => !documented.has(versionKey(version)) && !isCovered(version));
}

function acceptedByHandKept(outline: ChangelogOutline, missing: TaggedRelease[]): NewRelease[] {
  return missing
    .map((release) => ({ ...release, entries: releaseEntries(outline, release) }))
    .filter(({ entries }) => entries.length > 0);
}

/** What has happened since the latest tag: `entries` are those that the changelog does not list yet. */
function findPending(
  outline: ChangelogOutline,
  project: ChangelogProject,
): Pick<Update, 'entries' | 'hasChanges' | 'suggestedVersion'> {
  const { history, manifestVersion } = project;
  const latestTag = history.releases[0]?.version;
  const all = entriesOf(history.unreleased);
  const changes = [...all, ...changesIn(outline.unreleased)];
  return {
    entries: unlistedEntries(outline, all, latestTag),
    hasChanges: changes.length > 0,
    suggestedVersion: suggestVersion(changes, latestTag, manifestVersion),
  };
}

export interface Promotion {
  /** By default the suggested version. */
  release?: string;
  date: string;
  /** Allows a version that is tagged already. */
  force?: boolean;
}

/** Makes a version of what Unreleased lists. */
export function promote(
  draft: Draft,
  project: ChangelogProject,
  { release, date, force }: Promotion,
  log: Log,
): Update {
  const { entries: unlisted, hasChanges, suggestedVersion } = findPending(draft.outline, project);
  const version = parseVersion(release ?? suggestedVersion ?? '');
  if (!listsChanges(draft.outline.unreleased) && !release) throw nothingPending();
  if (!version) {
    throw new UsageError('usage', 'No version can be suggested after a calendar version.', 'Name one with --release.');
  }
  const existing: Tag[] = project.history.releases;
  const tag = tagFor(version, existing);
  const isTagged = existing.includes(tag);

  const isHandKept = isKeptByHand(draft.outline, project.history);
  if (version.isStable && !isHandKept && listsChanges(draft.outline.unreleased)) {
    draft.edit((outline) => insertEntries(outline, candidateEntries(outline, project.history, version)));
  }
  draft.edit((outline) => promoteUnreleased(outline, tag, date));
  if (isTagged && !force) {
    throw new UserError(
      'version-exists',
      `The tag ${tag.name} already exists.`,
      'Name another version with --release, or add --force if Unreleased describes that tag.',
    );
  }
  if (!isTagged && unlisted.length > 0) {
    log.warn(
      `The changelog lacks ${plural(unlisted.length, 'change')} from the commits. --mode unreleased adds what is missing.`,
    );
  }
  const tags = isTagged ? existing : [tag, ...existing].sort((a, b) => compareVersions(b.version, a.version));
  const isNew = (own: Release): boolean => !own.version || compareVersions(own.version, version) === 0;
  const linked = draft.outline.releases.filter((own) => !isHandKept || isNew(own));
  draft.edit((outline) => updateLinks(outline, linked, tags, project.repository));
  return { added: [tag.version.text], skipped: [], entries: [], hasChanges, suggestedVersion };
}

/** What the pre-releases of `version` brought and Unreleased does not list: a stable version has all since the last one. */
function candidateEntries(outline: ChangelogOutline, { releases }: History, version: Version): Entry[] {
  const earlier = releases.filter((release) => compareVersions(release.version, version) < 0);
  const lastStable = earlier.findIndex((release) => release.version.isStable);
  const candidates = lastStable < 0 ? earlier : earlier.slice(0, lastStable);
  return unlistedEntries(outline, entriesOf(candidates.toReversed().flatMap(({ commits }) => commits)), version);
}
