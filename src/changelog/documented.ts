import { decodeTextFile } from '../support/text-file.js';
import { type Markdown, readMarkdown } from './blocks.js';
import { firstVersion, leadingVersion, versionKey } from './versions.js';

/** Whether a changelog, in Keep a Changelog's format or another, has a part for the release that `tag` names. */
export function documentsRelease(bytes: Buffer, tag: string): boolean {
  const version = firstVersion(tag) ?? tag;
  return documentedVersions(readMarkdown(decodeTextFile(bytes).text)).has(versionKey(version));
}

/** The keys of the versions that headings name or, in a plain text, that lines start with. */
export function documentedVersions(markdown: Markdown): Set<string> {
  const headed = versionsInHeadings(markdown);
  return new Set((headed.length > 0 ? headed : versionsInPlainText(markdown)).map(versionKey));
}

function versionsInHeadings({ blocks }: Markdown): string[] {
  const versions: string[] = [];
  let releaseLevel = Number.POSITIVE_INFINITY;
  for (const heading of blocks) {
    if (heading.kind !== 'heading') continue;
    // Inside a release, "Upgrading to 2.0.0" only mentions a version.
    const isInside = heading.level > releaseLevel;
    const isUnreleased = /^\W*unreleased/i.test(heading.text);
    const version = isInside || isUnreleased ? leadingVersion(heading.text) : firstVersion(heading.text);
    if (version) versions.push(version);
    if (!isInside) releaseLevel = version || isUnreleased ? heading.level : Number.POSITIVE_INFINITY;
  }
  return versions;
}

function versionsInPlainText({ blocks, lines }: Markdown): string[] {
  return blocks
    .filter(({ kind }) => kind === 'prose' || kind === 'item')
    .flatMap(({ start, end }) => lines.slice(start, end))
    .flatMap((line) => leadingVersion(line) ?? []);
}
