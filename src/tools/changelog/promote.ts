import SemVer from 'semver/classes/semver.js';
import type { Block } from '../../reports/changelog/blocks.js';
import { documentedVersions } from '../../reports/changelog/documented.js';
import { versionKey } from '../../reports/changelog/versions.js';
import { UserError } from '../../support/errors.js';
import { type Edit, insertBlock, removeBlock } from './edits.js';
import { releaseHeading } from './fill.js';
import type { Tag } from './history.js';
import { highestVersion, isEmpty, type Outline } from './outline.js';

/** The tag that `version` has or will get: with a `v` unless the latest tag has none. */
export function tagFor(version: string, tags: readonly Tag[]): Tag {
  const prefix = tags[0]?.name.startsWith('v') === false ? '' : 'v';
  const tag = { name: prefix + version.replace(/^v/, ''), version: new SemVer(version) };
  return tags.find((existing) => existing.version.compare(tag.version) === 0) ?? tag;
}

export function nothingPending(): UserError {
  return new UserError(
    'nothing-pending',
    'Unreleased lists no changes, so there is nothing to promote.',
    'Add entries by hand, or from the commits with --mode unreleased.',
  );
}

/** Puts a version's heading between Unreleased and its entries, and drops the sections that were left empty. */
export function promoteUnreleased(outline: Outline, tag: Tag, date: string): Edit[] {
  const { unreleased, lines } = outline;
  if (documentedVersions(outline).has(versionKey(tag.name))) {
    throw new UserError(
      'version-exists',
      `The changelog already has ${tag.version}.`,
      'Name another version with --release.',
    );
  }
  const highest = highestVersion(outline);
  if (highest?.compare(tag.version) === 1) {
    throw new UserError(
      'version-too-low',
      `${tag.version} is lower than ${highest}, the changelog's newest version.`,
      'Name a higher version with --release.',
    );
  }
  if (!unreleased || isEmpty(unreleased)) throw nothingPending();
  const unused = unreleased.sections.flatMap(({ heading, content }): Block[] => (content.length > 0 ? [] : [heading]));
  const { start } = unreleased.content.find((block) => !unused.includes(block)) ?? unreleased.heading;
  return [insertBlock(start, [releaseHeading(tag, date)]), ...unused.map((heading) => removeBlock(lines, heading))];
}
