import { escapeMarkdown } from '../../../support/escape.js';
import { htmlValue } from '../../markup.js';
import { isBlank, splitLines } from '../lines.js';
import type { Image, MarkupComment, ReadmeOutline } from '../outline.js';
import type { OpenTag } from './html.js';
import { type Leaf, type MarkdownPart, parseMarkdown } from './markdown-parts.js';
import { findTitle, offsetAfter } from './markdown-title.js';

export function readMarkdown(text: string): ReadmeOutline {
  const top = frontMatterEnd(text);
  const { leaves, definitions } = parseMarkdown(text, top);
  const title = findTitle(leaves, text);
  return {
    comments: leaves.flatMap((leaf) => commentsIn(leaf)),
    images: findImages(leaves, title),
    definitions,
    blockOffset: title ? offsetAfter(title, leaves) : top,
  };
}

/** YAML between `---` lines or TOML between `+++` lines. Without any key in between, those are rules. */
function frontMatterEnd(text: string): number {
  const fence = /^(---|\+\+\+)[ \t]*[\r\n]/.exec(text)?.[1];
  if (!fence) return 0;
  const lines = splitLines(text).slice(1);
  const closing = lines.findIndex((line) => [fence, '...'].includes(line.text.trimEnd()));
  const opening = lines.slice(0, closing).find((line) => !isBlank(line.text) && !line.text.startsWith('#'));
  const hasKeys = closing === 0 || /^\s*(?:[\w"'][^:=]*[:=]|\[[\w.]+\]\s*$)/.test(opening?.text ?? '');
  return hasKeys ? (lines[closing]?.next ?? 0) : 0;
}

function commentsIn(leaf: Leaf): MarkupComment[] {
  const comments: MarkupComment[] = [];
  const opening = leaf.parts.find(({ kind }) => kind !== 'text' || !leaf.isNested);
  const isRaw = leaf.type === 'html' && opening?.kind !== 'comment';
  const within = isRaw ? 'html' : leaf.type === 'html' && !leaf.isNested ? undefined : 'markdown';
  let isInCode = false;
  for (const part of leaf.parts) {
    if ('name' in part && (part.name === 'pre' || part.name === 'code')) isInCode = part.kind === 'open';
    if (part.kind === 'comment' && !isInCode)
      comments.push({ start: part.start, end: part.end, text: part.text, within });
  }
  return comments;
}

const ANCHORING = new Set(['table', 'ul', 'ol', 'blockquote', 'summary', 'h2', 'h3', 'h4', 'h5', 'h6']);

function findImages(leaves: Leaf[], title: Leaf | undefined): Image[] {
  const images: Image[] = [];
  let anchors = 0;
  const subsections = leavesInSubsections(leaves.filter((leaf) => leaf !== title));
  for (const leaf of leaves) {
    const isInSubsection = subsections.has(leaf);
    // A title that is nothing but images would be left empty.
    const needsImages = leaf.type === 'heading' && (leaf !== title || !leaf.parts.some(({ kind }) => kind === 'text'));
    for (const [index, part] of leaf.parts.entries()) {
      if ('name' in part && ANCHORING.has(part.name)) anchors = Math.max(0, anchors + (part.kind === 'open' ? 1 : -1));
      const image = imageOf(part, leaf.isNested || needsImages || isInSubsection || anchors > 0);
      if (image) images.push({ ...withWrappers(image, leaf.parts, index), isInSubsection });
    }
  }
  return images;
}

/** Before the first section, a small heading is a motto and starts none. */
function leavesInSubsections(leaves: Leaf[]): Set<Leaf> {
  const found = new Set<Leaf>();
  let place: 'top' | 'section' | 'subsection' = 'top';
  for (const leaf of leaves) {
    if (leaf.type === 'heading' && !leaf.isNested) {
      if (['h1', 'h2'].includes(leaf.tag)) place = 'section';
      else if (place === 'section') place = 'subsection';
    }
    if (place === 'subsection') found.add(leaf);
  }
  return found;
}

function imageOf(part: MarkdownPart, isAnchored: boolean): Image | undefined {
  const { start, end } = part;
  if (part.kind === 'image') {
    const { url, alt, definition } = part;
    const withAlt: Image['withAlt'] = (text) => ({ start: start + 2, end: start + 2, text: escapeMarkdown(text) });
    return { start, end, url, alt: alt.trim(), definitions: definition ? [definition] : [], isAnchored, withAlt };
  }
  if (!isOpening(part, 'img')) return undefined;
  const [src, alt] = [part.attributes.get('src'), part.attributes.get('alt')];
  if (!src) return undefined;
  const withAlt: Image['withAlt'] = (text) =>
    alt
      ? { start: alt.start, end: alt.end, text: `alt="${htmlValue(text)}"` }
      : { start: src.end, end: src.end, text: ` alt="${htmlValue(text)}"` };
  return { start, end, url: src.value.trim(), alt: alt?.value.trim() ?? '', definitions: [], isAnchored, withAlt };
}

/** Widens the image at `index` to the `<picture>` and the link that hold it alone. */
function withWrappers(image: Image, parts: MarkdownPart[], index: number): Image {
  let [first, last] = [index, index];
  if (isClosing(parts[last + 1], 'picture')) {
    let opening = first - 1;
    while (isOpening(parts[opening], 'source')) opening -= 1;
    if (isOpening(parts[opening], 'picture')) [first, last] = [opening, last + 1];
  }
  const [before, after] = [parts[first - 1], parts[last + 1]];
  if (after?.kind === 'link' && after.isOneImage && after.start < image.start) {
    const definitions = [...image.definitions, ...(after.definition ? [after.definition] : [])];
    return { ...image, start: after.start, end: after.end, link: after.url, definitions };
  }
  if (isOpening(before, 'a') && after && isClosing(after, 'a')) {
    return { ...image, start: before.start, end: after.end, link: before.attributes.get('href')?.value };
  }
  return { ...image, start: parts[first]?.start ?? image.start, end: parts[last]?.end ?? image.end };
}

function isOpening(part: MarkdownPart | undefined, name: string): part is OpenTag {
  return part?.kind === 'open' && part.name === name;
}

function isClosing(part: MarkdownPart | undefined, name: string): boolean {
  return part?.kind === 'close' && part.name === name;
}
