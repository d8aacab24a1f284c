import type { Measures, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Totals } from '../report.js';
import type { LayoutPool, PointList } from './point-list.js';
import { measuresOfFiles, type SourceDraft, SourceDrafts, statedTotals } from './source-file-builder.js';

export const opencover: XmlFormat = {
  name: 'opencover',
  topic: 'coverage',
  syntax: 'xml',
  roots: ['CoverageSession'],
  reader: ({ layouts }) => new OpenCoverReader(layouts),
};

/** The line that compilers give to code which has none. */
const HIDDEN_LINE = 0xfeefee;

class OpenCoverReader implements XmlReader {
  private totals: Totals = {};
  private readonly drafts: SourceDrafts | undefined;
  private readonly files = new Map<number, SourceDraft>();
  private methodFile = -1;
  /** Where the open method is listed, once its first point has told its line. */
  private method: { list: PointList; place: number } | undefined;

  constructor(layouts: LayoutPool | undefined) {
    this.drafts = layouts && new SourceDrafts(layouts);
  }

  open(tag: XmlTag): void {
    const { name } = tag;
    if (tag.depth === 1 && name === 'Summary') {
      this.totals = statedTotals(tag, {
        lines: ['visitedSequencePoints', 'numSequencePoints'],
        branches: ['visitedBranchPoints', 'numBranchPoints'],
        functions: ['visitedMethods', 'numMethods'],
      });
    } else if (!this.drafts) return;
    else if (name === 'File') this.files.set(tag.number('uid'), this.drafts.of(tag.text('fullPath') ?? ''));
    else if (name === 'Method') this.method = undefined;
    else if (name === 'FileRef') this.methodFile = tag.number('uid');
    else if (name === 'SequencePoint' || name === 'BranchPoint') this.readPoint(tag);
  }

  finish(): Measures | XmlReader {
    const { totals, drafts } = this;
    if (totals.lines) return { kind: 'coverage', totals, sources: drafts?.finish() };
    return measuresOfFiles(
      drafts,
      (layouts) => new OpenCoverReader(layouts),
      '<CoverageSession> has no <Summary> of its sequence points',
    );
  }

  private readPoint(tag: XmlTag): void {
    const draft = this.files.get(tag.number('fileid', this.methodFile));
    const line = tag.number('sl', HIDDEN_LINE);
    if (!draft || line === HIDDEN_LINE) return;
    const isHit = tag.number('vc') > 0;
    draft[tag.name === 'BranchPoint' ? 'branches' : 'lines'].add(line, isHit);
    if (!this.method) {
      this.method = { list: draft.functions, place: draft.functions.length };
      draft.functions.add(line, false);
    }
    if (isHit) this.method.list.markHit(this.method.place);
  }
}
