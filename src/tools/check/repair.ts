import { inertUrl } from '../../output/markup.js';
import type { Document } from '../../output/readme/document.js';
import type { Edit, Image } from '../../output/readme/outline.js';
import type { Repair } from './rule.js';

/**
 * The edits that change those parts of an image and leave the rest as it is written.
 * Undefined if its URL is not spelt out in the file, as when AsciiDoc attributes make it up.
 */
export function editsFor(
  { text }: Document,
  image: Image,
  { url, link, alt }: Exclude<Repair, 'remove'>,
): Edit[] | undefined {
  const replace = (old: string | undefined, wanted: string | undefined): Edit[] => {
    if (!old || !wanted || old === wanted) return [];
    const spellings = new Map([
      [old.replaceAll('&', '&amp;'), wanted.replaceAll('&', '&amp;')],
      [old, wanted],
    ]);
    return [image, ...image.definitions].flatMap(({ start, end }) =>
      [...spellings].flatMap(([from, to]) => occurrences(text.slice(start, end), from, start, to)),
    );
  };
  const urlEdits = replace(image.url, url && inertUrl(url));
  if (url && urlEdits.length === 0) return undefined;
  const altEdits = alt && !image.alt ? [image.withAlt(alt)] : replace(image.alt, alt);
  return [...urlEdits, ...replace(image.link, link), ...altEdits];
}

function occurrences(source: string, old: string, offset: number, text: string): Edit[] {
  const edits: Edit[] = [];
  for (let at = source.indexOf(old); at >= 0; at = source.indexOf(old, at + old.length)) {
    edits.push({ start: offset + at, end: offset + at + old.length, text });
  }
  return edits;
}
