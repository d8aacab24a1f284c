import { type Document, withText } from './document.js';
import { applyEdits, holeAt } from './edits.js';
import { fillBlock } from './fill.js';
import { insertMarkers } from './insert.js';
import { isWithin, type Span } from './lines.js';
import { END_MARKER, findBlock, type Region, START_MARKER } from './markers.js';
import type { Plan } from './plan.js';
import { neededWithout, withoutImages } from './removal.js';
import { onlyChangesPlaces } from './sharing.js';
import { survey } from './survey.js';

/** The document with the plan carried out. It is given no block while there is nothing to put in one. */
export function writeBlock(original: Document, plan: Plan): Document {
  const { badges, ledgers, settings, isShared } = plan;
  const cleared = withText(original, withoutImages(original, plan.scattered));
  const needsMarkers = badges.length > 0 && !findBlock(cleared);
  const document = needsMarkers ? insertMarkers(cleared, cleared.blockOffset, [START_MARKER, END_MARKER]) : cleared;

  const { block, inside, ledgerComments } = survey(document);
  if (!block) return document;
  const gone = [...inside.filter(plan.isSuperseded), ...ledgerComments];
  if (!settings.replace && badges.length + gone.length === 0) return document;

  const clearsBlock = settings.replace && !isShared;
  const kept = clearsBlock ? definitionsToKeep(document, block) : contentWithout(document, block, gone);
  const neighbours = inside
    .filter((image) => !image.isAnchored)
    .map(({ start, end }) => document.text.slice(start, end))
    .filter((source) => /^(?:\[|!\[|image:(?!:))/.test(source));
  const filled = withText(document, fillBlock(document, block, { kept, neighbours, badges, ledgers, settings }));
  return isShared && onlyChangesPlaces(document, filled, plan.isOfOtherUse) ? document : filled;
}

function contentWithout({ text }: Document, block: Region, spans: Span[]): string {
  const holes = spans.map(({ start, end }) => holeAt({ start: start - block.start, end: end - block.start }));
  return applyEdits(text.slice(block.start, block.end), holes);
}

/** Even `replace` keeps a definition in the block that the rest of the file refers to. */
function definitionsToKeep(document: Document, block: Region): string {
  const { text, eol, definitions } = document;
  const inBlock = definitions.filter((definition) => isWithin([block], definition));
  return neededWithout(document, [block], inBlock)
    .map(({ start, end }) => eol + text.slice(start, end) + eol)
    .join('');
}
