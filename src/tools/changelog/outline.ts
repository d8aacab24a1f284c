import {
  type Block,
  type Heading,
  type Item,
  type LinkDefinition,
  type Markdown,
  readMarkdownBlocks,
} from '../../reports/changelog/blocks.js';
import { compareVersions, parseVersion, type Version } from '../../support/version.js';
import { type SectionName, sectionNamed } from './sections.js';

export const UNRELEASED = 'Unreleased';

/** A heading and what stands under it. */
interface Part {
  heading: Heading;
  /** Without comments and link definitions. */
  content: Block[];
}

export interface ChangelogSection extends Part {
  /** Undefined for a heading that Keep a Changelog does not have. */
  name?: SectionName;
}

/** A `##` heading that names a version or Unreleased. Its content includes that of its sections. */
export interface Release extends Part {
  /** As written: `1.2.0`, `v1.2` or `Unreleased`. */
  name: string;
  /** Undefined for Unreleased. */
  version?: Version;
  /** The label of the link definition that the heading refers to, if it is in brackets. */
  label?: string;
  /** What follows the name and its link. */
  suffix: string;
  sections: ChangelogSection[];
}

export interface ChangelogOutline extends Markdown {
  /** In the file's order. */
  releases: Release[];
  unreleased?: Release;
  definitions: LinkDefinition[];
}

export function readOutline(text: string): ChangelogOutline {
  const markdown = readMarkdownBlocks(text);
  const content = markdown.blocks.filter(({ kind }) => kind !== 'comment' && kind !== 'definition');
  const releases = partsAt(2, content).flatMap((part) => toRelease(part) ?? []);
  return {
    ...markdown,
    releases,
    unreleased: releases.find(({ version }) => !version),
    definitions: markdown.blocks.filter((block) => block.kind === 'definition'),
  };
}

/** A version as a heading names it. A lone number needs its `v` to be read as a version again. */
export function headingName({ text, numbers }: Version): string {
  return numbers.length === 1 ? `v${text}` : text;
}

/** The line after a part's last content. */
export function endOf({ heading, content }: Part): number {
  return (content.at(-1) ?? heading).end;
}

/** Whether there is nothing under the heading but other headings. */
export function isEmpty({ content }: Part): boolean {
  return content.every(({ kind }) => kind === 'heading');
}

export function itemsOf({ content }: Part): Item[] {
  return content.filter((block) => block.kind === 'item');
}

/** The highest version that has a heading. */
export function highestVersion({ releases }: ChangelogOutline): Version | undefined {
  return releases
    .flatMap(({ version }) => version ?? [])
    .sort(compareVersions)
    .at(-1);
}

function partsAt(level: number, blocks: Block[]): Part[] {
  const parts: Part[] = [];
  let open: Part | undefined;
  for (const block of blocks) {
    if (block.kind !== 'heading' || block.level > level) open?.content.push(block);
    else {
      open = block.level === level ? { heading: block, content: [] } : undefined;
      if (open) parts.push(open);
    }
  }
  return parts;
}

const RELEASE_HEADING =
  /^(?<bracket>\[)?(?<name>unreleased|(?:v\.?\d|\d+\.\d)[\w.+-]*)(?:\](?:(?<url>\([^()]*\))|\[(?<label>[^\]]*)\])?)?(?<suffix>.*)$/is;

function toRelease(part: Part): Release | undefined {
  const { bracket, name, url, label, suffix = '' } = RELEASE_HEADING.exec(part.heading.text)?.groups ?? {};
  if (!name) return undefined;
  const sections = partsAt(3, part.content).map((section) => ({
    ...section,
    name: sectionNamed(section.heading.text),
  }));
  return {
    ...part,
    name,
    version: parseVersion(name),
    label: bracket && !url ? label || name : undefined,
    suffix,
    sections,
  };
}
