import type { Leaf } from './markdown-parts.js';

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
]);

/** The block that holds the README's title, if it has one. */
export function findTitle(leaves: Leaf[]): Leaf | undefined {
  const [first, second] = leaves.filter((leaf) => headingsIn(leaf).includes('h1'));
  if (first) {
    const textAbove = leaves.slice(0, leaves.indexOf(first)).filter(hasText);
    if (!second || textAbove.length <= MOST_TEXT_ABOVE_TITLE) return first;
  }
  const opening = leaves.find((leaf) => leaf.type === 'code' || leaf.parts.some(({ kind }) => kind !== 'comment'));
  return opening && headingsIn(opening).length > 0 ? opening : undefined;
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
