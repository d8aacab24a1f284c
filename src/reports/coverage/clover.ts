import type { ReportContent, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Totals } from '../report.js';
import type { LinePool } from './point-list.js';
import {
  contentWithoutStatedTotals,
  type SourceFileBuilder,
  SourceFileBuilders,
  statedTotals,
} from './source-file-builder.js';

export const clover: XmlFormat = {
  name: 'clover',
  topic: 'coverage',
  syntax: 'xml',
  roots: ['coverage'],
  marker: /<project[\s/>]|<coverage\s+(?:generated|clover)\s*=/,
  reader: ({ linePool }) => new CloverReader(linePool),
};

function metricsOf(tag: XmlTag): Totals {
  return statedTotals(tag, {
    lines: ['coveredstatements', 'statements'],
    branches: ['coveredconditionals', 'conditionals'],
    functions: ['coveredmethods', 'methods'],
  });
}

class CloverReader implements XmlReader {
  private readonly builders: SourceFileBuilders | undefined;
  private builder: SourceFileBuilder | undefined;
  private totals: Totals = {};
  private isInProject = false;

  constructor(linePool: LinePool | undefined) {
    this.builders = linePool && new SourceFileBuilders(linePool);
  }

  open(tag: XmlTag): void {
    // <testproject> has the same shape, and measures the tests' own code.
    if (tag.depth === 1) this.isInProject = tag.name === 'project';
    if (!this.isInProject) return;
    if (tag.name === 'file') this.builder = this.builders?.of(tag.text('path') ?? tag.text('name') ?? '');
    else if (tag.name === 'metrics' && tag.parent === 'project') this.totals = metricsOf(tag);
    else if (this.builder && tag.parent === 'file') readInsideFile(tag, this.builder);
  }

  finish(): ReportContent | XmlReader {
    const { totals, builders } = this;
    if (totals.lines) return { kind: 'coverage', totals, sources: builders?.finish() };
    return contentWithoutStatedTotals(
      builders,
      (linePool) => new CloverReader(linePool),
      '<project> has no <metrics> with its statements',
    );
  }
}

function readInsideFile(tag: XmlTag, builder: SourceFileBuilder): void {
  if (tag.name === 'metrics') Object.assign(builder.stated, metricsOf(tag));
  else if (tag.name === 'line') readLine(tag, builder);
}

function readLine(tag: XmlTag, builder: SourceFileBuilder): void {
  const line = tag.number('num');
  if (tag.is('type', 'method')) builder.functions.add(line, tag.number('count', 0) > 0);
  else if (tag.has('count')) builder.lines.add(line, tag.number('count') > 0);
  if (!tag.is('type', 'cond')) return;

  const [whenTrue, whenFalse] = [tag.number('truecount', 0), tag.number('falsecount', 0)];
  // Istanbul, which alone gives these lines a count, puts the branches taken and missed in the two attributes.
  if (tag.has('count')) builder.branches.addCountsOnly(line, { covered: whenTrue, total: whenTrue + whenFalse });
  else for (const hits of [whenTrue, whenFalse]) builder.branches.add(line, hits > 0);
}
