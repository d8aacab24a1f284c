import type { LinePool } from './coverage/point-list.js';
import type { Reducer } from './input/json-scanner.js';
import type { LineHandler } from './input/line-scanner.js';
import type { XmlHandler } from './input/xml-scanner.js';
import type { Topic, ValidReport } from './report.js';
import type { TestIndex } from './tests/test-index.js';

/** `Omit` for each member of a union. */
type WithoutOrigin<R> = R extends unknown ? Omit<R, 'file' | 'format' | 'fingerprint'> : never;

/** What a format reads out of a file: a report, less where it came from. */
export type ReportContent = WithoutOrigin<ValidReport>;

/** What the reports of one `readReports` call share. Where a field is absent, a format keeps counters only. */
export interface ReadContext {
  path: string;
  /** Present if each source file's totals and lines are needed. */
  linePool?: LinePool;
  /** Present if each test's name is needed. */
  testIndex?: TestIndex;
}

export interface XmlReader extends XmlHandler {
  /** The content, or a reader that needs another pass over the file to give it. */
  finish(): ReportContent | XmlReader;
}

export interface LineReader extends LineHandler {
  /** The content, or a reader that needs another pass over the file to give it. */
  finish(): ReportContent | LineReader;
}

interface FormatBase {
  name: string;
  topic: Topic;
}

export interface XmlFormat extends FormatBase {
  syntax: 'xml';
  /** The names that its root element may have. */
  roots: string[];
  /** What the first bytes must also hold, where other files have the same root element. */
  marker?: RegExp;
  reader(context: ReadContext): XmlReader;
}

export interface LineFormat extends FormatBase {
  syntax: 'lines';
  /** Finds the report's first line among the file's first bytes. */
  opening: RegExp;
  reader(context: ReadContext): LineReader;
}

export interface JsonFormat extends FormatBase {
  syntax: 'json';
  /** A key that its reports have, or several between `|`. A long document that its head does not identify must have one. */
  key: string;
  /** `beginning` is the document as far as the first bytes go. */
  recognises(beginning: unknown): boolean;
  /** For a format that grows large. `read` gets the document with their results in it. */
  reducers?(context: ReadContext): Reducer[];
  read(document: unknown, context: ReadContext): ReportContent | Promise<ReportContent>;
  /** For a format with several topics: the one that a broken document would have fed. */
  topicOf?(beginning: unknown, path: string): Topic;
}

export type Format = XmlFormat | LineFormat | JsonFormat;
