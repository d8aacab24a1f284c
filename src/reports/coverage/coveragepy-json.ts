import { compareText } from '../../support/words.js';
import type { JsonFormat } from '../format.js';
import { arrayItems, at, firstValue, has, objectEntries, requiredCount } from '../input/json-values.js';
import type { SourceCoverage, Totals } from '../report.js';
import type { LinePool } from './point-list.js';
import { SourceFileBuilder, totalsOf } from './source-file-builder.js';

export const coveragepyJson: JsonFormat = {
  name: 'coveragepy-json',
  topic: 'coverage',
  syntax: 'json',
  key: 'num_statements',
  recognises: (beginning) =>
    has(beginning, 'meta', 'branch_coverage') ||
    has(beginning, 'totals', 'num_statements') ||
    has(firstValue(at(beginning, 'files')), 'executed_lines'),
  reducers: ({ linePool }) => [
    {
      path: ['files', '*'],
      reduce: (file, path): ReducedFile => ({
        totals: functionTotals(file),
        source: linePool && sourceOf(path, file, linePool),
      }),
    },
  ],
  read(document, { linePool }) {
    const files = objectEntries(at(document, 'files')).map(([, file]) => file as ReducedFile);
    const { functions } = totalsOf(files);
    return {
      kind: 'coverage',
      totals: { ...summaryTotals(at(document, 'totals')), ...(functions && { functions }) },
      sources: linePool && files.flatMap(({ source }) => source ?? []),
    };
  },
};

interface ReducedFile {
  /** Of functions, which the report's own totals lack. */
  totals: Totals;
  source: SourceCoverage | undefined;
}

function summaryTotals(summary: unknown): Totals {
  const lines = { covered: requiredCount(summary, 'covered_lines'), total: requiredCount(summary, 'num_statements') };
  if (!has(summary, 'num_branches')) return { lines };
  const branches = {
    covered: requiredCount(summary, 'covered_branches'),
    total: requiredCount(summary, 'num_branches'),
  };
  return { lines, branches };
}

/** Whether each function ran, in the order of their names. The entry without a name is the code outside them. */
function functionHits(file: unknown): boolean[] {
  return objectEntries(at(file, 'functions'))
    .filter(([name, region]) => name !== '' && at(region, 'summary', 'num_statements') !== 0)
    .sort(([a], [b]) => compareText(a, b))
    .map(([, region]) => arrayItems(at(region, 'executed_lines')).length > 0);
}

function functionTotals(file: unknown): Totals {
  const hits = functionHits(file);
  return has(file, 'functions') ? { functions: { covered: hits.filter(Boolean).length, total: hits.length } } : {};
}

function sourceOf(path: string, file: unknown, linePool: LinePool): SourceCoverage {
  const builder = new SourceFileBuilder(path);
  const stated = has(file, 'summary') ? summaryTotals(at(file, 'summary')) : {};
  Object.assign(builder.stated, stated);
  const executed = arrayItems(at(file, 'executed_lines'));
  for (const line of executed) builder.lines.add(Number(line), true);
  for (const line of arrayItems(at(file, 'missing_lines'))) builder.lines.add(Number(line), false);
  const arcs = [...arcsOf(file, 'executed_branches', true), ...arcsOf(file, 'missing_branches', false)];
  for (const { from, isHit } of arcs.sort((a, b) => a.to - b.to)) builder.branches.add(from, isHit);
  for (const isHit of functionHits(file)) builder.functions.add(0, isHit);

  const source = builder.finish(linePool);
  // Docstrings and excluded lines are listed as executed, but are no statements.
  const uncountedHits = Math.max(0, executed.length - (stated.lines?.covered ?? executed.length));
  return { ...source, totals: { ...source.totals, ...stated }, uncountedHits };
}

function arcsOf(file: unknown, key: string, isHit: boolean): { from: number; to: number; isHit: boolean }[] {
  return arrayItems(at(file, key)).map((arc) => ({ from: Number(at(arc, 0)), to: Number(at(arc, 1)), isHit }));
}
