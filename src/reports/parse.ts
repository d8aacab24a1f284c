import type { CollectedFile } from '../support/collected-file.js';
import { LIMITS, malformed, readProblemOf } from './errors.js';
import type { JsonFormat, ReadContext, ReportContent } from './format.js';
import { decode, decodeHead } from './input/decode.js';
import { feed, type Scanner } from './input/feed.js';
import { parseBeginning } from './input/json.js';
import { JsonScanner } from './input/json-scanner.js';
import { isCount } from './input/json-values.js';
import { LineScanner } from './input/line-scanner.js';
import { XmlScanner } from './input/xml-scanner.js';
import { JSON_SEARCH_BYTES, type Recognition, recogniseHead } from './recognise.js';
import type { Report, Topic, Totals } from './report.js';

/** Reads a recognised file to its end. Never throws: whatever goes wrong makes it an invalid report. */
export async function parseReport(
  file: CollectedFile,
  recognition: Recognition,
  context: ReadContext,
): Promise<Report> {
  const format = recognition.format.name;
  try {
    const content = await readContent(file, recognition, context);
    if (content.kind !== 'coverage') return { file, format, ...content };
    checkTotals(content.totals);
    if (context.linePool) return { file, format, ...content };
    // A report that states no totals was counted from its source files, which nothing needs any longer.
    return { file, format, kind: 'coverage', totals: content.totals };
  } catch (error) {
    const topic = await topicOfInvalid(file, recognition);
    return { file, format, kind: 'invalid', topic, problem: readProblemOf(error) };
  }
}

async function readContent(
  file: CollectedFile,
  { format, offset }: Recognition,
  context: ReadContext,
): Promise<ReportContent> {
  const scanFile = (scanner: Scanner): Promise<void> => feed(decode(file, LIMITS.streamedBytes), scanner, offset);
  switch (format.syntax) {
    case 'json':
      return format.read(await readJsonDocument(file, format, offset, context), context);
    case 'xml':
      return readInPasses(format.reader(context), (reader) => scanFile(new XmlScanner(reader)));
    case 'lines':
      return readInPasses(format.reader(context), (reader) => scanFile(new LineScanner(reader)));
  }
}

/** Most reports take one pass. A reader that finds its counters are not enough hands over to one that keeps more. */
async function readInPasses<Reader extends { finish(): ReportContent | Reader }>(
  reader: Reader,
  pass: (reader: Reader) => Promise<void>,
): Promise<ReportContent> {
  await pass(reader);
  const result = reader.finish();
  if ('finish' in result) return readInPasses(result, pass);
  return result;
}

/** Log lines may follow the document. More of the same JSON may not, since it would go uncounted. */
async function readJsonDocument(
  file: CollectedFile,
  format: JsonFormat,
  offset: number,
  context: ReadContext,
): Promise<unknown> {
  const scanner = new JsonScanner(format.reducers?.(context) ?? [], JSON_SEARCH_BYTES);
  await feed(decode(file, LIMITS.jsonBytes), scanner, offset);
  const { document, trailer } = scanner.finish();
  if (/^\s*[,\]}]/.test(trailer.toString('latin1'))) throw malformed('the JSON goes on after its last bracket');
  if (recogniseHead(trailer)?.format === format) throw malformed('a second report follows the first');
  return document;
}

function checkTotals(totals: Totals): void {
  for (const [metric, { covered, total }] of Object.entries(totals)) {
    const isPossible = isCount(covered) && isCount(total) && covered <= total;
    if (!isPossible) throw malformed(`it claims that ${covered} of ${total} ${metric} are covered`);
  }
}

/** The badge that an invalid report would have fed. For SARIF and Trivy that depends on what was scanned. */
async function topicOfInvalid(file: CollectedFile, { format, offset }: Recognition): Promise<Topic> {
  if (format.syntax !== 'json' || !format.topicOf) return format.topic;
  const head = await decodeHead(file, JSON_SEARCH_BYTES).catch(() => Buffer.alloc(0));
  return format.topicOf(parseBeginning(head, offset), file.path);
}
