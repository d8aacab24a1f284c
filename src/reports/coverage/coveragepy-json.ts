import { compareText } from '../../support/words.js';
import type { JsonFormat } from '../format.js';
import { at, entriesOf, firstValue, has, itemsOf, requiredCount } from '../input/json-values.js';
import type { SourceCoverage, Totals } from '../report.js';
import type { LayoutPool } from './point-list.js';
import { SourceDraft, totalsOf } from './source-file-builder.js';

export const coveragepyJson: JsonFormat = {
  name: 'coveragepy-json',
  topic: 'coverage',
  syntax: 'json',
  key: 'num_statements',
  recognises: (beginning) =>
    has(beginning, 'meta', 'branch_coverage') ||
    has(beginning, 'totals', 'num_statements') ||
    has(firstValue(at(beginning, 'files')), 'executed_lines'),
  read(document, { layouts }) {
    const files = entriesOf(at(document, 'files'));
    const { functions } = totalsOf(files.map(([, file]) => ({ totals: functionTotals(file) })));
    return {
      kind: 'coverage',
      totals: { ...summaryTotals(at(document, 'totals')), ...(functions && { functions }) },
      sources: layouts && files.map(([path, file]) => sourceOf(path, file, layouts)),
    };
  },
};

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
  return entriesOf(at(file, 'functions'))
    .filter(([name, region]) => name !== '' && at(region, 'summary', 'num_statements') !== 0)
    .sort(([a], [b]) => compareText(a, b))
    .map(([, region]) => itemsOf(at(region, 'executed_lines')).length > 0);
}

function functionTotals(file: unknown): Totals {
  const hits = functionHits(file);
  return has(file, 'functions') ? { functions: { covered: hits.filter(Boolean).length, total: hits.length } } : {};
}

function sourceOf(path: string, file: unknown, layouts: LayoutPool): SourceCoverage {
  const draft = new SourceDraft(path);
  const stated = has(file, 'summary') ? summaryTotals(at(file, 'summary')) : {};
  Object.assign(draft.stated, stated);
  const executed = itemsOf(at(file, 'executed_lines'));
  for (const line of executed) draft.lines.add(Number(line), true);
  for (const line of itemsOf(at(file, 'missing_lines'))) draft.lines.add(Number(line), false);
  const arcs = [...arcsOf(file, 'executed_branches', true), ...arcsOf(file, 'missing_branches', false)];
  for (const { from, isHit } of arcs.sort((a, b) => a.to - b.to)) draft.branches.add(from, isHit);
  for (const isHit of functionHits(file)) draft.functions.add(0, isHit);

  const source = draft.finish(layouts);
  // Docstrings and excluded lines are listed as executed, but are no statements.
  const surplus = Math.max(0, executed.length - (stated.lines?.covered ?? executed.length));
  return { ...source, totals: { ...source.totals, ...stated }, surplus };
}

function arcsOf(file: unknown, key: string, isHit: boolean): { from: number; to: number; isHit: boolean }[] {
  return itemsOf(at(file, key)).map((arc) => ({ from: Number(at(arc, 0)), to: Number(at(arc, 1)), isHit }));
}
