import { isBlankLine, type LineSpan } from '../../reports/changelog/blocks.js';

/** Puts `lines` in place of a span, which is empty for an insertion. */
export interface LineEdit extends LineSpan {
  lines: string[];
  /** The new lines need a blank line on both sides. */
  apart?: boolean;
}

export function insertLines(at: number, lines: string[]): LineEdit {
  return { start: at, end: at, lines };
}

export function insertBlock(at: number, lines: string[]): LineEdit {
  return { ...insertLines(at, lines), apart: true };
}

/** Removes a span and the blank lines before it, without joining its neighbours. */
export function removeBlock(lines: readonly string[], span: LineSpan): LineEdit {
  let { start } = span;
  while (start > 0 && isBlankLine(lines[start - 1])) start -= 1;
  return { start, end: span.end, lines: [], apart: true };
}

/** Edits at one place apply in the order given. Every other line keeps its bytes, and the file its last newline or none. */
export function applyLineEdits(lines: readonly string[], edits: readonly LineEdit[], eol: string): string {
  const output: string[] = [];
  let needsGap = false;
  const write = (line: string): void => {
    if (needsGap && !isBlankLine(line) && !isBlankLine(output.at(-1))) output.push(eol);
    needsGap = false;
    output.push(LINE_END.test(line) ? line : line + eol);
  };

  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    lines.slice(position, edit.start).forEach(write);
    needsGap ||= edit.apart === true;
    edit.lines.forEach(write);
    needsGap ||= edit.apart === true;
    position = Math.max(position, edit.end);
  }
  lines.slice(position).forEach(write);
  const text = output.join('');
  return LINE_END.test(lines.at(-1) ?? eol) ? text : text.replace(LINE_END, '');
}

const LINE_END = /(?:\r\n|\r|\n)$/;
