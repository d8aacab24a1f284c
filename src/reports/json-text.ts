import type { CollectedFile } from '../support/collected-file.js';
import { malformed } from './errors.js';
import { textOf } from './input/bytes.js';
import { decodeWhole } from './input/decode.js';
import { documentEnd, parseJsonText } from './input/json.js';

/** An object or array at the start of a line, as opposed to a log's `[INFO]` or `[12:00:01]`. */
const DOCUMENT_START =
  /^[ \t]*(?=\{\s*(?:["}]|$)|\[\s*(?:[[{"\]]|$|(?:[-+.\deE]+|true|false|null)\s*(?:,|$|\]\s*$)))/gm;

/**
 * The JSON in a file, decoded as a report is and without the log lines around it. Documents that follow each other, as
 * in JSON Lines, are all kept. Throws an error that names what is wrong.
 */
export async function readJsonText(file: CollectedFile, maxBytes: number): Promise<string> {
  const bytes = await decodeWhole(file, maxBytes);
  const text = bytes.toString('latin1');
  const documents: string[] = [];
  const opening = new RegExp(DOCUMENT_START);
  while (opening.test(text)) {
    const start = opening.lastIndex;
    opening.lastIndex = documentEnd(bytes, start);
    documents.push(textOf(bytes, start, opening.lastIndex));
    if (/^\s*[,:\]}]/.test(text.slice(opening.lastIndex))) throw malformed('the JSON goes on after its last bracket');
  }
  if (documents.length === 0) documents.push(textOf(bytes).trim());
  for (const document of documents) parseJsonText(document);
  return documents.join('\n');
}
