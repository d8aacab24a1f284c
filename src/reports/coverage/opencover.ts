import type { ReportContent, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Totals } from '../report.js';
import type { LinePool, PointList } from './point-list.js';
import {
  contentWithoutStatedTotals,
  type SourceFileBuilder,
  SourceFileBuilders,
  statedTotals,
} from './source-file-builder.js';

export const opencover: XmlFormat = {
  name: 'opencover',
  topic: 'coverage',
  syntax: 'xml',
  roots: ['CoverageSession'],
  reader: ({ linePool }) => new OpenCoverReader(linePool),
};

/** The line that compilers give to code which has none. */
const HIDDEN_LINE = 0xfeefee;

class OpenCoverReader implements XmlReader {
  private totals: Totals = {};
  private readonly builders: SourceFileBuilders | undefined;
  private readonly files = new Map<number, SourceFileBuilder>();
  private methodFile = -1;
  /** Where the open method is listed, once its first point has told its line. */
  private method: { list: PointList; index: number } | undefined;

  constructor(linePool: LinePool | undefined) {
    this.builders = linePool && new SourceFileBuilders(linePool);
  }

  open(tag: XmlTag): void {
    const { name } = tag;
    if (tag.depth === 1 && name === 'Summary') {
      this.totals = statedTotals(tag, {
        lines: ['visitedSequencePoints', 'numSequencePoints'],
        branches: ['visitedBranchPoints', 'numBranchPoints'],
        functions: ['visitedMethods', 'numMethods'],
      });
    }
    if (!this.builders) return;
    if (name === 'File') this.files.set(tag.number('uid'), this.builders.of(tag.text('fullPath') ?? ''));
    else if (name === 'Method') this.method = undefined;
    else if (name === 'FileRef') this.methodFile = tag.number('uid');
    else if (name === 'SequencePoint' || name === 'BranchPoint') this.readPoint(tag);
  }

  finish(): ReportContent | XmlReader {
    const { totals, builders } = this;
    if (totals.lines) return { kind: 'coverage', totals, sources: builders?.finish() };
    return contentWithoutStatedTotals(
      builders,
      (linePool) => new OpenCoverReader(linePool),
      '<CoverageSession> has no <Summary> of its sequence points',
    );
  }

  private readPoint(tag: XmlTag): void {
    const builder = this.files.get(tag.number('fileid', this.methodFile));
    const line = tag.number('sl', HIDDEN_LINE);
    if (!builder || line === HIDDEN_LINE) return;
    const isHit = tag.number('vc') > 0;
    builder[tag.name === 'BranchPoint' ? 'branches' : 'lines'].add(line, isHit);
    if (!this.method) {
      this.method = { list: builder.functions, index: builder.functions.length };
      builder.functions.add(line, false);
    }
    if (isHit) this.method.list.markHit(this.method.index);
  }
}
