import type { ReadmeSettings } from '../../config/config.js';
import { layOutBadges, renderBadge } from '../block/block.js';
import type { BlockBadge } from '../block/block-badge.js';
import { HOLE } from '../block/layouts.js';
import { commentMarkup } from '../markup.js';
import type { Document } from './document.js';
import { closeHoles, widenHoles } from './edits.js';
import { isBlank, textBefore } from './lines.js';
import type { Region } from './markers.js';

/** What is to stand between the markers. */
interface Filling {
  /** What stays of the present content, with a hole for each thing that goes. */
  kept: string;
  /** The source of each image in `kept` that the product's may share a paragraph with. */
  neighbours: string[];
  badges: BlockBadge[];
  ledgers: string[];
  settings: ReadmeSettings;
}

/** The text with the block's content replaced. */
export function fillBlock(document: Document, block: Region, filling: Filling): string {
  const { text, markup } = document;
  const fill = takesLayout(document, block) ? laidOut : embedded;
  const content = fill(document, block, { ...filling, kept: widenHoles(filling.kept, markup) });
  return text.slice(0, block.start) + content + text.slice(block.end);
}

/** Layouts need blank lines, which would tear apart a paragraph, a list or an HTML element around the markers. */
export function takesLayout({ text }: Document, { opening, closing }: Region): boolean {
  if (opening.within === 'markdown' || closing.within === 'markdown') return false;
  if (!opening.within) return true;
  // Markers that merely follow some HTML, with a blank line after them, are not really inside it.
  const endsItsHtml = !closing.within || /^[ \t]*(?:\r?\n[ \t]*)?(?:\r?\n|$)/.test(text.slice(closing.end));
  return endsItsHtml && textBefore(text, opening.start) === '';
}

function laidOut({ text, markup, eol }: Document, { opening, closing }: Region, filling: Filling): string {
  const { kept, neighbours, badges, ledgers, settings } = filling;
  const indent = markup === 'rst' ? textBefore(text, opening.start) : '';
  const written = (lines: string): string => lines.replace(/^(?=.)/gm, indent).replaceAll('\n', eol);
  const blankLine = eol + eol;

  const place = placeOfBadges(kept, indent);
  const above = withoutBlankEdges(closeHoles(kept.slice(0, place)).replace(/^[ \t]+/, ''));
  const below = withoutBlankEdges(closeHoles(kept.slice(place)));
  const ours = written(layOutBadges(badges, markup, settings));

  const flowing = (settings.layout ?? 'inline') === 'inline' ? neighbours : [];
  const belowText = below.trimStart();
  const gapAbove = flowing.some((source) => above.endsWith(source)) ? eol : blankLine;
  const gapBelow = flowing.some((source) => belowText.startsWith(source)) ? eol : blankLine;
  const body = joinPresent(joinPresent(above, gapAbove, ours), gapBelow, below);

  const ledgerLines = ledgers.map(
    (ledger) => written(commentMarkup(markup, ledger)) + (markup === 'rst' ? blankLine : eol),
  );
  const closingIndent = markup === 'rst' ? indent : (/^ {1,3}$/.exec(textBefore(text, closing.start))?.[0] ?? '');
  return blankLine + (body && body + blankLine) + ledgerLines.join('') + closingIndent;
}

/** Where the first of the product's badges stood, if a layout can start there; else the end. */
function placeOfBadges(kept: string, indent: string): number {
  const place = kept.indexOf(HOLE);
  if (place < 0 || textBefore(kept, place) !== indent) return kept.length;
  const tags = kept.slice(0, place).match(/<\/?(?:p|div|center|table|details)\b/gi) ?? [];
  const closed = tags.filter((tag) => tag.startsWith('</'));
  return closed.length * 2 === tags.length ? place : kept.length;
}

/** Keeps the indentation of the first line that has text. */
function withoutBlankEdges(text: string): string {
  return isBlank(text) ? '' : textBefore(text, text.length - text.trimStart().length) + text.trim();
}

function joinPresent(first: string, gap: string, second: string): string {
  return first && second ? first + gap + second : first || second;
}

/** A plain row of badges before the end marker: one a line if the marker has its own, else all on its line. */
function embedded({ text, eol }: Document, { opening, closing }: Region, filling: Filling): string {
  const { kept, badges, ledgers, settings } = filling;
  // With the markers around it, the content's first and last lines are whole, and are never taken for empty.
  const [start, end] = [text.slice(opening.start, opening.end), text.slice(closing.start, closing.end)];
  const rest = closeHoles(start + kept + end).slice(start.length, -end.length);

  const prefix = textBefore(text, closing.start);
  const hasOwnLine = /^[ \t>]*$/.test(prefix);
  const syntax = hasOwnLine && closing.within !== 'html' ? 'markdown' : 'html';
  const items = badges.map((badge) => renderBadge(badge, syntax, settings));
  for (const ledger of ledgers) items.push(commentMarkup('markdown', ledger));

  if (!hasOwnLine) return [...(isBlank(rest) ? [] : [rest.trimEnd()]), ...items].join(' ');
  return (rest || eol + prefix) + items.map((item) => item + eol + prefix).join('');
}
