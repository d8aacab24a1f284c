import type { Span } from './lines.js';

/** What a reader finds in a README, whatever its markup. Nothing that stands in code is among it. */
export interface ReadmeOutline {
  comments: MarkupComment[];
  /** In the order in which they are shown. */
  images: Image[];
  definitions: Definition[];
  /** The start of the line at which a new block belongs, or the end of the text. */
  blockOffset: number;
}

export interface MarkupComment extends Span {
  /** Without its delimiters, and trimmed. */
  text: string;
  /** What surrounds a Markdown comment that is no block of its own: raw HTML, or a paragraph, list or quotation. */
  within?: 'html' | 'markdown';
}

/** The span takes in a link or a `<picture>` that holds nothing else. */
export interface Image extends Span {
  url: string;
  alt: string;
  link?: string;
  /** Where its URL and its link are given, if that is elsewhere. */
  definitions: Definition[];
  /** Cannot be moved without loss: it is in a table, list, heading, subsection or condition, or is made of references. */
  isAnchored: boolean;
  /** Under a Markdown section's own subheading, where it speaks of that part, such as one package of many. */
  isInSubsection?: boolean;
  /** The edit that gives alt text to an image that has none. */
  withAlt(alt: string): Edit;
}

/** A Markdown reference definition, or a reStructuredText substitution. */
export interface Definition extends Span {
  /** In lower case. */
  name: string;
}

/** Puts `text` in place of the span. */
export interface Edit extends Span {
  text: string;
}
