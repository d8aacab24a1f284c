import { HOLE } from '../block/layouts.js';
import type { Markup } from '../markup.js';
import type { Document } from './document.js';
import { applyEdits, closeHoles, holeAt, widenHoles } from './edits.js';
import { type Span, splitLines } from './lines.js';
import type { Definition, Image } from './outline.js';

/** The text without the images, and without the definitions and the frames that only they needed. */
export function withoutImages(document: Document, images: Image[]): string {
  if (images.length === 0) return document.text;
  const definitions = [...new Set(images.flatMap((image) => image.definitions))];
  const needed = new Set(neededWithout(document, images, definitions));
  const holes = [...images, ...definitions.filter((definition) => !needed.has(definition))].map(holeAt);
  return closeHoles(widenHoles(applyEdits(document.text, holes), document.markup));
}

const USES: Partial<Record<Markup, RegExp>> = { markdown: /\[([^[\]]+)\]/g, rst: /\|([^|\s][^|\n]*)\|/g };

/** Those of `definitions` that the text would still refer to if the spans were gone. */
export function neededWithout({ text, markup }: Document, spans: Span[], definitions: Definition[]): Definition[] {
  const pattern = USES[markup];
  if (!pattern || definitions.length === 0) return [];
  const uses = applyEdits(text, [...spans, ...definitions].map(holeAt)).matchAll(pattern);
  const names = new Set([...uses].map(([, name = '']) => name.replace(/\s+/g, ' ').trim().toLowerCase()));
  return definitions.filter(({ name }) => names.has(name));
}

/** What may share a line with badges without making a sentence of it. */
const SPACING = /<\/?(?:p|div|center|br)\b[^<>]*>|&\w+;|[\s|·•\\\uFDD0]/gi;
const TITLE = /^\s*(?:#+ |= |<h1)/i;

/** Those of `badges` that can be taken away without leaving a gap in a sentence, a table or a list. */
export function freeStanding({ text }: Document, badges: Image[]): Image[] {
  const isFree = splitLines(applyEdits(text, badges.map(holeAt))).flatMap(({ text: line }) => {
    const holes = line.split(HOLE).length - 1;
    return Array<boolean>(holes).fill(holes > 0 && (TITLE.test(line) || !line.replace(SPACING, '')));
  });
  return badges.filter((badge, index) => isFree[index] && !badge.isAnchored);
}
