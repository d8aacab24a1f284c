import { documentedVersions } from '../../reports/changelog/documented.js';
import { UserError } from '../../support/errors.js';
import type { Log } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import { compareVersions, parseVersion, versionKey } from '../../support/version.js';
import { plural } from '../../support/words.js';
import type { Draft } from './draft.js';
import { type Entry, entriesOf } from './entries.js';
import { insertEntries, insertReleases, insertUnreleasedHeading, type NewRelease, removeReleased } from './fill.js';
import type { History, Tag } from './history.js';
import { updateLinks } from './links.js';
import type { Outline } from './outline.js';
import { unlistedEntries } from './pending.js';
import { nothingPending, promoteUnreleased, tagFor } from './promote.js';
import { changesIn, suggestVersion } from './suggest.js';

export interface Project {
  history: History;
  repository?: Repository;
  manifestVersion?: string;
}

export interface Update {
  /** The versions that got a heading, highest first. */
  added: string[];
  /** Tagged versions that were left out for lack of entries. */
  skipped: string[];
  /** The entries that were written, under any heading. */
  entries: Entry[];
  suggestedVersion?: string;
}

/** Adds the tagged versions that the changelog lacks, then what is pending. */
export function fill(draft: Draft, project: Project): Update {
  const { history, repository } = project;
  const documented = documentedVersions(draft.outline);
  const missing = history.releases
    .filter(({ version }) => !documented.has(versionKey(version)))
    .map((release): NewRelease => ({ ...release, entries: entriesOf(release.commits) }));
  const releases = missing.filter(({ entries }) => entries.length > 0);
  const released = releases.flatMap(({ entries }) => entries);

  draft.edit(insertUnreleasedHeading);
  draft.edit((outline) => removeReleased(outline, new Set(released.map(({ text }) => text))));
  const pending = findPending(draft.outline, project);
  draft.edit((outline) => insertEntries(outline, pending.entries));
  draft.edit((outline) => insertReleases(outline, releases));
  draft.edit((outline) => updateLinks(outline, outline.releases, history.releases, repository));
  return {
    ...pending,
    added: releases.map(({ version }) => version.text),
    skipped: missing.filter(({ entries }) => entries.length === 0).map(({ version }) => version.text),
    entries: [...pending.entries, ...released],
  };
}

/** Adds only what is pending. */
export function fillUnreleased(draft: Draft, project: Project): Update {
  const isNew = !draft.outline.unreleased;
  draft.edit(insertUnreleasedHeading);
  const pending = findPending(draft.outline, project);
  draft.edit((outline) => insertEntries(outline, pending.entries));
  if (isNew) {
    draft.edit((outline) =>
      updateLinks(outline, outline.releases.slice(0, 1), project.history.releases, project.repository),
    );
  }
  return { ...pending, added: [], skipped: [] };
}

/** What has happened since the latest tag: `entries` are those that the changelog does not list yet. */
function findPending(outline: Outline, project: Project): Pick<Update, 'entries' | 'suggestedVersion'> {
  const { history, manifestVersion } = project;
  const latestTag = history.releases[0]?.version;
  const all = entriesOf(history.unreleased);
  return {
    entries: unlistedEntries(outline, all, latestTag),
    suggestedVersion: suggestVersion([...all, ...changesIn(outline.unreleased)], latestTag, manifestVersion),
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
export function promote(draft: Draft, project: Project, { release, date, force }: Promotion, log: Log): Update {
  const { entries: unlisted, suggestedVersion } = findPending(draft.outline, project);
  const version = parseVersion(release ?? suggestedVersion ?? '');
  if (!version) throw nothingPending();
  const existing: Tag[] = project.history.releases;
  const tag = tagFor(version, existing);
  const isTagged = existing.includes(tag);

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
  draft.edit((outline) => updateLinks(outline, outline.releases, tags, project.repository));
  return { added: [tag.version.text], skipped: [], entries: [], suggestedVersion };
}
