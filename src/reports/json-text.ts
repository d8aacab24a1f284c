import { isUtf8 } from 'node:buffer';
import type { CollectedFile } from '../support/collected-file.js';
import { withoutColorCodes } from '../support/escape.js';
import { malformed } from './errors.js';
import { textOf } from './input/bytes.js';
import { decodeWhole } from './input/decode.js';
import { documentEnd, parseJsonText } from './input/json.js';

/** An object or array at the start of a line, as opposed to a log's `[INFO]` or `[12:00:01]`. */
const DOCUMENT_START =
  /^[ \t]*(?=\{\s*(?:["}]|$)|\[\s*(?:[[{"\]]|$|(?:[-+.\deE]+|true|false|null)\s*(?:,|$|\]\s*$)))/gm;

interface JsonText {
  text: string;
  /** False for JSON in a legacy code page, whose letters beyond ASCII are a guess. */
  isUnicode: boolean;
}

/**
 * The JSON in a file, decoded as a report is, without colour codes and the log lines around it. Documents that follow
 * each other, as in JSON Lines, are all kept. Throws an error that names what is wrong.
 */
export async function readJsonText(file: CollectedFile, maxBytes: number): Promise<JsonText> {
  // Latin-1 has one character for each byte, so positions in `text` and `bytes` agree.
  const text = withoutColorCodes((await decodeWhole(file, maxBytes)).toString('latin1'));
  const bytes = Buffer.from(text, 'latin1');
  const documents: Buffer[] = [];
  const opening = new RegExp(DOCUMENT_START);
  while (opening.test(text)) {
    const start = opening.lastIndex;
    opening.lastIndex = documentEnd(bytes, start);
    documents.push(bytes.subarray(start, opening.lastIndex));
    if (/^\s*[,:\]}]/.test(text.slice(opening.lastIndex))) throw malformed('the JSON goes on after its last bracket');
  }
  if (documents.length === 0) documents.push(bytes);
  const texts = documents.map((document) => textOf(document).trim());
  for (const document of texts) parseJsonText(document);
  return { text: texts.join('\n'), isUnicode: documents.every((document) => isUtf8(document)) };
}
