import type { CollectedFile } from '../support/collected-file.js';
import { messageOf } from '../support/errors.js';
import { LIMITS, malformed, ReportFault } from './errors.js';
import type { JsonFormat, Measures, ReadContext } from './format.js';
import { textOf } from './input/bytes.js';
import { decode, decodeHead, decodeWhole } from './input/decode.js';
import { feed, type Scanner } from './input/feed.js';
import { documentEnd, parseBeginning, parseJson } from './input/json.js';
import { isCount } from './input/json-values.js';
import { LineScanner } from './input/line-scanner.js';
import { XmlScanner } from './input/xml-scanner.js';
import { CLUE_BYTES, type Recognition, recogniseHead } from './recognise.js';
import type { Report, Topic } from './report.js';

/** Reads a recognised file to its end. Whatever goes wrong makes it an invalid report. */
export async function measure(file: CollectedFile, recognition: Recognition, context: ReadContext): Promise<Report> {
  const format = recognition.format.name;
  try {
    const content = checked(await measuresOf(file, recognition, context));
    // A report that states no totals is counted from its source files, which are then no longer needed.
    if (content.kind === 'coverage' && !context.layouts)
      return { file, format, kind: 'coverage', totals: content.totals };
    return { file, format, ...content };
  } catch (error) {
    return { file, format, kind: 'invalid', topic: await topicOf(file, recognition), problem: problemOf(error) };
  }
}

export function problemOf(error: unknown): string {
  if (error instanceof ReportFault) return error.message;
  return `It could not be read (${messageOf(error)}). Check that the file is whole and readable.`;
}

async function measuresOf(
  file: CollectedFile,
  { format, offset }: Recognition,
  context: ReadContext,
): Promise<Measures> {
  if (format.syntax === 'json') return format.read(await documentOf(file, format, offset), context);
  const pass = (scanner: Scanner): Promise<void> => feed(decode(file, LIMITS.streamedBytes), scanner, offset);
  return format.syntax === 'xml'
    ? inPasses(format.reader(context), (reader) => pass(new XmlScanner(reader)))
    : inPasses(format.reader(context), (reader) => pass(new LineScanner(reader)));
}

async function inPasses<Reader extends { finish(): Measures | Reader }>(
  reader: Reader,
  pass: (reader: Reader) => Promise<void>,
): Promise<Measures> {
  await pass(reader);
  const result = reader.finish();
  return 'finish' in result ? inPasses(result, pass) : result;
}

async function documentOf(file: CollectedFile, format: JsonFormat, offset: number): Promise<unknown> {
  const bytes = await decodeWhole(file, LIMITS.jsonBytes);
  const end = documentEnd(bytes, offset);
  const document = parseJson(textOf(bytes, offset, end));
  const trailer = bytes.subarray(end, end + CLUE_BYTES);
  if (/^\s*[,\]}]/.test(trailer.toString('latin1'))) throw malformed('the JSON goes on after its last bracket');
  if (recogniseHead(trailer)?.format === format) throw malformed('a second report follows the first');
  return document;
}

function checked(measures: Measures): Measures {
  if (measures.kind !== 'coverage') return measures;
  for (const [metric, { covered, total }] of Object.entries(measures.totals)) {
    if (!isCount(covered) || !isCount(total) || covered > total) {
      throw malformed(`it claims that ${covered} of ${total} ${metric} are covered`);
    }
  }
  return measures;
}

async function topicOf(file: CollectedFile, { format, offset }: Recognition): Promise<Topic> {
  if (format.syntax !== 'json' || !format.topicOf) return format.topic;
  const head = await decodeHead(file, CLUE_BYTES).catch(() => Buffer.alloc(0));
  return format.topicOf(parseBeginning(head, offset), file.path);
}
