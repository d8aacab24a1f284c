import type { JsonFormat } from '../format.js';
import { at, firstValue, has, itemsOf, requiredEntries, requiredList, wasHit } from '../input/json-values.js';
import type { PointList } from './point-list.js';
import { measuresOf, SourceDraft } from './source-file-builder.js';

export const simplecovJson: JsonFormat = {
  name: 'simplecov-json',
  topic: 'coverage',
  syntax: 'json',
  key: 'lines',
  recognises: (beginning) =>
    has(beginning, 'meta', 'simplecov_version') || Array.isArray(at(firstValue(at(beginning, 'coverage')), 'lines')),
  read: (document, context) => measuresOf(requiredEntries(document, 'coverage').map(draftOf), context),
};

function draftOf([path, file]: [string, unknown]): SourceDraft {
  const draft = new SourceDraft(path);
  addSimplecovLines(draft, requiredList(file, 'lines'));
  addRegions(draft.branches, at(file, 'branches'));
  addRegions(draft.functions, at(file, 'methods'));
  return draft;
}

/** Null is a line without code. */
function isCounted(hits: unknown): boolean {
  return hits !== null && hits !== 'ignored';
}

export function addSimplecovLines(draft: SourceDraft, lines: unknown[]): void {
  for (const [index, hits] of lines.entries()) if (isCounted(hits)) draft.lines.add(index + 1, wasHit(hits));
}

function addRegions(points: PointList, regions: unknown): void {
  for (const region of itemsOf(regions)) {
    const hits = at(region, 'coverage');
    if (isCounted(hits)) points.add(Number(at(region, 'start_line')), wasHit(hits));
  }
}
