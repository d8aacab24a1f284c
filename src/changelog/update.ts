import { UserError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import type { Repository } from '../support/repository.js';
import { plural } from '../support/words.js';
import { documentedVersions } from './documented.js';
import { applyEdits, type Edit } from './edits.js';
import { type Entry, entriesOf } from './entries.js';
import { insertEntries, insertReleases, insertUnreleasedHeading, type NewRelease, removeReleased } from './fill.js';
import { formatProblem } from './format.js';
import type { History } from './history.js';
import { updateLinks } from './links.js';
import { type Outline, readOutline } from './outline.js';
import { unlistedEntries } from './pending.js';
import { nothingPending, promoteUnreleased, tagFor } from './promote.js';
import { changesIn, suggestVersion } from './suggest.js';
import { versionKey } from './versions.js';

export const INTRODUCTION = `# Changelog

The notable changes of each release, newest first. This file follows
[Keep a Changelog](https://keepachangelog.com/en/1.1.0/), and the versions follow
[Semantic Versioning](https://semver.org/spec/v2.0.0.html).
`;

export interface Project {
  history: History;
  repository?: Repository;
  manifestVersion?: string;
}

export interface Update {
  text: string;
  /** The versions that got a heading, highest first. */
  added: string[];
  /** Tagged versions that were left out for lack of entries. */
  skipped: string[];
  /** The entries that were written, under any heading. */
  entries: Entry[];
  suggestedVersion?: string;
}

/** A changelog in the middle of being edited. Each step sees the outline that the step before it left. */
export class Draft {
  outline: Outline;

  constructor(
    public text: string,
    private readonly eol: string,
    path: string,
  ) {
    this.outline = readOutline(text);
    const problem = formatProblem(this.outline);
    if (problem) {
      throw new UserError(
        problem.rule,
        `${path}:${problem.line}: ${problem.message} The file was left alone.`,
        'Mend it by hand, or replace all of it with --mode fresh --force.',
      );
    }
  }

  edit(step: (outline: Outline) => Edit[]): void {
    const edits = step(this.outline);
    if (edits.length === 0) return;
    this.text = applyEdits(this.outline.lines, edits, this.eol);
    this.outline = readOutline(this.text);
  }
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
    text: draft.text,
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
  return { ...pending, text: draft.text, added: [], skipped: [] };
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
  return { text: draft.text, added: [tag.version.version], skipped: [], entries: [], suggestedVersion };
}
