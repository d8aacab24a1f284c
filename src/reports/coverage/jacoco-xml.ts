import type { ReportContent, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Metric, Ratio, Totals } from '../report.js';
import type { LinePool } from './point-list.js';
import {
  contentWithoutStatedTotals,
  EMPTY_RATIO,
  type SourceFileBuilder,
  SourceFileBuilders,
} from './source-file-builder.js';

export const jacocoXml: XmlFormat = {
  name: 'jacoco-xml',
  topic: 'coverage',
  syntax: 'xml',
  roots: ['report'],
  marker: /jacoco|<sessioninfo\s|<sourcefile\s|<counter\s+(?:type|missed|covered)=/i,
  reader: ({ linePool }) => new JacocoReader(linePool),
};

export const JACOCO_COUNTERS: [type: string, Metric][] = [
  ['LINE', 'lines'],
  ['BRANCH', 'branches'],
  ['METHOD', 'functions'],
];

class JacocoReader implements XmlReader {
  private readonly totals: Totals = {};
  private instructions: Ratio | undefined;
  private hasCounters = false;
  private hasContent = false;
  private readonly builders: SourceFileBuilders | undefined;
  private readonly classes = new Set<string>();
  private builder: SourceFileBuilder | undefined;
  private group = '';
  private folder = '';
  private methodLine = 0;

  constructor(linePool: LinePool | undefined) {
    this.builders = linePool && new SourceFileBuilders(linePool);
  }

  open(tag: XmlTag): void {
    if (tag.depth === 1 && tag.name === 'counter') {
      this.hasCounters = true;
      readCounter(tag, this.totals);
      if (this.builders && tag.is('type', 'INSTRUCTION')) this.instructions = ratioOfCounter(tag);
      return;
    }
    this.hasContent ||= tag.name === 'line' || tag.name === 'counter';
    if (!this.builders) return;
    if (tag.name !== 'line') this.readStructure(tag, this.builders);
    else if (this.builder) readLine(tag, this.builder);
  }

  finish(): ReportContent | XmlReader {
    if (this.hasContent && !this.hasCounters) {
      return contentWithoutStatedTotals(
        this.builders,
        (linePool) => new JacocoReader(linePool),
        '<report> has no <counter> of its own',
      );
    }
    // JaCoCo leaves out a counter that has nothing to count.
    const totals = { lines: EMPTY_RATIO, branches: EMPTY_RATIO, ...this.totals };
    const { builders, classes, instructions } = this;
    return { kind: 'coverage', totals, sources: builders?.finish(), classes: builders && classes, instructions };
  }

  private readStructure(tag: XmlTag, builders: SourceFileBuilders): void {
    const { name, parent } = tag;
    if (name === 'counter' && parent === 'sourcefile' && this.builder) readCounter(tag, this.builder.stated);
    else if (name === 'counter' && parent === 'method' && tag.is('type', 'METHOD')) {
      this.builder?.functions.add(this.methodLine, tag.number('covered') > 0);
    } else if (name === 'method') this.methodLine = tag.number('line', 0);
    else if (name === 'group' || name === 'report') this.group = tag.text('name') ?? '';
    else if (name === 'package') this.folder = tag.text('name') ?? '';
    else if (name === 'sourcefile') this.builder = this.builderOf(tag.text('name'), builders);
    else if (name === 'class') {
      this.classes.add(tag.text('name')?.split('$')[0] ?? '');
      this.builder = this.builderOf(tag.text('sourcefilename'), builders);
    }
  }

  private builderOf(file: string | undefined, builders: SourceFileBuilders): SourceFileBuilder | undefined {
    if (!file) return undefined;
    const path = this.folder ? `${this.folder}/${file}` : file;
    return builders.of(path, this.group);
  }
}

function readCounter(tag: XmlTag, totals: Totals): void {
  const metric = JACOCO_COUNTERS.find(([type]) => tag.is('type', type))?.[1];
  if (metric) totals[metric] = ratioOfCounter(tag);
}

function ratioOfCounter(tag: XmlTag): Ratio {
  return { covered: tag.number('covered'), total: tag.number('covered') + tag.number('missed') };
}

function readLine(tag: XmlTag, builder: SourceFileBuilder): void {
  const line = tag.number('nr');
  const covered = tag.number('cb', 0);
  const total = covered + tag.number('mb', 0);
  // gcovr does not say which lines ran, which leaves the file's counters.
  if (tag.has('ci')) builder.lines.add(line, tag.number('ci') > 0);
  if (total > 0) builder.branches.addCountsOnly(line, { covered, total });
}
