/** Part of a text, by the offset of its first character and of the one after its last. */
export interface Span {
  start: number;
  end: number;
}

/** One line. Its span and its text leave the line end out. */
export interface Line extends Span {
  text: string;
  /** Where the following line starts. */
  next: number;
}

/** A text that ends in a line end has an empty last line, so every offset lies in a line. */
export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const { index: end, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) {
    lines.push({ start, end, text: text.slice(start, end), next: end + lineEnd.length });
    start = end + lineEnd.length;
  }
  lines.push({ start, end: text.length, text: text.slice(start), next: text.length });
  return lines;
}

/** The number, from 1, of the line in which `offset` lies. */
export function lineNumberAt(lines: Line[], offset: number): number {
  return lastIndexFrom(lines, offset) + 1;
}

/** Whether `inner` lies in one of `spans`, which are in order and do not overlap. */
export function isWithin(spans: Span[], inner: Span): boolean {
  const outer = spans[lastIndexFrom(spans, inner.start)];
  return outer !== undefined && outer.start <= inner.start && inner.end <= outer.end;
}

function lastIndexFrom(spans: Span[], offset: number): number {
  let [low, high] = [0, spans.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((spans[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** What precedes `offset` on its line. */
export function textBefore(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start -= 1;
  return text.slice(start, offset);
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

export function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}
