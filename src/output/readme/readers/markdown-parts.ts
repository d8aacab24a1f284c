import markdownIt, { type Env, type StateInline, type Token } from 'markdown-it';
import { isBlank, type Span, splitLines } from '../lines.js';
import type { Definition } from '../outline.js';
import { type HtmlPart, scanHtml } from './html.js';

/** Markdown's own images and links, beside what HTML has. A link comes after its content. */
export type MarkdownPart =
  | HtmlPart
  | (Span & { kind: 'image'; url: string; alt: string; definition?: Definition })
  | (Span & { kind: 'link'; url: string; isOneImage: boolean; definition?: Definition });

/** A block that holds no other block. */
export interface Leaf extends Span {
  type: 'paragraph' | 'heading' | 'row' | 'html' | 'code';
  /** `h1` to `h6` for a heading. */
  tag: string;
  /** In a list, a quotation or a table. */
  isNested: boolean;
  parts: MarkdownPart[];
}

const LEAF_TYPES: Record<string, Leaf['type']> = {
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  tr_open: 'row',
  html_block: 'html',
  fence: 'code',
  code_block: 'code',
};

const blockParser = markdownIt({ html: true });
// Each bracket that never closes is scanned once for every level of nesting, and a linked image needs only a few.
const inlineParser = markdownIt({ html: true, maxNesting: 10 });
for (const parser of [blockParser, inlineParser]) parser.normalizeLink = (url) => url;

/** Brackets with ten more opening after them before any closes. Nested past the limit, they can only be text. */
const TOO_DEEP = /(?:!?\[[^[\]`<\\]*(?=(?:\[[^[\]]*){10})){1,1000}/y;

function skipTooDeep(state: StateInline, silent: boolean): boolean {
  TOO_DEEP.lastIndex = state.pos;
  if (silent || !TOO_DEEP.test(state.src) || TOO_DEEP.lastIndex > state.posMax) return false;
  state.pending += state.src.slice(state.pos, TOO_DEEP.lastIndex);
  state.pos = TOO_DEEP.lastIndex;
  return true;
}

// markdown-it records no position inside a block, so one rule runs all the others and notes what each one consumed.
const spans = new WeakMap<Token, Span>();
const inlineRules = [skipTooDeep, ...inlineParser.inline.ruler.getRules('')];
inlineParser.inline.ruler.push('located', (state, silent) => {
  const start = state.pos;
  const count = state.tokens.length;
  if (!inlineRules.some((rule) => rule(state, silent))) return false;
  const token = state.tokens.at(-1);
  if (token && state.tokens.length > count) spans.set(token, { start, end: state.pos });
  return true;
});
inlineParser.inline.ruler.enableOnly('located');

/** The blocks of the Markdown that starts at `from`, with every position counted from the start of `text`. */
export function parseMarkdown(text: string, from: number): { leaves: Leaf[]; definitions: Definition[] } {
  // Each replacement keeps the length, so that positions stay true.
  const source = text.slice(from).replaceAll('\r\n', ' \n').replaceAll('\r', '\n');
  const lines = splitLines(source);
  const spanOf = ([first, after]: [number, number]): Span => ({
    start: from + (lines[first]?.start ?? 0),
    end: from + (lines[after - 1]?.next ?? source.length),
  });
  const env: Env = {};
  const tokens: Token[] = [];
  blockParser.block.parse(source, blockParser, env, tokens);

  const definitions = new Map<unknown, Definition>();
  for (const { type, map, meta } of tokens) {
    if (type !== 'reference_definition' || !map || definitions.has(meta?.label)) continue;
    const { start, end } = spanOf(map);
    const name = String(meta?.label).toLowerCase();
    definitions.set(meta?.label, { name, start, end: start + text.slice(start, end).trimEnd().length });
  }

  const leaves: Leaf[] = [];
  for (const { type: tokenType, map, tag, level } of tokens) {
    const type = LEAF_TYPES[tokenType];
    if (!type || !map) continue;
    const span = spanOf(map);
    const written = source.slice(span.start - from, span.end - from);
    const content = level > 0 ? written.replace(/^[ \t>]+/gm, (quoting) => ' '.repeat(quoting.length)) : written;
    const scan = (): MarkdownPart[] =>
      type === 'html' ? scanHtml(content, span.start) : scanInline(content, span.start, env, definitions);
    leaves.push({ type, tag, isNested: level > 0, parts: type === 'code' ? [] : scan(), ...span });
  }
  return { leaves, definitions: [...definitions.values()] };
}

function scanInline(content: string, offset: number, env: Env, definitions: Map<unknown, Definition>): MarkdownPart[] {
  if (!/!\[|</.test(content)) return [{ kind: 'text', start: offset, end: offset + content.length }];
  const parsed: Token[] = [];
  inlineParser.inline.parse(content, inlineParser, env, parsed);
  const tokens = parsed.filter(
    (token) => token.type !== 'softbreak' && (token.type !== 'text' || !isBlank(token.content)),
  );

  let opened = 0;
  return tokens.flatMap((token, index): MarkdownPart[] => {
    const { start, end } = spans.get(token) ?? { start: 0, end: 0 };
    const span = { start: offset + start, end: offset + end };
    switch (token.type) {
      case 'html_inline':
        return scanHtml(token.content, span.start);
      case 'image': {
        const definition = definitions.get(token.meta?.label);
        return [{ kind: 'image', url: String(token.attrGet('src')), alt: plainText(token), definition, ...span }];
      }
      case 'link_open':
        opened = index;
        return [];
      case 'link_close': {
        const opening = tokens[opened];
        const definition = definitions.get(opening?.meta?.label);
        const url = String(opening?.attrGet('href'));
        return [{ kind: 'link', url, isOneImage: index === opened + 2, definition, ...span }];
      }
      default:
        return token.content ? [{ kind: 'text', ...span }] : [];
    }
  });
}

function plainText({ type, children, content }: Token): string {
  if (children) return children.map(plainText).join('');
  return type === 'softbreak' || type === 'hardbreak' ? ' ' : content;
}
