import { cutShort, LIMITS, malformed, tooDeep } from '../errors.js';
import { excerpt, find, startsWith, textOf } from './bytes.js';
import type { Scanner } from './feed.js';
import { TextCursor } from './text-cursor.js';
import {
  brokenTag,
  GREATER,
  LESS,
  readAttributes,
  SLASH,
  skipDoctype,
  skipName,
  skipSpace,
  UNFINISHED,
} from './xml-syntax.js';
import { unescapeXml, XmlTag } from './xml-tag.js';

export interface XmlHandler {
  open(tag: XmlTag): void;
  close?(name: string): void;
  /** The elements whose text is wanted. All other text is skipped unread. */
  textElements?: string[];
  /** Comes after `open` for the same tag. */
  text?(text: string, tag: XmlTag): void;
  /** Gets the short comments only. */
  comment?(text: string): void;
  /**
   * A fast path for the commonest tags inside the root. No other call comes for those that it moves past. It may go two
   * levels deeper, and must leave the same elements open as it found.
   */
  readFast?(cursor: TextCursor): void;
  /** The fast path only counts, so a reader that keeps names or lines has no use for it. */
  keepsDetail?: boolean;
}

const EXCLAMATION = 0x21;
const QUESTION = 0x3f;
const CDATA = '<![CDATA[';
const SECTIONS = [
  ['<!--', '-->'],
  [CDATA, ']]>'],
  ['<?', '?>'],
] as const;

/** Up to here a loop finds the next tag sooner than a call into native code does. */
const SHORT_TEXT = 48;
const SHORT_COMMENT = 64;

/** Reports elements as they open and close, and checks that they nest. It makes no string for a tag. */
export class XmlScanner implements Scanner {
  private readonly tag = new XmlTag();
  private readonly openNames: string[] = [];
  private readonly knownNames = new Array<string>(256).fill('');
  private root = '';
  /** What ends the comment, CDATA section or instruction that is being skipped. */
  private terminator = '';

  private readonly textElements: string[];

  constructor(private readonly handler: XmlHandler) {
    this.textElements = handler.textElements ?? [];
  }

  scan(bytes: Buffer, isLast: boolean): number {
    const cursor = new TextCursor(bytes, this.openNames);
    let at = this.terminator ? this.skipSection(bytes, 0) : 0;
    while (at < bytes.length && !this.terminator) {
      const isAfterRoot = this.root !== '' && this.openNames.length === 0;
      if (isAfterRoot) return this.skipTrailer(bytes, at);
      at = nextTag(bytes, this.readFast(cursor, at));
      const next = this.markup(bytes, at);
      if (next === UNFINISHED) break;
      at = next;
    }
    if (isLast && !this.root) throw cutShort('it ends before its first tag does');
    if (isLast && this.openNames.length > 0) throw cutShort(`<${this.openNames.at(-1)}> is never closed`);
    return at;
  }

  private readFast(cursor: TextCursor, start: number): number {
    const depth = this.openNames.length;
    if (!this.handler.readFast || this.handler.keepsDetail) return start;
    if (depth === 0 || depth + 2 > LIMITS.depth) return start;
    cursor.moveTo(start);
    this.handler.readFast(cursor);
    while (cursor.needsMore) {
      cursor.moveTo(cursor.position);
      this.handler.readFast(cursor);
    }
    return cursor.position;
  }

  /** Reads what starts with the `<` at `start`, and returns the position after it. */
  private markup(bytes: Buffer, start: number): number {
    if (start + 1 >= bytes.length) return UNFINISHED;
    const second = bytes[start + 1];
    if (second === SLASH) return this.endTag(bytes, start);
    if (second === EXCLAMATION || second === QUESTION) return this.section(bytes, start);
    return this.startTag(bytes, start);
  }

