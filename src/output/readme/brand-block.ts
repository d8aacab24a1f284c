import { UserError } from '../../support/errors.js';
import { type Document, parseDocument, withText } from './document.js';
import { applyEdits } from './edits.js';
import { insertMarkers } from './insert.js';
import { textBefore } from './lines.js';
import { findBrandBlocks, type Region } from './markers.js';

/** The file with `lines` between the markers of the brand block `id`. A block that is missing goes at the end. */
export function spliceBrandBlock(bytes: Buffer | undefined, path: string, id: string, lines: string[]): Buffer {
  const document = writeBrandBlock(parseDocument(bytes ?? Buffer.alloc(0), path), id, lines);
  return document.encode(document.text);
}

export function writeBrandBlock(original: Document, id: string, lines: string[]): Document {
  if (original.markup !== 'markdown') {
    throw new UserError(
      'unsupported-markup',
      `Brand blocks are written in Markdown or HTML, and ${original.path} is neither.`,
      'Keep them in a Markdown file.',
    );
  }
  const document =
    findBrandBlocks(original, id).length > 0
      ? original
      : insertMarkers(original, original.text.length, [`start badge-publisher ${id}`, `end badge-publisher ${id}`]);
  const edits = findBrandBlocks(document, id).map((block) => ({ ...block, text: content(document, block, lines) }));
  return withText(document, applyEdits(document.text, edits));
}

function content({ text, eol }: Document, { opening, closing }: Region, lines: string[]): string {
  const prefix = textBefore(text, opening.start);
  const startsLine = /^[ \t>]*$/.test(prefix);
  if (opening.within && !startsLine) return lines.join(' ');

  // Raw HTML runs on to the next blank line, and Markdown that it takes in is shown as source.
  const isHtml = lines[0] === '<p>';
  if (!isHtml && opening.within === 'html') return ['', '', ...lines, ''].join(eol);
  const runsOn = isHtml && !opening.within && /^[^\n]*\n[ \t]*\S/.test(text.slice(closing.end));
  return ['', ...lines, ...(runsOn ? [''] : []), ''].join(eol + (startsLine ? prefix : ''));
}
