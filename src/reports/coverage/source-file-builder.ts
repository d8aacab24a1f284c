import { malformed } from '../errors.js';
import type { ReadContext, ReportContent, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import { METRICS, type Metric, type Ratio, type SourceCoverage, type Totals } from '../report.js';
import { LinePool, PointList } from './point-list.js';
import { ratioOf } from './points.js';

export const EMPTY_RATIO: Ratio = Object.freeze({ covered: 0, total: 0 });

/** One source file's coverage while its report is being read. */
export class SourceFileBuilder {
  readonly lines = new PointList();
  readonly branches = new PointList();
  readonly functions = new PointList();
  readonly statements = new PointList();
  /** The file's totals, where the report states them. */
  readonly stated: Totals = {};

  constructor(
    readonly path: string,
    private readonly module?: string,
  ) {}

  finish(pool: LinePool): SourceCoverage {
    const source: SourceCoverage = { path: this.path, module: this.module, totals: { ...this.stated }, points: {} };
    for (const metric of METRICS) {
      if (this[metric].length === 0) continue;
      const points = this[metric].finish(pool, metric === 'lines');
      const listed = ratioOf(points);
      const differsFromStated = !sameRatio(listed, this.stated[metric] ?? listed);
      // Listed lines beat a stated total. Branches and functions that do not add up to it are only a part of them.
      if (differsFromStated && metric !== 'lines') continue;
      source.points[metric] = points;
      source.totals[metric] = listed;
    }
    return source;
  }
}

/** The builders of a report that may come back to a file, as one that lists classes does. */
export class SourceFileBuilders {
  private readonly builders = new Map<string, SourceFileBuilder>();

  constructor(private readonly pool: LinePool) {}

  /** Two modules of one report may each have a file of one path. */
  of(path: string, module?: string): SourceFileBuilder {
    const key = `${module}\n${path}`;
    const builder = this.builders.get(key) ?? new SourceFileBuilder(path, module);
    this.builders.set(key, builder);
    return builder;
  }

  finish(): SourceCoverage[] {
    return [...this.builders.values()].map((builder) => builder.finish(this.pool));
  }
}

export function sameRatio(a: Ratio | undefined, b: Ratio | undefined): boolean {
  return a?.covered === b?.covered && a?.total === b?.total;
}

export function addTotals(sum: Totals, more: Totals): void {
  // A loop over the metrics' names takes several times as long, and this runs for every source file.
  if (more.lines) sum.lines = plus(more.lines, sum.lines);
  if (more.branches) sum.branches = plus(more.branches, sum.branches);
  if (more.functions) sum.functions = plus(more.functions, sum.functions);
  if (more.statements) sum.statements = plus(more.statements, sum.statements);
}

function plus(a: Ratio, b: Ratio = EMPTY_RATIO): Ratio {
  return { covered: a.covered + b.covered, total: a.total + b.total };
}

/** For a report that states no totals of its own. `measured` are the metrics that it has even when it lists none. */
export function totalsOf(sources: { totals: Totals }[], measured: readonly Metric[] = ['lines']): Totals {
  const totals: Totals = {};
  for (const metric of measured) totals[metric] = EMPTY_RATIO;
  for (const source of sources) addTotals(totals, source.totals);
  return totals;
}

/** The content of a report whose format has no totals, so that they are counted from its files' points. */
export function contentOfBuilders(builders: SourceFileBuilder[], { linePool }: ReadContext): ReportContent {
  const pool = linePool ?? new LinePool();
  const sources = builders.map((builder) => builder.finish(pool));
  return { kind: 'coverage', totals: totalsOf(sources), sources };
}

/**
 * The content of an XML report that should state its totals and does not, counted from its files. If the first pass
 * kept no files, this returns a reader for a second one. `problem` is reported if the files have no lines either.
 */
export function contentWithoutStatedTotals(
  builders: SourceFileBuilders | undefined,
  newReader: (linePool: LinePool) => XmlReader,
  problem: string,
): ReportContent | XmlReader {
  if (!builders) return newReader(new LinePool());
  const sources = builders.finish();
  if (!sources.some(({ totals }) => totals.lines)) throw malformed(problem);
  return { kind: 'coverage', totals: totalsOf(sources), sources };
}

/** The totals that a tag has the attributes for. */
export function statedTotals(
  tag: XmlTag,
  attributes: Partial<Record<Metric, [covered: string, total: string]>>,
): Totals {
  const totals: Totals = {};
  for (const metric of METRICS) {
    const [covered, total] = attributes[metric] ?? [];
    if (covered && total && tag.has(total)) totals[metric] = { covered: tag.number(covered), total: tag.number(total) };
  }
  return totals;
}

/** For a JSON report, whose files are reduced one by one. Unless their lines are needed, only their totals are kept. */
export function finishOrCount(builder: SourceFileBuilder, linePool: LinePool | undefined): SourceCoverage {
  return linePool ? builder.finish(linePool) : { ...builder.finish(new LinePool()), points: {} };
}
