import { UserError } from '../../support/errors.js';
import type { Document } from './document.js';
import { lineNumberAt, type Span, splitLines } from './lines.js';
import type { MarkupComment } from './outline.js';

/** Two markers. The span is what lies between them. */
export interface Region extends Span {
  opening: MarkupComment;
  closing: MarkupComment;
}

export const START_MARKER = 'BADGES:START';
export const END_MARKER = 'BADGES:END';

/** The badge block, under the product's markers or under another tool's for the same job. */
export function findBlock(document: Document): Region | undefined {
  const [block, second] = pairMarkers(
    document,
    (text) => /^(?:badges(?::\s*|-)(?:start|begin)|(?:start|begin)[:-]badges)$/i.test(text),
    (text) => /^(?:badges(?::\s*|-)end|end[:-]badges)$/i.test(text),
  );
  if (second) throw markerError(document, second.opening, 'starts a second badge block', 'Keep one pair of markers.');
  return block;
}

const BRAND_MARKER = /^(start|end) (?:badge-publisher|chipwolf\/badgesort) (\S+)$/i;

export function findBrandBlocks(document: Document, id: string): Region[] {
  const isMarker = (side: string) => (text: string) => {
    const match = BRAND_MARKER.exec(text);
    return match?.[1]?.toLowerCase() === side && match[2] === id;
  };
  return pairMarkers(document, isMarker('start'), isMarker('end'));
}

/** What lies between the markers of brand blocks, whatever their ids. A lone marker is not this caller's fault to report. */
export function brandSpans({ comments }: Document): Span[] {
  const markers = comments.filter(({ text }) => BRAND_MARKER.test(text));
  return markers.flatMap((marker, index) => {
    const next = markers[index + 1];
    return next && /^start/i.test(marker.text) && /^end/i.test(next.text)
      ? [{ start: marker.end, end: next.start }]
      : [];
  });
}

function pairMarkers(
  document: Document,
  isStart: (text: string) => boolean,
  isEnd: (text: string) => boolean,
): Region[] {
  const regions: Region[] = [];
  let opening: MarkupComment | undefined;
  for (const comment of document.comments) {
    if (isStart(comment.text)) {
      if (opening) break;
      opening = comment;
    } else if (isEnd(comment.text)) {
      if (!opening) throw markerError(document, comment, 'has no start marker before it', PAIR_THEM);
      regions.push({ opening, closing: comment, start: opening.end, end: comment.start });
      opening = undefined;
    }
  }
  if (opening) throw markerError(document, opening, 'has no end marker after it', PAIR_THEM);
  return regions;
}

const PAIR_THEM = 'Put the start marker above the badges and the end marker below them, outside code, or remove both.';

function markerError({ path, text }: Document, marker: MarkupComment, fault: string, hint: string): UserError {
  const line = lineNumberAt(splitLines(text), marker.start);
  return new UserError('bad-markers', `${path}:${line}: the marker "${marker.text}" ${fault}.`, hint);
}
