import { commentMarkup } from '../../output/markup.js';
import { END_MARKER, START_MARKER } from '../../output/readme/markers.js';
import { escapeHtml, oneLine } from '../../support/escape.js';
import type { ReadmeFacts } from './facts.js';
import { anchored, plainText, splitDescription } from './markdown.js';
import { DEPTHS, README_SECTION_NAMES, type ReadmeSectionName, type ScaffoldOptions } from './options.js';
import { SECTIONS } from './sections.js';

export interface ReadmeDraft {
  /** Markdown, with an empty badge block. */
  text: string;
  sections: ReadmeSectionName[];
  /** The sections that hold a TODO comment. */
  placeholders: ReadmeSectionName[];
}

interface Part {
  name: ReadmeSectionName;
  /** Empty for a placeholder. */
  paragraphs: string[];
}

export function composeReadme(facts: ReadmeFacts, options: ScaffoldOptions): ReadmeDraft {
  const { depth, requested } = options;
  const isWanted = (name: ReadmeSectionName): boolean =>
    requested.includes(name) ||
    DEPTHS.slice(0, DEPTHS.indexOf(depth) + 1).some((level) => level === SECTIONS[name].depth);
  const isKept = ({ name, paragraphs }: Part): boolean => paragraphs.length > 0 || requested.includes(name);

  const wanted = README_SECTION_NAMES.filter(isWanted).map((name) => ({
    name,
    paragraphs: SECTIONS[name].body?.(facts, options) ?? [],
  }));
  const listed = wanted.filter((part) => part.name !== 'contents' && isKept(part));
  const parts = wanted.map((part) => (part.name === 'contents' ? contents(listed) : part)).filter(isKept);
  const isLinked = (part: Part): boolean => isWanted('contents') && listed.includes(part);

  const paragraphs = [...header(facts, options), ...parts.flatMap((part) => section(part, isLinked(part), options))];
  return {
    text: `${paragraphs.join('\n\n')}\n`,
    sections: parts.map(({ name }) => name),
    placeholders: parts.filter((part) => part.paragraphs.length === 0).map(({ name }) => name),
  };
}

function header({ title, manifest }: ReadmeFacts, options: ScaffoldOptions): string[] {
  const block = [START_MARKER, END_MARKER].map((marker) => commentMarkup('markdown', marker));
  const taglines = splitDescription(manifest?.description).tagline;
  if (options.header === 'simple')
    return [`# ${plainText(title)}`, ...taglines.map((line) => `> ${plainText(line)}`), ...block];
  const html = [`<h1>${escapeHtml(oneLine(title))}</h1>`, ...taglines.map((line) => `<p>${escapeHtml(line)}</p>`)];
  return ['<div align="center">', ...html, ...block, '</div>'];
}

function contents(listed: Part[]): Part {
  const links = listed.map(({ name }) => `- [${SECTIONS[name].title}](#${name})`);
  return { name: 'contents', paragraphs: links.length > 0 ? [links.join('\n')] : [] };
}

function section({ name, paragraphs }: Part, isLinked: boolean, options: ScaffoldOptions): string[] {
  const { title, emoji, todo, frame } = SECTIONS[name];
  const heading = options.header === 'styled' && emoji ? `## ${emoji} ${title}` : `## ${title}`;
  const body = paragraphs.length > 0 ? paragraphs : [`<!-- TODO: ${todo} -->`, ...(frame ? [frame] : [])];
  return isLinked ? [anchored(name, heading), ...body, '[Back to top](#readme)'] : [heading, ...body];
}
