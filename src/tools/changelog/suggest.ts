import SemVer from 'semver/classes/semver.js';
import { compareVersions, isCalendarVersion, parseVersion, type Version } from '../../support/version.js';
import type { Entry } from './entries.js';
import { BREAKING_MARK } from './entry-text.js';
import { listsChanges } from './hand-kept.js';
import { isEmpty, itemsOf, type Release } from './outline.js';

/** As much of an entry as decides the next version. */
type Change = Partial<Pick<Entry, 'section' | 'breaking'>>;

/** What the file itself lists under a heading, written by hand or not. */
export function changesIn(release: Release | undefined): Change[] {
  if (!release || !listsChanges(release)) return [];
  const breaking = itemsOf(release).some(({ texts }) =>
    texts.some((text) => text.toUpperCase().startsWith(BREAKING_MARK)),
  );
  return [
    { breaking },
    ...release.sections.filter((section) => !isEmpty(section)).map(({ name }) => ({ section: name })),
  ];
}

const MINOR_SECTIONS: Change['section'][] = ['Added', 'Deprecated', 'Removed'];

const NO_RELEASE: Version = { prefix: '', text: '0.0.0', numbers: [0, 0, 0], suffix: '', isStable: true };

/** The next version by SemVer's rules, unless the manifest already names one. Undefined if there is nothing to release, and after a calendar version, whose successor no change decides. */
export function suggestVersion(
  changes: readonly Change[],
  latestTag?: Version,
  manifestVersion?: string,
): string | undefined {
  const declared = parseVersion(manifestVersion ?? '');
  const isDeclaredAhead = declared && compareVersions(declared, latestTag ?? NO_RELEASE) > 0;
  if (isDeclaredAhead) return declared.text;
  if (latestTag && isCalendarVersion(latestTag)) return undefined;
  const latest = toSemVer(latestTag ?? NO_RELEASE);
  if (changes.length === 0) return undefined;
  if (changes.some(({ breaking }) => breaking)) return latest.inc(latest.major > 0 ? 'major' : 'minor').version;
  return latest.inc(changes.some(({ section }) => MINOR_SECTIONS.includes(section)) ? 'minor' : 'patch').version;
}

/** Only as much of a version as decides the next one. */
function toSemVer({ numbers: [major = 0, minor = 0, patch = 0], isStable }: Version): SemVer {
  return new SemVer(`${major}.${minor}.${patch}${isStable ? '' : '-0'}`);
}
