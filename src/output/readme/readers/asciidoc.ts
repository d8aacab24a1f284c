import { asciidocValue } from '../../markup.js';
import { type Line, splitLines } from '../lines.js';
import type { Image, MarkupComment, ReadmeOutline } from '../outline.js';
import { offsetAfterLogo } from './logo.js';

/** Opens a listing, a literal, a passthrough or a comment block, which only the same line closes. */
const VERBATIM_FENCE = /^(?:-{4,}$|\.{4,}$|\+{4,}$|\/{4,}$|```)/;
const ATTRIBUTE_ENTRY = /^:(!?\w[\w-]*!?):(?:\s|$)/;
const CONDITION = /^(ifn?def|ifeval|endif)::[^[]*\[(.*)\]$/;
/** It also matches one that breaks off, so that no text is scanned twice. Only a whole one has the third group. */
const IMAGE_MACRO = /(?<![\\\w`+])image::?([^\s:[][^\s[]*)(?:\[([^\]]*(?:(?<=\\)\][^\]]*)*)(\])?)?/g;

/** Attributes can be defined by one another, and so grow without bound. No URL that works is longer. */
const LONGEST_VALUE = 8192;

/** A line outside verbatim text. */
interface SourceLine extends Line {
  isConditional: boolean;
}

export function readAsciidoc(text: string): ReadmeOutline {
  const lines = withoutVerbatim(splitLines(text));
  const comments: MarkupComment[] = [];
  const images: Image[][] = [];
  const attributes = new Map<string, string>();
  let isInTable = false;
  for (const line of lines) {
    const entry = ATTRIBUTE_ENTRY.exec(line.text);
    if (line.text.startsWith('|===')) isInTable = !isInTable;
    else if (entry?.[1]) attributes.set(entry[1], expand(line.text.slice(entry[0].length).trim(), attributes));
    else if (line.text.startsWith('//'))
      comments.push({ start: line.start, end: line.end, text: line.text.slice(2).trim() });
    else images.push(imagesIn(line, attributes, isInTable || line.isConditional));
  }
  const shown = images.flat();
  return { comments, images: shown, definitions: [], blockOffset: headerEnd(lines) || offsetAfterLogo(text, shown) };
}

function withoutVerbatim(lines: Line[]): SourceLine[] {
  const kept: SourceLine[] = [];
  let closing: string | undefined;
  let conditions = 0;
  for (const [index, line] of lines.entries()) {
    const text = line.text.trimEnd();
    if (closing !== undefined) {
      if (text === closing) closing = undefined;
      if (closing !== undefined || text) continue;
    }
    closing = verbatimEnd(text, lines[index - 1]?.text.trimEnd() ?? '');
    const [, directive, content] = CONDITION.exec(text) ?? [];
    if (directive === 'endif') conditions = Math.max(0, conditions - 1);
    else if (directive === 'ifeval' || (directive && !content)) conditions += 1;
    if (closing === undefined) kept.push({ ...line, text, isConditional: conditions > 0 });
  }
  return kept;
}

/** The line that ends the verbatim text that `text` starts, if it starts any. A literal paragraph ends at a blank. */
function verbatimEnd(text: string, above: string): string | undefined {
  const fence = VERBATIM_FENCE.exec(text)?.[0];
  if (fence) return fence.startsWith('-') && underlines(text, above) ? undefined : fence;
  const isIndented = !above && /^\s+[^\s*.-]/.test(text);
  return isIndented || (text && /^\[(?:source|listing|literal)(?:,.*)?\]$/.test(above)) ? '' : undefined;
}

/** In the older form of a heading, the second line is as long as the first, give or take one character. */
function underlines(line: string, heading: string): boolean {
  return /^[\p{L}\d]/u.test(heading) && !/[:.]$/.test(heading) && Math.abs(line.length - heading.length) <= 1;
}

function expand(text: string, attributes: Map<string, string>): string {
  let room = LONGEST_VALUE;
  return text.replace(/\{([\w-]+)\}/g, (reference, name) => {
    const value = attributes.get(name) ?? reference;
    room -= value.length;
    return room < 0 ? reference : value;
  });
}

function imagesIn(line: Line, attributes: Map<string, string>, isAnchored: boolean): Image[] {
  const resolve = (text: string): string =>
    expand(text, attributes)
      .replace(/\\(?=--|[\]"])/g, '')
      .replace(/&#(\d{2,3});/g, (_, code) => String.fromCharCode(Number(code)));

  const macros = [...line.text.matchAll(IMAGE_MACRO)].filter((match) => match[3]);
  return macros.map(({ 0: macro, 1: target = '', 2: list = '', index }) => {
    const start = line.start + index;
    const end = start + macro.length;
    const listStart = end - 1 - list.length;
    const { alt = '', link } = parseAttributes(list);
    const emptyAlt = /^(?:""|\s*)(?=,|$)/.exec(list)?.[0];
    return {
      start,
      end,
      url: resolve(target),
      alt: resolve(alt),
      link: link && resolve(link),
      definitions: [],
      // In a link's text, as in `https://example.com[image:a.svg[]]`, the image is all that shows the link.
      isAnchored: isAnchored || line.text[index - 1] === '[' || macro.includes('{'),
      withAlt: (text) => ({
        start: listStart,
        end: listStart + (emptyAlt?.length ?? 0),
        text: asciidocValue(text) + (emptyAlt === undefined ? ', ' : ''),
      }),
    };
  });
}

/** The first attribute, if it has no name, is the alt text. */
function parseAttributes(list: string): { alt?: string; link?: string } {
  const entries = `,${list}`.matchAll(/,\s*(?:([\w-]+)=)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^,]*))/g);
  return Object.fromEntries(
    [...entries].map(([, name, double, single, bare], position) => [
      name ?? (position === 0 ? 'alt' : position),
      (double ?? single ?? bare ?? '').trim(),
    ]),
  );
}

/** The header is the title and the lines right under it, or else the attributes that open the file. */
function headerEnd(lines: SourceLine[]): number {
  const heading = lines.findIndex((line, index) => /^(=+|#+) /.test(line.text) || isOldTitle(line, lines[index + 1]));
  const hasTitle = heading >= 0 && !/^(==|##)/.test(lines[heading]?.text ?? '');
  if (!hasTitle && !ATTRIBUTE_ENTRY.test(lines[0]?.text ?? '')) return 0;

  const first = hasTitle ? heading : 0;
  let end = 0;
  for (const [index, line] of lines.slice(first).entries()) {
    // Right under the title, a row of `=` is its underline and not a block's fence.
    const startsBody =
      !line.text || /^(?:==+ |\|===|\[)/.test(line.text) || (index > 1 && line.text.startsWith('===='));
    if (startsBody && !line.isConditional) break;
    if (!line.isConditional) end = line.next;
  }
  return end;
}

function isOldTitle(line: Line, next: Line | undefined): boolean {
  return next !== undefined && /^={2,}$/.test(next.text) && underlines(next.text, line.text);
}
