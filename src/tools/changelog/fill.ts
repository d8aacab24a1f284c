import { compareVersions } from '../../support/version.js';
import { insertBlock, insertLines, type LineEdit, removeBlock } from './edits.js';
import type { Entry } from './entries.js';
import { BREAKING_MARK } from './entry-text.js';
import type { Tag } from './history.js';
import {
  type ChangelogOutline,
  type ChangelogSection,
  endOf,
  headingName,
  itemsOf,
  type Release,
  UNRELEASED,
} from './outline.js';
import { SECTION_NAMES, type SectionName } from './sections.js';

export interface NewRelease extends Tag {
  date: string;
  entries: Entry[];
}

/** Spelt like the file's newest version: with or without brackets and a `v`. */
export function releaseHeading({ releases }: ChangelogOutline, { version }: Tag, date: string): string {
  const newest = releases.find((release) => release.version);
  const keepsV = newest !== undefined && /^v\d+\./.test(newest.name);
  const name = keepsV ? `v${version.text}` : headingName(version);
  const isBare = newest !== undefined && !newest.heading.text.startsWith('[');
  return isBare ? `## ${name} - ${date}` : `## [${name}] - ${date}`;
}

/** Adds the Unreleased heading above all versions, unless the file has one. */
export function insertUnreleasedHeading(outline: ChangelogOutline): LineEdit[] {
  if (outline.unreleased) return [];
  const introductionEnd = outline.blocks.findLast(({ kind }) => kind !== 'definition')?.end ?? 0;
  return [insertBlock(outline.releases[0]?.heading.start ?? introductionEnd, [`## [${UNRELEASED}]`])];
}

/** Puts each release above the first lower version. `releases` are listed highest first. */
export function insertReleases(outline: ChangelogOutline, releases: readonly NewRelease[]): LineEdit[] {
  const last = outline.releases.at(-1);
  const marker = bulletMarker(outline);
  return releases.map((release) => {
    const lower = outline.releases.find(({ version }) => version && compareVersions(version, release.version) < 0);
    const sections = bySection(release.entries).flatMap(([name, entries]) => [
      '',
      ...sectionLines(name, entries, marker),
    ]);
    const at = lower?.heading.start ?? (last ? endOf(last) : outline.lines.length);
    return insertBlock(at, [releaseHeading(outline, release, release.date), ...sections]);
  });
}

/** Takes out of Unreleased the bullets that an earlier run wrote, word for word, for what has been tagged since. */
export function removeReleased({ unreleased, lines }: ChangelogOutline, texts: ReadonlySet<string>): LineEdit[] {
  return (unreleased?.sections ?? []).flatMap((section) => {
    const released = itemsOf(section).filter(
      ({ start, end, texts: [text = ''] }) => end === start + 1 && texts.has(text),
    );
    if (released.length === 0) return [];
    const emptied = released.length === section.content.length;
    if (emptied) return [section.heading, ...released].map((block) => removeBlock(lines, block));
    return released.map(({ start, end }) => ({ start, end, lines: [] }));
  });
}

/** Adds entries to the sections of Unreleased, making the sections that it lacks. */
export function insertEntries(outline: ChangelogOutline, entries: readonly Entry[]): LineEdit[] {
  const { unreleased } = outline;
  if (!unreleased) return [];
  const marker = bulletMarker(outline);
  const [extensions, newSections]: [LineEdit[], LineEdit[]] = [[], []];
  for (const [name, added] of bySection(entries)) {
    const section = unreleased.sections.find((candidate) => candidate.name === name);
    if (section) extensions.push(...extendSection(section, added, marker));
    else newSections.push(insertBlock(placeOfSection(unreleased, name), sectionLines(name, added, marker)));
  }
  // Where both fall on one line, the bullets belong to the section above the new one.
  return [...extensions, ...newSections];
}

function placeOfSection(release: Release, name: SectionName): number {
  const later: (SectionName | undefined)[] = SECTION_NAMES.slice(SECTION_NAMES.indexOf(name));
  return release.sections.find((section) => later.includes(section.name))?.heading.start ?? endOf(release);
}

/** Breaking entries go above the first ordinary one, and the others at the end. */
function extendSection(section: ChangelogSection, entries: Entry[], fileMarker: string): LineEdit[] {
  const items = itemsOf(section).filter(({ marker }) => isBullet(marker));
  const last = items.at(-1);
  if (!last) return [insertBlock(endOf(section), bullets(entries, fileMarker))];
  const firstOrdinary = items.find(({ texts }) => !texts[0]?.startsWith(BREAKING_MARK));
  return [
    insertLines(
      firstOrdinary?.start ?? last.end,
      bullets(
        entries.filter(({ breaking }) => breaking),
        last.marker,
      ),
    ),
    insertLines(
      last.end,
      bullets(
        entries.filter(({ breaking }) => !breaking),
        last.marker,
      ),
    ),
  ];
}

function bySection(entries: readonly Entry[]): [SectionName, Entry[]][] {
  return SECTION_NAMES.map((name): [SectionName, Entry[]] => [
    name,
    entries.filter(({ section }) => section === name),
  ]).filter(([, members]) => members.length > 0);
}

function sectionLines(name: SectionName, entries: Entry[], marker: string): string[] {
  return [`### ${name}`, '', ...bullets(entries, marker)];
}

function bullets(entries: Entry[], marker: string): string[] {
  return entries.map(({ text }) => `${marker} ${text}`);
}

function bulletMarker({ releases }: ChangelogOutline): string {
  return releases.flatMap(itemsOf).find(({ marker }) => isBullet(marker))?.marker ?? '-';
}

function isBullet(marker: string): boolean {
  return '-*+'.includes(marker);
}
