import type { Document } from './document.js';
import { isLedger, type Ledger, parseLedgers } from './ledger.js';
import { isWithin, type Span } from './lines.js';
import { brandSpans, findBlock, type Region } from './markers.js';
import type { Image, MarkupComment } from './outline.js';

/** A README's images, by where they stand. */
export interface Survey {
  block: Region | undefined;
  inside: Image[];
  outside: Image[];
  /** In a brand block, and so neither inside nor outside. */
  branded: Image[];
  ledger: Ledger;
  ledgerComments: MarkupComment[];
}

export function survey(document: Document): Survey {
  const block = findBlock(document);
  const brands = brandSpans(document);
  const isInside = (span: Span): boolean => block !== undefined && isWithin([block], span);
  const unbranded = document.images.filter((image) => !isWithin(brands, image));
  const ledgerComments = document.comments.filter((comment) => isInside(comment) && isLedger(comment.text));
  return {
    block,
    inside: unbranded.filter(isInside),
    outside: unbranded.filter((image) => !isInside(image)),
    branded: document.images.filter((image) => isWithin(brands, image)),
    ledger: parseLedgers(ledgerComments.map(({ text }) => text)),
    ledgerComments,
  };
}
