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

/** Nearly every file is recognised, or ruled out, by this many bytes: its head. */
const HEAD_BYTES = 64 * 1024;
/** How long a log before a report may be. */
const LOG_BYTES = 1024 * 1024;
/** How far into JSON the search goes for its format, for the name of its tool, or for a second report. */
export const JSON_SEARCH_BYTES = 8 * 1024 * 1024;
/** An XML report has shown its format's marker this soon after its root. */
const MARKER_BYTES = 1024;
/** Binary formats have a zero byte this early; a report may have one later, in what a test printed. */
const BINARY_BYTES = 128;
/** Each line that looks like the start of JSON and is not costs a pass over the head. */
const MAX_FALSE_STARTS = 16;

/** What opens and closes a code fence or a string of several lines. */
const QUOTE_MARKS = ['`', '~~~', '"""', "'''"];
const FENCE = /^[ \t]*```/m;
/** The start of a here-document, of a raw string in Rust or C++, or of an AsciiDoc listing. */
const QUOTE_OPENING = /<<[-~]? ?['"]?[A-Z]{3}|\br#+"|\bR"\w*\(|^\[source/m;
/** Indented XML below other text is an example in a document. */
const XML_START = /(?:^|(?<![\s\S])\s+)<(?:\?xml|!--|!DOCTYPE|[A-Za-z])/m;
const XML_PROLOG = /\s*(?:<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)/sy;

/** The format that a file's first bytes show, if they show a report. */
export async function recognise(file: CollectedFile): Promise<Recognition | undefined> {
  const head = await decodeHead(file, HEAD_BYTES);
  const isBinary = head.subarray(0, BINARY_BYTES).includes(0);
  if (isBinary) return undefined;
  const recognition = recogniseHead(head);
  if (recognition) return recognition;
  const isWholeFile = head.length < HEAD_BYTES;
  if (isWholeFile) return undefined;

  const text = head.toString('latin1');
  if (startsAsXml(text)) return undefined;
  const isLongJson = /^\s*(?:\{\s*"|\[\s*\{)/.test(text) && extentOf(head, 0).unclosed.length > 0;
  if (isLongJson) return recogniseLongJson(file);
  // The head may be a log, with the report after it.
  return recogniseHead(await decodeHead(file, LOG_BYTES));
}

/** The keys that identify a JSON format may come after long values. A search for them is cheaper than parsing. */
async function recogniseLongJson(file: CollectedFile): Promise<Recognition | undefined> {
  const beginning = await decodeHead(file, JSON_SEARCH_BYTES);
  if (!JSON_KEYS.test(beginning.toString('latin1'))) return undefined;
  const format = jsonFormatAt(beginning, 0);
  return format && { format, offset: 0 };
}

/** The first report that starts in these bytes, after any log lines. */
export function recogniseHead(head: Buffer): Recognition | undefined {
  // Latin-1 has one character for each byte, so positions in `text` and `head` agree.
  const text = head.toString('latin1');
  if (startsAsXml(text)) return findXmlReport(text);
  const json = findJsonReport(head, text);
  if (json?.offset === 0) return json;
  const [first] = [json, findXmlReport(text), ...findLineReports(text)]
    .filter((found) => found !== undefined)
    .sort((a, b) => a.offset - b.offset);
  if (!first) return undefined;

  const before = withoutClosedQuotes(text.slice(0, first.offset));
  const isInsideArchive = before.includes('\0');
  if (isInsideArchive || endsInQuotation(before)) return undefined;
  return first;
}

/** Whether what follows is an example in a document or in source code, and no tool's output. */
function endsInQuotation(text: string): boolean {
  const isOpen = (mark: string): boolean => text.split(mark).length % 2 === 0;
  const isInFence = text.split(FENCE).length % 2 === 0;
  return isInFence || QUOTE_MARKS.some(isOpen) || QUOTE_OPENING.test(text.slice(-200));
}

/** Takes out `code spans`, and what stack traces quote `like this'. */
function withoutClosedQuotes(text: string): string {
  return text.replace(/(?<!`)`(?:[^`\n]+`|[^`'\n]+')/g, '');
}

function startsAsXml(text: string): boolean {
  return /^\s*</.test(text);
}

function findXmlReport(text: string): Recognition | undefined {
  const offset = text.search(XML_START);
  if (offset < 0) return undefined;
  const body = text.slice(endOfProlog(text, offset));
  const root = /^\s*<([\w:.-]+)/.exec(body)?.[1] ?? '';
  const candidates = XML_FORMATS.filter(({ roots }) => roots.includes(root));
  let format = candidates.find(({ marker }) => !marker || marker.test(text));
  // A file that is cut before its marker is taken for a report, or the other shards would give a figure without it.
  if (!format && isCutBeforeMarker(body, root)) format = candidates[0];
  return format && { format, offset };
}

/** The position after the declaration, comments and DOCTYPE that start at `start`. */
export function endOfProlog(text: string, start: number): number {
  let end = start;
  XML_PROLOG.lastIndex = start;
  while (XML_PROLOG.test(text)) end = XML_PROLOG.lastIndex;
  return end;
}

function isCutBeforeMarker(body: string, root: string): boolean {
  if (body.length >= MARKER_BYTES) return false;
  const isRootClosed = body.includes(`</${root}`) || /^[^>]*\/>/.test(body);
  return !isRootClosed;
}

function findLineReports(text: string): Recognition[] {
  const all = LINE_FORMATS.map((format) => ({ format, offset: text.search(format.opening) }));
  return all.filter(({ offset }) => offset >= 0);
}

/** The log lines before a report may be JSON themselves, so each document that starts a line is tried. */
function findJsonReport(head: Buffer, text: string): Recognition | undefined {
  const opening = /(?:^|(?<![\s\S])\s+)(\{\s*"|\[\s*\{)/gm;
  let falseStarts = 0;
  while (falseStarts < MAX_FALSE_STARTS) {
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
