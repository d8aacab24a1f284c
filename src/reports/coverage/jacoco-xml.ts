import type { Measures, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Metric, Totals } from '../report.js';
import type { LayoutPool } from './point-list.js';
import { measuresOfFiles, NOTHING, type SourceDraft, SourceDrafts } from './source-file-builder.js';

export const jacocoXml: XmlFormat = {
  name: 'jacoco-xml',
  topic: 'coverage',
  syntax: 'xml',
  roots: ['report'],
  sign: /jacoco|<sessioninfo\s|<sourcefile\s|<counter\s+(?:type|missed|covered)=/i,
  reader: ({ layouts }) => new JacocoReader(layouts),
};

export const JACOCO_COUNTERS: [type: string, Metric][] = [
  ['LINE', 'lines'],
  ['BRANCH', 'branches'],
  ['METHOD', 'functions'],
];

class JacocoReader implements XmlReader {
  private readonly totals: Totals = {};
  private hasCounters = false;
  private hasContent = false;
  private readonly drafts: SourceDrafts | undefined;
  private readonly classes = new Set<string>();
  private draft: SourceDraft | undefined;
  private group = '';
  private folder = '';
  private methodLine = 0;

  constructor(layouts: LayoutPool | undefined) {
    this.drafts = layouts && new SourceDrafts(layouts);
  }

  open(tag: XmlTag): void {
    if (tag.depth === 1 && tag.name === 'counter') {
      this.hasCounters = true;
      readCounter(tag, this.totals);
      return;
    }
    this.hasContent ||= tag.name === 'line' || tag.name === 'counter';
    if (!this.drafts) return;
    if (tag.name !== 'line') this.readStructure(tag, this.drafts);
    else if (this.draft) readLine(tag, this.draft);
  }

  finish(): Measures | XmlReader {
    if (this.hasContent && !this.hasCounters) {
      return measuresOfFiles(
        this.drafts,
        (layouts) => new JacocoReader(layouts),
        '<report> has no <counter> of its own',
      );
    }
    // JaCoCo leaves out a counter that has nothing to count.
    const totals = { lines: NOTHING, branches: NOTHING, ...this.totals };
    return { kind: 'coverage', totals, sources: this.drafts?.finish(), classes: this.drafts && this.classes };
  }

  private readStructure(tag: XmlTag, drafts: SourceDrafts): void {
    const { name, parent } = tag;
    if (name === 'counter' && parent === 'sourcefile' && this.draft) readCounter(tag, this.draft.stated);
    else if (name === 'counter' && parent === 'method' && tag.is('type', 'METHOD')) {
      this.draft?.functions.add(this.methodLine, tag.number('covered') > 0);
    } else if (name === 'method') this.methodLine = tag.number('line', 0);
    else if (name === 'group') this.group = tag.text('name') ?? '';
    else if (name === 'package') this.folder = tag.text('name') ?? '';
    else if (name === 'sourcefile') this.draft = this.draftOf(tag.text('name'), drafts);
    else if (name === 'class') {
      this.classes.add(tag.text('name')?.split('$')[0] ?? '');
      this.draft = this.draftOf(tag.text('sourcefilename'), drafts);
    }
  }

  private draftOf(file: string | undefined, drafts: SourceDrafts): SourceDraft | undefined {
    const path = this.folder ? `${this.folder}/${file}` : file;
    return file && path ? drafts.of(path, this.group) : undefined;
  }
}

function readCounter(tag: XmlTag, totals: Totals): void {
  const metric = JACOCO_COUNTERS.find(([type]) => tag.is('type', type))?.[1];
  if (metric) totals[metric] = { covered: tag.number('covered'), total: tag.number('covered') + tag.number('missed') };
}

function readLine(tag: XmlTag, draft: SourceDraft): void {
  const line = tag.number('nr');
  const covered = tag.number('cb', 0);
  const total = covered + tag.number('mb', 0);
  // gcovr does not say which lines ran, which leaves the file's counters.
  if (tag.has('ci')) draft.lines.add(line, tag.number('ci') > 0);
  if (total > 0) draft.branches.addCounted(line, { covered, total });
}
