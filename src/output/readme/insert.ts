import { UserError } from '../../support/errors.js';
import { commentMarkup } from '../markup.js';
import { type Document, withText } from './document.js';
import { textBefore } from './lines.js';

/** Adds two markers at `offset`, the start of a line or the end of the text, with a blank line on either side. */
export function insertMarkers(document: Document, offset: number, markers: [start: string, end: string]): Document {
  const { text, eol, markup, path } = document;
  const [above, below] = [text.slice(0, offset), text.slice(offset)];
  const pair = markers.map((marker) => commentMarkup(markup, marker));
  // In reStructuredText, indented text would become part of the end marker. An empty comment stops that.
  if (markup === 'rst' && textBefore(below, below.search(/\S/)) !== '') pair.push('..');

  const endsMidLine = textBefore(text, offset) !== '';
  const blankAbove = !above || /\n[ \t]*\r?\n$/.test(above) ? '' : eol;
  const blankBelow = !below || /^[ \t]*[\r\n]/.test(below) ? '' : eol;
  const lines = pair.join(eol + eol);
  const added = endsMidLine ? eol + eol + lines : blankAbove + lines + eol + blankBelow;

  const edited = withText(document, above + added + below);
  if (edited.comments.some((comment) => comment.text === markers[0])) return edited;
  throw new UserError(
    'no-place-for-block',
    `In ${path}, the block would land in code or in a comment that is never closed.`,
    `Close it, or put ${pair[0]} and ${pair[1]} where the badges belong.`,
  );
}
