import type { LinePool } from './coverage/point-list.js';
import type { LineHandler } from './input/line-scanner.js';
import type { XmlHandler } from './input/xml-scanner.js';
import type { Topic, ValidReport } from './report.js';
import type { TestIndex } from './tests/test-counter.js';

type Content<R> = R extends unknown ? Omit<R, 'file' | 'format' | 'fingerprint'> : never;

/** What a format reads out of a file. */
export type ReportContent = Content<ValidReport>;

export interface ReadContext {
  path: string;
  /** Present if coverage will be merged, so that each source file's detail is needed. */
  linePool?: LinePool;
  /** Present if tests will be merged, so that each test's identity is needed. */
  testIndex?: TestIndex;
}

export interface XmlReader extends XmlHandler {
  /** The measures, or a reader that needs another pass over the file to give them. */
  finish(): ReportContent | XmlReader;
}

export interface LineReader extends LineHandler {
  /** The measures, or a reader that needs another pass over the file to give them. */
  finish(): ReportContent | LineReader;
}

interface Named {
  name: string;
  topic: Topic;
}

export interface XmlFormat extends Named {
  syntax: 'xml';
  roots: string[];
  /** What the first bytes must hold besides, where other files have the same root element. */
  marker?: RegExp;
  reader(context: ReadContext): XmlReader;
}

export interface LineFormat extends Named {
  syntax: 'lines';
  /** Finds the report's first line among the file's first bytes. */
  opening: RegExp;
  reader(context: ReadContext): LineReader;
}

export interface JsonFormat extends Named {
  syntax: 'json';
  /** A key that its reports have. A long document whose first bytes tell nothing is parsed further only for these. */
  key: string;
  /** `beginning` is the document as far as the first bytes go. */
  recognises(beginning: unknown): boolean;
  read(document: unknown, context: ReadContext): ReportContent | Promise<ReportContent>;
  /** For a format with several topics: the one that a broken document would have fed. */
  topicOf?(beginning: unknown, path: string): Topic;
}

export type Format = XmlFormat | LineFormat | JsonFormat;
