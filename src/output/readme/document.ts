import { UserError } from '../../support/errors.js';
import { decodeTextFile, type TextFile } from '../../support/text-file.js';
import type { Markup } from '../markup.js';
import { markupOf } from './find.js';
import type { ReadmeOutline } from './outline.js';
import { readAsciidoc } from './readers/asciidoc.js';
import { readMarkdown } from './readers/markdown.js';
import { readRst } from './readers/rst.js';

/** A README's text, and what stands in it. */
export interface Document extends TextFile, ReadmeOutline {
  path: string;
  markup: Markup;
}

const READERS: Record<Markup, (text: string) => ReadmeOutline> = {
  markdown: readMarkdown,
  rst: readRst,
  asciidoc: readAsciidoc,
};

const MOST_BYTES = 5 * 1024 * 1024;

export function parseDocument(bytes: Buffer, path: string): Document {
  if (bytes.length > MOST_BYTES) {
    throw new UserError('readme-too-large', `${path} is over the limit of 5 MB.`, 'Move part of it to other files.');
  }
  const file = withLineFeeds(decodeTextFile(bytes));
  const markup = markupOf(path) ?? 'markdown';
  return { path, markup, ...file, ...READERS[markup](file.text) };
}

/** A file whose lines all end in a carriage return alone is edited with line feeds, and written back without. */
function withLineFeeds(file: TextFile): TextFile {
  if (file.text.includes('\n') || !file.text.includes('\r')) return file;
  return {
    ...file,
    text: file.text.replaceAll('\r', '\n'),
    eol: '\n',
    encode: (text) => file.encode(text.replaceAll('\n', '\r')),
  };
}

/** The document after an edit. */
export function withText(document: Document, text: string): Document {
  return text === document.text ? document : { ...document, text, ...READERS[document.markup](text) };
}
