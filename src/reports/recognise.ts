import type { CollectedFile } from '../collect/file.js';
import type { Format } from './format.js';
import { FORMATS } from './formats.js';
import { decodeHead } from './input/decode.js';
import { extentOf, parseBeginning } from './input/json.js';

export interface Recognition {
  format: Format;
  /** Where the report starts in the decoded text, after any log lines. */
  offset: number;
}

const HEAD_BYTES = 64 * 1024;
const LOG_BYTES = 1024 * 1024;
/** Binary formats have a zero byte this early; a report may have one later, in what a test printed. */
const BINARY_BYTES = 128;
/** Each line that looks like the start of JSON and is not costs a pass over the head. */
const FALSE_STARTS = 16;

/** What opens and closes a code fence or a string of several lines. */
const QUOTE_MARKS = ['`', '~~~', '"""', "'''"];
/** The start of a here-document, of a raw string in Rust or C++, or of an AsciiDoc listing. */
const QUOTE_OPENING = /<<[-~]? ?['"]?[A-Z]{3}|\br#+"|\bR"\w*\(|^\[source/m;
const XML_START = /^[ \t]*<(?:\?xml|!--|!DOCTYPE|[A-Za-z])/m;
const XML_PROLOG = /\s*(?:<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)/sy;

/** The format that a file's first bytes show, if they show a report. */
export async function recognise(file: CollectedFile): Promise<Recognition | undefined> {
  const head = await decodeHead(file, HEAD_BYTES);
  if (head.subarray(0, BINARY_BYTES).includes(0)) return undefined;
  const found = recogniseHead(head);
  return found || !mayBeLongLog(head) ? found : recogniseHead(await decodeHead(file, LOG_BYTES));
}

export function recogniseHead(head: Buffer): Recognition | undefined {
  // One character for each byte, so that positions in the two agree.
  const text = head.toString('latin1');
  if (/^\s*</.test(text)) return xmlIn(text);
  const json = jsonIn(head, text);
  if (json?.offset === 0) return json;
  const [first] = [json, xmlIn(text), ...linesIn(text)]
    .filter((found) => found !== undefined)
    .sort((a, b) => a.offset - b.offset);
  return first && !endsInQuotation(text.slice(0, first.offset)) ? first : undefined;
}

/** Whether what follows is an example in a document or in source code, or part of an archive, and no tool's output. */
function endsInQuotation(before: string): boolean {
  // Stack traces quote `like this'.
  const text = before.replace(/`[^`'\n]*'(?![^`\n]*`)/g, '');
  const isOpen = (mark: string): boolean => text.split(mark).length % 2 === 0;
  return text.includes('\0') || QUOTE_MARKS.some(isOpen) || QUOTE_OPENING.test(text.slice(-200));
}

function mayBeLongLog(head: Buffer): boolean {
  if (head.length < HEAD_BYTES) return false;
  const first = head.toString('latin1', 0, BINARY_BYTES).trimStart()[0];
  return first === '{' || first === '[' ? extentOf(head, 0).unclosed.length === 0 : first !== '<';
}

function xmlIn(text: string): Recognition | undefined {
  const offset = text.search(XML_START);
  if (offset < 0) return undefined;
  let rootStart = offset;
  for (XML_PROLOG.lastIndex = offset; XML_PROLOG.test(text); ) rootStart = XML_PROLOG.lastIndex;
  const root = /^\s*<([\w:.-]+)/.exec(text.slice(rootStart))?.[1] ?? '';
  const format = FORMATS.find(
    (candidate) => candidate.syntax === 'xml' && candidate.roots.includes(root) && (candidate.sign?.test(text) ?? true),
  );
  return format && { format, offset };
}

function linesIn(text: string): Recognition[] {
  return FORMATS.flatMap((format) => {
    const offset = format.syntax === 'lines' ? text.search(format.opening) : -1;
    return offset < 0 ? [] : [{ format, offset }];
  });
}

/** The log lines before a report may be JSON themselves, so each document that starts a line is tried. */
function jsonIn(head: Buffer, text: string): Recognition | undefined {
  const opening = /(?:^|(?<![\s\S])\s+)(\{\s*"|\[\s*\{)/gm;
  for (let falseStarts = 0; falseStarts < FALSE_STARTS; ) {
    const match = opening.exec(text);
    if (!match) break;
    const offset = opening.lastIndex - (match[1]?.length ?? 0);
    const beginning = parseBeginning(head, offset);
    const format = FORMATS.find((candidate) => candidate.syntax === 'json' && candidate.recognises(beginning));
    if (format) return { format, offset };
    const { end, unclosed } = extentOf(head, offset);
    if (unclosed.length === 0) opening.lastIndex = end;
    else falseStarts++;
  }
  return undefined;
}
