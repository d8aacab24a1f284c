import type { Measures, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Totals } from '../report.js';
import type { LayoutPool } from './point-list.js';
import { measuresOfFiles, type SourceDraft, SourceDrafts, statedTotals } from './source-file-builder.js';

export const clover: XmlFormat = {
  name: 'clover',
  topic: 'coverage',
  syntax: 'xml',
  roots: ['coverage'],
  sign: /<project[\s/>]|<coverage\s+(?:generated|clover)\s*=/,
  reader: ({ layouts }) => new CloverReader(layouts),
};

function metricsOf(tag: XmlTag): Totals {
  return statedTotals(tag, {
    lines: ['coveredstatements', 'statements'],
    branches: ['coveredconditionals', 'conditionals'],
    functions: ['coveredmethods', 'methods'],
  });
}

class CloverReader implements XmlReader {
  private readonly drafts: SourceDrafts | undefined;
  private draft: SourceDraft | undefined;
  private totals: Totals = {};
  private isInProject = false;

  constructor(layouts: LayoutPool | undefined) {
    this.drafts = layouts && new SourceDrafts(layouts);
  }

  open(tag: XmlTag): void {
    // <testproject> has the same shape, and measures the tests' own code.
    if (tag.depth === 1) this.isInProject = tag.name === 'project';
    if (!this.isInProject) return;
    if (tag.name === 'file') this.draft = this.drafts?.of(tag.text('path') ?? tag.text('name') ?? '');
    else if (tag.name === 'metrics' && tag.parent === 'project') this.totals = metricsOf(tag);
    else if (!this.draft || tag.parent !== 'file') return;
    else if (tag.name === 'metrics') Object.assign(this.draft.stated, metricsOf(tag));
    else if (tag.name === 'line') readLine(tag, this.draft);
  }

  finish(): Measures | XmlReader {
    const { totals, drafts } = this;
    if (totals.lines) return { kind: 'coverage', totals, sources: drafts?.finish() };
    return measuresOfFiles(
      drafts,
      (layouts) => new CloverReader(layouts),
      '<project> has no <metrics> with its statements',
    );
  }
}

function readLine(tag: XmlTag, draft: SourceDraft): void {
  const line = tag.number('num');
  if (tag.is('type', 'method')) draft.functions.add(line, tag.number('count', 0) > 0);
  else if (tag.has('count')) draft.lines.add(line, tag.number('count') > 0);
  if (!tag.is('type', 'cond')) return;

  const [whenTrue, whenFalse] = [tag.number('truecount', 0), tag.number('falsecount', 0)];
  // Istanbul, which alone gives these lines a count, puts the branches taken and missed in the two attributes.
  if (tag.has('count')) draft.branches.addCounted(line, { covered: whenTrue, total: whenTrue + whenFalse });
  else for (const hits of [whenTrue, whenFalse]) draft.branches.add(line, hits > 0);
}
