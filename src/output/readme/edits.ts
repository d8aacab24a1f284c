import { EMPTY_FRAMES, HOLE } from '../block/layouts.js';
import type { Markup } from '../markup.js';
import { isBlank, type Span, splitLines } from './lines.js';
import type { Edit } from './outline.js';

/** Of two edits that overlap or start at one place, only the earlier or longer one is made. */
export function applyEdits(text: string, edits: Edit[]): string {
  const pieces: string[] = [];
  let [begun, done] = [-1, 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start < done || edit.start === begun) continue;
    pieces.push(text.slice(done, edit.start), edit.text);
    [begun, done] = [edit.start, edit.end];
  }
  return pieces.join('') + text.slice(done);
}

/** The edit that leaves a hole in place of the span, for `closeHoles` to tidy up. */
export function holeAt({ start, end }: Span): Edit {
  return { start, end, text: HOLE };
}

/** Makes one hole of each paragraph, table or fold that holds nothing but holes. */
export function widenHoles(text: string, markup: Markup): string {
  return EMPTY_FRAMES[markup].reduce(
    (rest, frame) => rest.replace(frame, (found) => (found.includes(HOLE) ? HOLE : found)),
    text,
  );
}

/** Takes the holes out, with the spaces, lines and blank lines that were there only to set them off. */
export function closeHoles(text: string): string {
  const kept: string[] = [];
  let dropsBlank = false;
  for (const line of splitLines(text)) {
    const rest = withoutHoles(line.text);
    if (rest !== line.text && /^[\s>]*$/.test(rest)) {
      dropsBlank = isBlank(kept.at(-1) ?? '');
      continue;
    }
    if (!(dropsBlank && isBlank(rest))) kept.push(rest + text.slice(line.end, line.next));
    dropsBlank = false;
  }
  return kept.join('');
}

function withoutHoles(line: string): string {
  const indent = line.slice(0, line.length - line.trimStart().length);
  return line.includes(HOLE)
    ? indent + line.slice(indent.length).replace(/^(?:\uFDD0 *)+| \uFDD0(?!\S)|\uFDD0/g, '')
    : line;
}
