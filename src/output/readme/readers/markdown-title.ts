import { isBadge } from '../badge-url.js';
import type { Leaf, MarkdownPart } from './markdown-parts.js';

/** More blocks of text than this above a heading make it a section's, unless no other heading is of the first level. */
const MOST_TEXT_ABOVE_TITLE = 2;

/** Elements that a block of badges must not land in. A `<div>` is none: whole READMEs stand in one. */
const CONFINING = new Set([
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'table',
  'a',
  'details',
  'ul',
  'ol',
  'blockquote',
  'pre',
  'picture',
]);

/** Enough of a heading to hold its markup and its first words. */
const HEADING_LENGTH = 200;

/** Below a logo, a heading that starts like this opens a section, whatever its level. */
const SECTION_NAME =
  /^(?:<[^<>]*>|[^\w<])*(?:about|contents|documentation|features|getting started|install(?:ation|ing)?|introduction|overview|quick ?start|table of contents|usage|what is|why)\b/i;

/** A heading that starts like this announces something above the title. */
const NOTICE = /^\W*(?:archived|attention|deprecat(?:ed|ion)|important|notice|unmaintained|warning)\b/i;

/** The block that holds the README's title, or the logo that stands for it, if it has either. */
export function findTitle(leaves: Leaf[], text: string): Leaf | undefined {
  const logo = findLogo(leaves);
  const [first, second] = leaves.filter((leaf) => headingsIn(leaf).includes('h1'));
  const wordsOf = ({ start }: Leaf): string => text.slice(start, start + HEADING_LENGTH);
  if (first && second && NOTICE.test(wordsOf(first)) && !SECTION_NAME.test(wordsOf(second))) return second;
  if (first) {
    const above = leaves.slice(0, leaves.indexOf(first));
    const isNearTop = above.filter(hasText).length <= MOST_TEXT_ABOVE_TITLE;
    if (logo) return isNearTop && !SECTION_NAME.test(wordsOf(first)) ? first : logo;
    if (isNearTop || !second) return first;
  }
  const opening = leaves.find((leaf) => leaf.type === 'code' || leaf.parts.some(({ kind }) => kind !== 'comment'));
  return opening && headingsIn(opening).length > 0 ? opening : logo;
}

/** The picture that a README opens with, below any quoted notice. Of several in a row, as for two themes, the last. */
function findLogo(leaves: Leaf[]): Leaf | undefined {
  let logo: Leaf | undefined;
  for (const leaf of leaves.filter(({ isNested }) => !isNested)) {
    if (leaf.type === 'heading') break;
    const firstShown = leaf.parts.find((part) => part.kind === 'text' || isPicture(part));
    if (firstShown && isPicture(firstShown)) logo = leaf;
    else if (logo && leaf.parts.some((part) => imageUrlOf(part))) break;
    if (hasText(leaf)) break;
  }
  return logo;
}

function isPicture(part: MarkdownPart): boolean {
  const url = imageUrlOf(part);
  return url !== undefined && !isBadge(url);
}

function imageUrlOf(part: MarkdownPart): string | undefined {
  if (part.kind === 'image') return part.url;
  return part.kind === 'open' && part.name === 'img' ? part.attributes.get('src')?.value : undefined;
}

/** The end of the title's block, or of the one that closes the table or the link that the title stands in. */
export function offsetAfter(title: Leaf, leaves: Leaf[]): number {
  let depth = 0;
  for (const leaf of leaves) {
    for (const part of leaf.parts) {
      if (part.kind === 'open' && CONFINING.has(part.name)) depth += 1;
      if (part.kind === 'close' && CONFINING.has(part.name)) depth = Math.max(0, depth - 1);
    }
    if (leaf.start >= title.start && depth === 0 && !leaf.isNested) return leaf.end;
  }
  return title.end;
}

function headingsIn({ type, tag, isNested, parts }: Leaf): string[] {
  if (isNested) return [];
  if (type === 'heading') return [tag];
  return parts.flatMap((part) => (part.kind === 'open' && /^h[1-6]$/.test(part.name) ? [part.name] : []));
}

function hasText({ type, parts }: Leaf): boolean {
  return type === 'code' || parts.some(({ kind }) => kind === 'text');
}
