import { compareVersions, type Version } from '../../support/version.js';
import type { Entry } from './entries.js';
import { entryKey } from './entry-text.js';
import { type ChangelogOutline, itemsOf, type Release } from './outline.js';

/**
 * The entries that the file does not list yet. An entry still counts as listed after a person has moved it to another
 * section, or has reworded it and kept its issue number. So it does under a version that is not tagged yet.
 */
export function unlistedEntries(
  { releases }: ChangelogOutline,
  entries: readonly Entry[],
  latestTag?: Version,
): Entry[] {
  const listed = releases
    .filter(({ version }) => !version || !latestTag || compareVersions(version, latestTag) > 0)
    .flatMap(listedIn);
  const place = (section: string | undefined, key: string): string => `${section} ${key}`;
  const wanted = entries.map((entry) => ({ entry, key: entryKey(entry.text) }));

  const wantedPlaces = new Set(wanted.map(({ entry, key }) => place(entry.section, key)));
  const listedPlaces = new Set(listed.map(({ section, key }) => place(section, key)));
  const edited = listed.filter(({ section, key }) => !wantedPlaces.has(place(section, key)));
  const editedMarks = new Set(edited.flatMap(({ key }) => marksOf(key)));
  return wanted
    .filter(({ entry, key }) => !listedPlaces.has(place(entry.section, key)))
    .filter(({ key }) => !marksOf(key).some((mark) => editedMarks.has(mark)))
    .map(({ entry }) => entry);
}

function listedIn(release: Release): { section?: string; key: string }[] {
  const sectionOf = new Map(
    release.sections.flatMap((section) => itemsOf(section).map((item) => [item, section.name])),
  );
  return itemsOf(release).flatMap((item) =>
    item.texts.map((text) => ({ section: sectionOf.get(item), key: entryKey(text) })),
  );
}

/** What an edited entry is recognised by: its words, or an issue number. */
function marksOf(key: string): string[] {
  return [key, ...(key.match(/#\d+/g) ?? [])];
}
