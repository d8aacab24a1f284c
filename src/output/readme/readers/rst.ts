import { indentOf, isBlank, type Line, splitLines } from '../lines.js';
import type { Definition, Image, MarkupComment, ReadmeOutline } from '../outline.js';
import { offsetAfterLogo } from './logo.js';

/** Directives whose body is not reStructuredText. */
const LITERAL_DIRECTIVES = new Set(['code', 'code-block', 'sourcecode', 'parsed-literal', 'raw', 'math', 'doctest']);

/** `.. image:: url` or `.. |name| image:: url`, perhaps after the bullets of a list or a table. */
const DIRECTIVE = /^([ \t]*(?:[*+-] +)*)\.\. +(?:\|([^|]+)\| +)?([\w-]+) ?::(?:\s|$)/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1+$/;

export function readRst(text: string): ReadmeOutline {
  const lines = splitLines(text);
  const comments: MarkupComment[] = [];
  const images: Image[] = [];
  const substitutions = new Map<string, Image & Definition>();
  const prose: Line[] = [];

  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    const { kind, name, column } = classify(line);
    const after = kind === 'text' ? index + 1 : blockEnd(lines, index, column);
    if (kind === 'comment' && isBlank(lines.slice(index + 1, after).reduce((all, next) => all + next.text, ''))) {
      comments.push({ start: line.start + column, end: line.end, text: line.text.slice(column + 2).trim() });
    }
    if (kind === 'image') {
      const image = readImage(line, lines.slice(index + 1, after), column, text);
      if (name) substitutions.set(name, { ...image, name });
      else images.push(image);
    }
    if (kind === 'text' || kind === 'literal') prose.push(line);
    index = after;
  }

  const uses = prose.flatMap((line) => substitutedImages(line, substitutions));
  const shown = [...images, ...uses].sort((a, b) => a.start - b.start);
  return {
    comments,
    images: shown,
    definitions: [...substitutions.values()],
    blockOffset: offsetAfterTitle(lines) || offsetAfterLogo(text, shown),
  };
}

interface Construct {
  /** All but `text` take in the lines that are indented past `column`. */
  kind: 'text' | 'literal' | 'comment' | 'image' | 'opaque';
  column: number;
  /** Of a substitution. */
  name?: string;
}

function classify({ text }: Line): Construct {
  const [, lead, name, directive] = DIRECTIVE.exec(text) ?? [];
  if (lead !== undefined && directive) {
    const column = lead.length;
    if (directive === 'image') return { kind: 'image', column, name: name?.toLowerCase() };
    return { kind: name || LITERAL_DIRECTIVES.has(directive) ? 'opaque' : 'text', column };
  }
  const column = indentOf(text);
  const content = text.trim();
  if (content.startsWith('.. ')) return { kind: 'comment', column };
  const bullets = /^(?:(?:[*+-]|\d+\.) +)*/.exec(content)?.[0].length ?? 0;
  return { kind: content.endsWith('::') ? 'literal' : 'text', column: column + bullets };
}

/** The index after the last line that is indented past `column`, from the one after `index` on. */
function blockEnd(lines: Line[], index: number, column: number): number {
  let end = index + 1;
  for (let next = end, line = lines[next]; line; line = lines[++next]) {
    if (isBlank(line.text)) continue;
    if (indentOf(line.text) <= column) break;
    end = next + 1;
  }
  return end;
}

function readImage(first: Line, rest: Line[], column: number, text: string): Image {
  const argument = [first.text.slice(first.text.indexOf('::') + 2)];
  const options = new Map<string, { line: Line; value: string[] }>();
  let value = argument;
  for (const line of rest) {
    const option = /^\s+:([\w-]+):(?=\s|$)/.exec(line.text);
    if (option?.[1]) {
      value = [];
      options.set(option[1], { line, value });
    }
    value.push(line.text.slice(option?.[0].length).trim());
  }
  const { end } = rest.at(-1) ?? first;
  const link = options.get('target')?.value.join('');
  const emptyAlt = options.get('alt')?.line;
  const indent = ' '.repeat(rest[0] ? indentOf(rest[0].text) : column + 3);
  const lineEnd = text.slice(first.end, first.next) || '\n';
  return {
    start: first.start + column,
    end,
    url: argument.join('').replace(/\s/g, ''),
    alt: options.get('alt')?.value.join(' ').trim() ?? '',
    link,
    definitions: [],
    isAnchored: column > 0 || Boolean(link?.endsWith('_')),
    withAlt: (alt) =>
      emptyAlt
        ? { start: emptyAlt.end, end: emptyAlt.end, text: ` ${alt}` }
        : { start: end, end, text: `${lineEnd}${indent}:alt: ${alt}` },
  };
}

/** Each `|name|` that stands for an image. One that ends in `_` takes its link from a target, so it cannot move. */
function substitutedImages(line: Line, substitutions: Map<string, Image & Definition>): Image[] {
  const isIndented = indentOf(line.text) > 0;
  return [...line.text.matchAll(/``[^`]+``|\|([^|\s][^|]*)\|(_{0,2})/g)].flatMap(
    ({ 0: use, 1: name, 2: link, index }) => {
      const image = name && substitutions.get(name.toLowerCase());
      if (!image) return [];
      const start = line.start + index;
      return [
        {
          ...image,
          start,
          end: start + use.length,
          definitions: [image],
          isAnchored: image.isAnchored || isIndented || Boolean(link),
        },
      ];
    },
  );
}

/** The first heading is the title if no text precedes it, or if no other heading has its adornment. */
function offsetAfterTitle(lines: Line[]): number {
  const headings = lines.flatMap((_, index) => headingAt(lines, index) ?? []);
  const [first] = headings;
  if (!first) return 0;
  const hasTextAbove = lines.slice(0, first.top).some(({ text }) => /^[^\s.|:]/.test(text));
  if (hasTextAbove && headings.some((other) => other !== first && other.style === first.style)) return 0;
  return lines[docinfoEnd(lines, first.underline + 1) - 1]?.next ?? 0;
}

function headingAt(lines: Line[], index: number): { top: number; underline: number; style: string } | undefined {
  const [above = '', title = '', underline = ''] = [-1, 0, 1].map((step) => lines[index + step]?.text.trimEnd());
  if (!ADORNMENT.test(underline) || !title || ADORNMENT.test(title)) return undefined;
  if (underline.length < Math.min(4, title.length)) return undefined;
  if (above === underline) return { top: index - 1, underline: index + 1, style: underline.slice(0, 2) };
  return indentOf(title) === 0 ? { top: index, underline: index + 1, style: underline.slice(0, 1) } : undefined;
}

/** Fields such as `:Author:` describe the document only while they directly follow its title. */
function docinfoEnd(lines: Line[], from: number): number {
  let end = from;
  for (let index = from, line = lines[index]; line; line = lines[index]) {
    if (isBlank(line.text)) index += 1;
    else if (/^:[^:]+:(\s|$)/.test(line.text)) index = end = blockEnd(lines, index, 0);
    else break;
  }
  return end;
}
