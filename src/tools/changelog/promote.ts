import type { Block } from '../../reports/changelog/blocks.js';
import { documentedVersions } from '../../reports/changelog/documented.js';
import { UsageError, UserError } from '../../support/errors.js';
import { compareVersions, type Version, versionKey } from '../../support/version.js';
import { insertBlock, type LineEdit, removeBlock } from './edits.js';
import { releaseHeading } from './fill.js';
import { listsChanges } from './hand-kept.js';
import type { Tag } from './history.js';
import { type ChangelogOutline, highestVersion } from './outline.js';

/** The tag that `version` has or will get: spelt like the latest tag, or with a `v` if it is the first. */
export function tagFor(version: Version, tags: readonly Tag[]): Tag {
  if (version.prefix && tags[0]?.version.prefix !== version.prefix) {
    throw new UsageError(
      'usage',
      `"${version.prefix}" is not how this project's tags start.`,
      `Give --release the version alone: ${version.text}.`,
    );
  }
  const existing = tags.find((tag) => compareVersions(tag.version, version) === 0);
  if (existing) return existing;
  const [latest] = tags;
  if (!latest) return { name: `v${version.text}`, version };
  const beginning = latest.name.slice(0, -latest.version.text.length);
  const usesUnderscores = !latest.name.endsWith(latest.version.text);
  return { name: beginning + (usesUnderscores ? version.text.replaceAll('.', '_') : version.text), version };
}

export function nothingPending(): UserError {
  return new UserError(
    'nothing-pending',
    'Unreleased lists no changes, so there is nothing to promote.',
    'Add entries by hand, or from the commits with --mode unreleased.',
  );
}

/** Puts a version's heading between Unreleased and its entries, and drops the sections that were left empty. */
export function promoteUnreleased(outline: ChangelogOutline, tag: Tag, date: string): LineEdit[] {
  const { unreleased, lines } = outline;
  if (documentedVersions(outline).has(versionKey(tag.version))) {
    throw new UserError(
      'version-exists',
      `The changelog already has ${tag.version.text}.`,
      'Name another version with --release.',
    );
  }
  const highest = highestVersion(outline);
  if (highest && compareVersions(highest, tag.version) > 0) {
    throw new UserError(
      'version-too-low',
      `${tag.version.text} is lower than ${highest.text}, the changelog's newest version.`,
      'Name a higher version with --release.',
    );
  }
  if (!unreleased || !listsChanges(unreleased)) throw nothingPending();
  const unused = unreleased.sections.flatMap(({ heading, content }): Block[] => (content.length > 0 ? [] : [heading]));
  const { start } = unreleased.content.find((block) => !unused.includes(block)) ?? unreleased.heading;
  return [
    insertBlock(start, [releaseHeading(outline, tag, date)]),
    ...unused.map((heading) => removeBlock(lines, heading)),
  ];
}
