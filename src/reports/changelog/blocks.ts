import MarkdownIt, { type Token } from 'markdown-it';

/** Lines counted from 0; `end` is the first line after the span. */
export interface LineSpan {
  start: number;
  end: number;
}

export interface Heading extends LineSpan {
  kind: 'heading';
  level: number;
  text: string;
}

export interface Item extends LineSpan {
  kind: 'item';
  marker: string;
  /** The source of its paragraphs, those of nested items included. */
  texts: string[];
}

export interface LinkDefinition extends LineSpan {
  kind: 'definition';
  label: string;
  url: string;
}

/** A top-level piece of Markdown. A list gives one block for each item. */
export type Block = Heading | Item | LinkDefinition | (LineSpan & { kind: 'comment' | 'code' | 'prose' });

export interface Markdown {
  /** With their line ends. */
  lines: string[];
  blocks: Block[];
  /** The first line of a code fence or comment that swallows the rest of the file. */
  unclosedAt?: number;
}

const parser = new MarkdownIt('commonmark');
parser.core.ruler.enableOnly(['normalize', 'block']);

export function readMarkdownBlocks(text: string): Markdown {
  const lines = text.match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
  // A heading put after the text is only seen as one if everything before it is closed.
  const tokens = parser.parse(`${withoutFrontMatter(lines)}\n\n# end`, {});
  const blocks: Block[] = [];
  for (const token of tokens) {
    const block = blockAt(token, lines);
    const open = blocks.at(-1);
    if (block) blocks.push(block);
    else if (token.type === 'inline' && open?.kind === 'heading') open.text = token.content;
    else if (token.type === 'inline' && open?.kind === 'item') open.texts.push(token.content);
  }
  const last = blocks.at(-1);
  return last?.kind === 'heading' ? { lines, blocks: blocks.slice(0, -1) } : { lines, blocks, unclosedAt: last?.start };
}

export function isBlankLine(line: string | undefined): boolean {
  return !line?.trim();
}

/** Front matter becomes a comment of as many lines: as Markdown, it would end in a heading. */
function withoutFrontMatter(lines: string[]): string {
  const isRule = (line = ''): boolean => line.trimEnd() === '---';
  const end = isRule(lines[0]) && /^[\w-]+:/.test(lines[1] ?? '') ? lines.slice(1).findIndex(isRule) + 1 : 0;
  return end > 0 ? `<!--${'\n'.repeat(end)}-->\n${lines.slice(end + 1).join('')}` : lines.join('');
}

function blockAt(token: Token, lines: string[]): Block | undefined {
  const isItem = token.type === 'list_item_open' && token.level === 1;
  if (!token.map || token.type.endsWith('list_open') || (token.level > 0 && !isItem)) return undefined;
  const [start] = token.map;
  let [, end] = token.map;
  while (end > start + 1 && isBlankLine(lines[end - 1])) end -= 1;

  if (isItem) return { kind: 'item', start, end, marker: token.markup, texts: [] };
  if (token.type === 'heading_open') return { kind: 'heading', start, end, level: Number(token.tag[1]), text: '' };
  if (token.type === 'fence' || token.type === 'code_block') return { kind: 'code', start, end };
  if (token.type === 'reference_definition') {
    const [, label = '', url = ''] = /^\s*\[([^\]]*)\]:\s*<?([^\s>]*)/.exec(lines.slice(start, end).join('')) ?? [];
    return { kind: 'definition', start, end, label: label.trim(), url };
  }
  const isComment = token.type === 'html_block' && token.content.trimStart().startsWith('<!--');
  return { kind: isComment ? 'comment' : 'prose', start, end };
}
