import { Tokenizer } from 'htmlparser2';
import type { Span } from '../lines.js';

interface Attribute extends Span {
  value: string;
}

export interface OpenTag extends Span {
  kind: 'open';
  name: string;
  attributes: Map<string, Attribute>;
}

export type HtmlPart =
  | OpenTag
  | (Span & { kind: 'close'; name: string })
  | (Span & { kind: 'comment'; text: string })
  | (Span & { kind: 'text' });

/**
 * The tags, comments and visible text of a piece of HTML that starts at `offset` in its file.
 * It uses the tokenizer alone, because Markdown may stand between an element's two tags.
 */
export function scanHtml(html: string, offset: number): HtmlPart[] {
  const parts: HtmlPart[] = [];
  const span = (start: number, end: number): Span => ({ start: offset + start, end: offset + end });
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const ignore = (): void => {};
  let tag = { name: '', start: 0, attributes: new Map<string, Attribute>() };
  let attribute = { name: '', start: 0, value: '' };
  const endTag = (last: number): void => void parts.push({ kind: 'open', ...tag, ...span(tag.start, last + 1) });

  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = { name: nameAt(start, end), start: start - 1, attributes: new Map() };
      },
      onattribname(start, end) {
        attribute = { name: nameAt(start, end), start, value: '' };
      },
      onattribdata(start, end) {
        attribute.value += html.slice(start, end);
      },
      onattribentity(codePoint) {
        attribute.value += String.fromCodePoint(codePoint);
      },
      onattribend(_quote, end) {
        const { name, start, value } = attribute;
        if (!tag.attributes.has(name)) tag.attributes.set(name, { value, ...span(start, end) });
      },
      onopentagend: endTag,
      onselfclosingtag: endTag,
      onclosetag(start, end) {
        parts.push({ kind: 'close', name: nameAt(start, end), ...span(start - 2, html.indexOf('>', end) + 1 || end) });
      },
      oncomment(start, last, dashes) {
        if (!html.startsWith('<!--', start - 4) || html[last] !== '>') return;
        parts.push({ kind: 'comment', text: html.slice(start, last - dashes).trim(), ...span(start - 4, last + 1) });
      },
      ontext(start, end) {
        if (html.slice(start, end).trim()) parts.push({ kind: 'text', ...span(start, end) });
      },
      ontextentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return parts;
}
