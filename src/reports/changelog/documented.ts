import { decodeTextFile } from '../../support/text-file.js';
import { parseVersion, type Version, versionKey } from '../../support/version.js';
import { type Heading, type Markdown, readMarkdownBlocks } from './blocks.js';
import { firstVersion, leadingVersion, withoutLinkTargets } from './versions.js';

/** Whether a changelog, in Keep a Changelog's format or another, has a part for the release that `tag` names. */
export function documentsRelease(bytes: Buffer, tag: string): boolean {
  const version = parseVersion(tag);
  if (!version) return false;
  return documentedVersions(readMarkdownBlocks(decodeTextFile(bytes).text)).has(versionKey(version));
}

/** The keys of the versions that headings name or, in a plain text, that lines start with. */
export function documentedVersions(markdown: Markdown): Set<string> {
  const headed = versionHeadings(markdown).map(({ version }) => version);
  const versions =
    headed.length > 0 ? [...headed, ...versionsSharingHeadings(markdown)] : versionsInPlainText(markdown);
  return new Set(versions.map(versionKey));
}

/** The versions that follow another in one heading, as in `1.4.4, 1.3.9`. */
function versionsSharingHeadings(markdown: Markdown): Version[] {
  return versionHeadings(markdown)
    .flatMap(({ heading }) =>
      withoutLinkTargets(heading.text)
        .split(/,|&|\/| and /)
        .slice(1),
    )
    .flatMap((part) => leadingVersion(part) ?? []);
}

/** The headings that open a release, in any format. */
export function versionHeadings({ blocks }: Markdown): { heading: Heading; version: Version }[] {
  const headings = blocks.filter((block) => block.kind === 'heading');
  let releaseLevel = Number.POSITIVE_INFINITY;
  return headings.flatMap((heading) => {
    const isInside = heading.level > releaseLevel;
    const isUnreleased = /^\W*unreleased/i.test(heading.text);
    // "Upgrading to 2.0.0" inside a release only mentions a version, and so does the title "Widget 2.0 changelog".
    const mustLead = isInside || isUnreleased || (heading.level === 1 && /changelog/i.test(heading.text));
    const version = mustLead ? leadingVersion(heading.text) : firstVersion(heading.text);
    if (!isInside) releaseLevel = version || isUnreleased ? heading.level : Number.POSITIVE_INFINITY;
    return version ? [{ heading, version }] : [];
  });
}

function versionsInPlainText({ blocks, lines }: Markdown): Version[] {
  return blocks
    .filter(({ kind }) => kind === 'prose' || kind === 'item')
    .flatMap(({ start, end }) => lines.slice(start, end))
    .flatMap((line) => leadingVersion(line) ?? []);
}
