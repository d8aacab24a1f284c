import type { CollectedFile } from '../../support/collected-file.js';
import { cutShort, LIMITS, ReportError, readProblemOf } from '../errors.js';
import { decode, decodeHead } from '../input/decode.js';
import { extentOf } from '../input/json.js';
import { endOfProlog, JSON_SEARCH_BYTES, recogniseHead } from '../recognise.js';
import type { InvalidReport, Topic } from '../report.js';
import { isFixture, topicOfName } from './names.js';

const TAIL_BYTES = 4096;
const JSON_START = /^[ \t]*(?:\{\s*["}/]|\[\s*[{["\]])/m;
const JSON_SCALAR = /^\s*(?:[\d.]+|null|true|false|".*"|\[[\d\s,.]*\])\s*$/;

export const EMPTY_FILE = 'It is empty. Check that the tool ran and wrote its report here.';

/**
 * For a file in which no report was recognised: an invalid report if it is named like one and is not whole.
 * A whole file that is something else, such as settings called `coverage.json`, gives undefined.
 */
export async function unreadableReport(file: CollectedFile): Promise<InvalidReport | undefined> {
  const topic = topicOfName(file.path);
  if (!topic || isFixture(file.path)) return undefined;
  try {
    await checkWhole(file);
    return undefined;
  } catch (error) {
    return unrecognised(file, topic, readProblemOf(error));
  }
}

export function unrecognised(file: CollectedFile, topic: Topic, problem: string): InvalidReport {
  return { file, format: topic, kind: 'invalid', topic, problem, isUnrecognised: true };
}

/** Throws unless the file can be read to its end, and is a whole document of the syntax that its name promises. */
async function checkWhole(file: CollectedFile): Promise<void> {
  const tail = await tailOf(file);
  const head = await decodeHead(file, JSON_SEARCH_BYTES);
  const text = head.toString('latin1');
  if (text.trim() === '') throw new ReportError(EMPTY_FILE);

  const name = file.path.replace(/\.gz$/i, '');
  if (/\.(?:xml|trx)$/i.test(name)) return checkXml(text, tail);
  if (/\.(?:json|sarif)$/i.test(name)) return checkJson(head, text, tail);
  // These endings are also given to what a tool prints for people.
  const mayBeAnyText = /(?:\.out|\.csv|(?<!lcov)\.info)$/i.test(name);
  if (!mayBeAnyText || text.includes('\0')) throw noReport();
}

/** Reading to the end also shows a damaged gzip or zip entry, whose checksum comes last. */
async function tailOf(file: CollectedFile): Promise<string> {
  let tail = '';
  for await (const chunk of decode(file, LIMITS.streamedBytes)) {
    tail = (tail + chunk.subarray(-TAIL_BYTES).toString('latin1')).slice(-TAIL_BYTES);
  }
  return tail;
}

function checkXml(text: string, tail: string): void {
  const body = text.slice(endOfProlog(text, 0));
  const root = /^\s*<([\w:.-]+)/.exec(body)?.[1];
  if (!root) throw noReport();
  const isClosed = tail.includes(`</${root}`) || /^[^>]*\/>/.test(body);
  if (!isClosed) throw cutShort(`<${root}> is never closed`);
}

function checkJson(head: Buffer, text: string, tail: string): void {
  if (JSON_SCALAR.test(text.slice(0, TAIL_BYTES))) return;
  const start = text.search(JSON_START);
  if (start < 0) throw noReport();
  // What stands before it kept this report from being recognised.
  if (start > 0 && recogniseHead(head.subarray(start))) throw noReport();
  const isLongerThanHead = head.length === JSON_SEARCH_BYTES;
  const isClosed = isLongerThanHead ? /[\]}]\s*$/.test(tail) : extentOf(head, start).unclosed.length === 0;
  if (!isClosed) throw cutShort('the JSON is never closed');
}

function noReport(): ReportError {
  return new ReportError(
    'It is named like a report, but none can be found in it. Have the tool write it to a file that nothing else writes.',
  );
}