  private startTag(bytes: Buffer, start: number): number {
    const { tag, openNames, handler } = this;
    const nameEnd = skipName(bytes, start + 1);
    if (nameEnd === start + 1) throw brokenTag(bytes, start);
    const end = readAttributes(bytes, start, nameEnd, tag);
    if (end === UNFINISHED) return UNFINISHED;

    const name = this.nameOf(bytes, start + 1, nameEnd);
    const isEmpty = bytes[end - 1] === SLASH;
    const depth = openNames.length;
    const wantsText = !isEmpty && this.textElements.includes(name);
    const text = wantsText ? readText(bytes, end + 1, name) : undefined;
    if (wantsText && text === undefined) return UNFINISHED;
    if (depth >= LIMITS.depth) throw tooDeep();
    if (depth === 0) this.root = name;
    tag.bytes = bytes;
    tag.name = name;
    tag.depth = depth;
    tag.parent = depth === 0 ? '' : (openNames[depth - 1] ?? '');
    handler.open(tag);
    if (text !== undefined) handler.text?.(text, tag);
    if (isEmpty) handler.close?.(name);
    else openNames.push(name);
    return end + 1;
  }

  private endTag(bytes: Buffer, start: number): number {
    const nameEnd = skipName(bytes, start + 2);
    const end = skipSpace(bytes, nameEnd);
    if (end >= bytes.length) return UNFINISHED;
    const name = this.openNames.pop() ?? '';
    const isSameName = nameEnd - start - 2 === name.length && startsWith(bytes, start + 2, name);
    if (!isSameName || bytes[end] !== GREATER) {
      throw malformed(`${excerpt(bytes, start, end + 1)} stands where </${name}> should`);
    }
    this.handler.close?.(name);
    return end + 1;
  }

  private section(bytes: Buffer, start: number): number {
    if (this.handler.comment && startsWith(bytes, start, '<!--')) {
      const head = bytes.toString('latin1', start + '<!--'.length, start + SHORT_COMMENT);
      const end = head.indexOf('-->');
      if (end >= 0) this.handler.comment(head.slice(0, end));
      else if (start + SHORT_COMMENT > bytes.length) return UNFINISHED;
    }
    for (const [opening, terminator] of SECTIONS) {
      if (!startsWith(bytes, start, opening)) continue;
      this.terminator = terminator;
      return this.skipSection(bytes, start + opening.length);
    }
    if (start + CDATA.length > bytes.length) return UNFINISHED;
    if (this.root) throw brokenTag(bytes, start);
    return skipDoctype(bytes, start);
  }

  private skipSection(bytes: Buffer, start: number): number {
    const { terminator } = this;
    const found = bytes.indexOf(terminator, start, 'latin1');
    if (found < 0) return Math.max(start, bytes.length - terminator.length);
    this.terminator = '';
    return found + terminator.length;
  }

  /** Log lines may follow the document, but a second document would go uncounted. */
  private skipTrailer(bytes: Buffer, start: number): number {
    const opening = `<${this.root}`;
    if (bytes.includes(opening, start, 'latin1')) throw malformed(`a second <${this.root}> follows the first`);
    return Math.max(start, bytes.length - opening.length);
  }

  /** A report has few names, so each is decoded about once. */
  private nameOf(bytes: Buffer, start: number, end: number): string {
    const slot = ((end - start) * 31 + (bytes[start] ?? 0) * 7 + (bytes[end - 1] ?? 0)) & 255;
    const known = this.knownNames[slot] ?? '';
    if (known.length === end - start && startsWith(bytes, start, known)) return known;
    // As a property key the string is interned, which makes each later comparison one of pointers.
    const [name = ''] = Object.keys({ [bytes.toString('latin1', start, end)]: 0 });
    this.knownNames[slot] = name;
    return name;
  }
}

/** Undefined if the element does not end in these bytes. */
function readText(bytes: Buffer, start: number, name: string): string | undefined {
  const end = bytes.indexOf(`</${name}`, start, 'latin1');
  if (end < 0) return undefined;
  const text = textOf(bytes, start, end).trim();
  return text.startsWith(CDATA) ? text.slice(CDATA.length, -']]>'.length) : unescapeXml(text);
}

function nextTag(bytes: Buffer, start: number): number {
  const near = Math.min(bytes.length, start + SHORT_TEXT);
  const at = find(bytes, LESS, start, near);
  if (at < near) return at;
  const far = bytes.indexOf(LESS, at);
  return far < 0 ? bytes.length : far;
}
