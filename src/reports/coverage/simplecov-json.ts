import type { JsonFormat } from '../format.js';
import { arrayItems, at, firstValue, has, requiredEntries, requiredList, wasHit } from '../input/json-values.js';
import type { PointList } from './point-list.js';
import { contentOfBuilders, SourceFileBuilder } from './source-file-builder.js';

export const simplecovJson: JsonFormat = {
  name: 'simplecov-json',
  topic: 'coverage',
  syntax: 'json',
  key: 'lines',
  recognises: (beginning) =>
    has(beginning, 'meta', 'simplecov_version') || Array.isArray(at(firstValue(at(beginning, 'coverage')), 'lines')),
  read: (document, context) => contentOfBuilders(requiredEntries(document, 'coverage').map(builderOf), context),
};

function builderOf([path, file]: [string, unknown]): SourceFileBuilder {
  const builder = new SourceFileBuilder(path);
  addSimplecovLines(builder, requiredList(file, 'lines'));
  addRegions(builder.branches, at(file, 'branches'));
  addRegions(builder.functions, at(file, 'methods'));
  return builder;
}

/** Null is a line without code. */
function isCounted(hits: unknown): boolean {
  return hits !== null && hits !== 'ignored';
}

export function addSimplecovLines(builder: SourceFileBuilder, lines: unknown[]): void {
  for (const [index, hits] of lines.entries()) if (isCounted(hits)) builder.lines.add(index + 1, wasHit(hits));
}

function addRegions(points: PointList, regions: unknown): void {
  for (const region of arrayItems(regions)) {
    const hits = at(region, 'coverage');
    if (isCounted(hits)) points.add(Number(at(region, 'start_line')), wasHit(hits));
  }
}
