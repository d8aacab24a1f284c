import type { CollectedFile } from '../support/collected-file.js';
import type { Format } from './format.js';
import { FORMATS } from './formats.js';
import { decodeHead } from './input/decode.js';
import { extentOf, parseBeginning } from './input/json.js';

export interface Recognition {
  format: Format;
  /** Where the report starts in the decoded text, after any log lines. */
  offset: number;
}

const XML_FORMATS = FORMATS.filter((format) => format.syntax === 'xml');
const LINE_FORMATS = FORMATS.filter((format) => format.syntax === 'lines');
const JSON_FORMATS = FORMATS.filter((format) => format.syntax === 'json');
const JSON_KEYS = new RegExp(`"(?:${JSON_FORMATS.map(({ key }) => key).join('|')})"\\s*:`);

const HEAD_BYTES = 64 * 1024;
const LOG_BYTES = 1024 * 1024;
/** How far into JSON the search goes for its format, for the name of its tool, or for a second report. */
export const JSON_SEARCH_BYTES = 8 * 1024 * 1024;
/** An XML report has shown its sign this soon after its root. */
const MARKER_BYTES = 1024;
/** Binary formats have a zero byte this early; a report may have one later, in what a test printed. */
const BINARY_BYTES = 128;
/** Each line that looks like the start of JSON and is not costs a pass over the head. */
const FALSE_STARTS = 16;

/** What opens and closes a code fence or a string of several lines. */
const QUOTE_MARKS = ['`', '~~~', '"""', "'''"];
/** The start of a here-document, of a raw string in Rust or C++, or of an AsciiDoc listing. */
const QUOTE_OPENING = /<<[-~]? ?['"]?[A-Z]{3}|\br#+"|\bR"\w*\(|^\[source/m;
/** Indented XML below other text is an example in a document. */
const XML_START = /(?:^|(?<![\s\S])\s+)<(?:\?xml|!--|!DOCTYPE|[A-Za-z])/m;
const XML_PROLOG = /\s*(?:<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)/sy;

/** The format that a file's first bytes show, if they show a report. */
export async function recognise(file: CollectedFile): Promise<Recognition | undefined> {
  const head = await decodeHead(file, HEAD_BYTES);
  if (head.subarray(0, BINARY_BYTES).includes(0)) return undefined;
  return recogniseHead(head) ?? (head.length < HEAD_BYTES ? undefined : recogniseFurtherOn(file, head));
}

/** A report may follow a long log, and in JSON the keys that tell may follow long ones that do not. */
async function recogniseFurtherOn(file: CollectedFile, head: Buffer): Promise<Recognition | undefined> {
  const text = head.toString('latin1');
  const isLongJson = /^\s*(?:\{\s*"|\[\s*\{)/.test(text) && extentOf(head, 0).unclosed.length > 0;
  if (!isLongJson) return startsAsXml(text) ? undefined : recogniseHead(await decodeHead(file, LOG_BYTES));
  const beginning = await decodeHead(file, JSON_SEARCH_BYTES);
  const format = JSON_KEYS.test(beginning.toString('latin1')) && jsonFormatAt(beginning, 0);
  return format ? { format, offset: 0 } : undefined;
}

export function recogniseHead(head: Buffer): Recognition | undefined {
  // One character for each byte, so that positions in the two agree.
  const text = head.toString('latin1');
  if (startsAsXml(text)) return xmlIn(text);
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

function startsAsXml(text: string): boolean {
  return /^\s*</.test(text);
}

function xmlIn(text: string): Recognition | undefined {
  const offset = text.search(XML_START);
  if (offset < 0) return undefined;
  let rootStart = offset;
  for (XML_PROLOG.lastIndex = offset; XML_PROLOG.test(text); ) rootStart = XML_PROLOG.lastIndex;
  const body = text.slice(rootStart);
  const root = /^\s*<([\w:.-]+)/.exec(body)?.[1] ?? '';
  const candidates = XML_FORMATS.filter(({ roots }) => roots.includes(root));
  // A file that ends before its sign is taken for a report, or the other shards would give a figure without it.
  const endsEarly = body.length < MARKER_BYTES && !body.includes(`</${root}`) && !/^[^>]*\/>/.test(body);
  const format = candidates.find(({ marker }) => marker?.test(text) ?? true) ?? (endsEarly ? candidates[0] : undefined);
  return format && { format, offset };
}

function linesIn(text: string): Recognition[] {
  const all = LINE_FORMATS.map((format) => ({ format, offset: text.search(format.opening) }));
  return all.filter(({ offset }) => offset >= 0);
}

/** The log lines before a report may be JSON themselves, so each document that starts a line is tried. */
function jsonIn(head: Buffer, text: string): Recognition | undefined {
  const opening = /(?:^|(?<![\s\S])\s+)(\{\s*"|\[\s*\{)/gm;
  for (let falseStarts = 0; falseStarts < FALSE_STARTS; ) {
    const match = opening.exec(text);
    if (!match) break;
    const offset = opening.lastIndex - (match[1]?.length ?? 0);
    const format = jsonFormatAt(head, offset);
    if (format) return { format, offset };
    const { end, unclosed } = extentOf(head, offset);
    if (unclosed.length === 0) opening.lastIndex = end;
    else falseStarts++;
  }
  return undefined;
}

function jsonFormatAt(bytes: Buffer, offset: number): Format | undefined {
  const beginning = parseBeginning(bytes, offset);
  return JSON_FORMATS.find((format) => format.recognises(beginning));
}
