import { UserError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import type { Repository } from '../support/repository.js';
import { plural } from '../support/words.js';
import { documentedVersions } from './documented.js';
import type { Draft } from './draft.js';
import { type Entry, entriesOf } from './entries.js';
import { insertEntries, insertReleases, insertUnreleasedHeading, type NewRelease, removeReleased } from './fill.js';
import type { History } from './history.js';
import { updateLinks } from './links.js';
import { unlistedEntries } from './pending.js';
import { nothingPending, promoteUnreleased, tagFor } from './promote.js';
import { changesIn, suggestVersion } from './suggest.js';
import { versionKey } from './versions.js';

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
    .filter(({ name }) => !documented.has(versionKey(name)))
    .map((release): NewRelease => ({ ...release, entries: entriesOf(release.commits) }));
  const releases = missing.filter(({ entries }) => entries.length > 0);
  const released = releases.flatMap(({ entries }) => entries);

  draft.edit(insertUnreleasedHeading);
  draft.edit((outline) => removeReleased(outline, new Set(released.map(({ text }) => text))));
  const pending = addPending(draft, project);
  draft.edit((outline) => insertReleases(outline, releases));
  draft.edit((outline) => updateLinks(outline, outline.releases, history.releases, repository));
  return {
    ...pending,
    added: releases.map(({ version }) => version.version),
    skipped: missing.filter(({ entries }) => entries.length === 0).map(({ version }) => version.version),
    entries: [...pending.entries, ...released],
  };
}

/** Adds only what is pending. */
export function fillUnreleased(draft: Draft, project: Project): Update {
  const isNew = !draft.outline.unreleased;
  draft.edit(insertUnreleasedHeading);
  const pending = addPending(draft, project);
  if (isNew) {
    draft.edit((outline) =>
      updateLinks(outline, outline.releases.slice(0, 1), project.history.releases, project.repository),
    );
  }
  return { ...pending, added: [], skipped: [] };
}

function addPending(draft: Draft, { history, manifestVersion }: Project): Pick<Update, 'entries' | 'suggestedVersion'> {
  const latestTag = history.releases[0]?.version;
  const pending = entriesOf(history.unreleased);
  const entries = unlistedEntries(draft.outline, pending, latestTag);
  draft.edit((outline) => insertEntries(outline, entries));
  const changes = [...pending, ...changesIn(draft.outline.unreleased)];
  return { entries, suggestedVersion: suggestVersion(changes, latestTag, manifestVersion) };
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
  const { history, repository, manifestVersion } = project;
  const latestTag = history.releases[0]?.version;
  const pending = entriesOf(history.unreleased);
  const suggestedVersion = suggestVersion(
    [...pending, ...changesIn(draft.outline.unreleased)],
    latestTag,
    manifestVersion,
  );
  const version = release ?? suggestedVersion;
  if (!version) throw nothingPending();
  const tag = tagFor(version, history.releases);
  const unlisted = unlistedEntries(draft.outline, pending, latestTag);

  draft.edit((outline) => promoteUnreleased(outline, tag, date));
  const isTagged = history.releases.some((tagged) => tagged === tag);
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
  const tags = (isTagged ? history.releases : [tag, ...history.releases]).toSorted((a, b) =>
    b.version.compare(a.version),
  );
  draft.edit((outline) => updateLinks(outline, outline.releases, tags, repository));
  return { added: [tag.version.version], skipped: [], entries: [], suggestedVersion };
}
