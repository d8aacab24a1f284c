import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { excerpt, startsWith, textOf } from '../input/bytes.js';
import { IdTable, NameHash } from '../input/id-table.js';
import type { SourceCoverage, Totals } from '../report.js';
import { isPlainPath, workspacePath } from '../workspace-path.js';
import { LcovRecord } from './lcov-record.js';
import { addRepeat } from './lcov-repeats.js';
import { LinePool } from './point-list.js';
import { addTotals, SourceFileBuilder, totalsOf } from './source-file-builder.js';

export const lcov: LineFormat = {
  name: 'lcov',
  topic: 'coverage',
  syntax: 'lines',
  // A record's first two lines. At the very start of a file, one is enough.
  opening:
    /^SF:.+[\r\n]+(?:[A-Z]{2,5}:[\d-]|VER:|end_of_record)|(?<![\s\S])(?:[#;].*[\r\n]+)*(?:TN:.*[\r\n]+SF:|SF:\S+$)/m,
  reader: ({ linePool }) => new LcovReader(linePool),
};

const END = 'end_of_record';

/**
 * Records that repeat a path have to be merged line by line. Without `linePool` the reader only counts, and if it meets
 * such paths it asks for a second pass, which keeps the lines of those alone.
 */
class LcovReader implements LineReader {
  private record: LcovRecord | undefined;
  /** A record has been announced, so the file is cut short if none follows. */
  private expectsRecord = false;
  private pathId = 0;
  private readonly paths = new IdTable();
  private readonly repeatedPathIds = new Set<number>();
  private readonly totalsOfUnkept: Totals = {};
  private readonly kept = new Map<number, { firstTotals: Totals; sources: SourceCoverage[] }>();

  constructor(
    private readonly linePool: LinePool | undefined,
    private readonly onlyPathIds?: Set<number>,
  ) {}

  line(bytes: Buffer, start: number, end: number): void {
    const { record } = this;
    if (record?.read(bytes, start, end)) return;
    if (startsWith(bytes, start, 'SF:')) this.beginRecord(bytes, start + 3, end);
    else if (!record) this.readBetweenRecords(bytes, start, end);
    else if (startsWith(bytes, start, END)) {
      this.endRecord(record);
      // Files without a last newline, joined by `cat`
      if (start + END.length < end) this.line(bytes, start + END.length, end);
    }
  }

  readFast(bytes: Buffer, start: number, end: number): number {
    return this.record ? this.record.readFast(bytes, start, end) : start;
  }

  finish(): ReportContent | LineReader {
    if (this.record || this.expectsRecord) throw cutShort(`its last record has no ${END}`);
    if (!this.linePool && this.repeatedPathIds.size > 0) return new LcovReader(new LinePool(), this.repeatedPathIds);
    // A path's only record keeps the totals that it states. Repeated records count by their merged lines.
    const keptTotals = [...this.kept].flatMap(([id, { firstTotals, sources }]) =>
      this.repeatedPathIds.has(id) ? sources : [{ totals: firstTotals }],
    );
    return {
      kind: 'coverage',
      totals: totalsOf([{ totals: this.totalsOfUnkept }, ...keptTotals]),
      sources: [...this.kept.values()].flatMap(({ sources }) => sources),
    };
  }

  private beginRecord(bytes: Buffer, start: number, end: number): void {
    if (this.record) throw cutShort(`a record has no ${END}`);
    const pathsBefore = this.paths.size;
    const path = textOf(bytes, start, end);
    const hash = new NameHash();
    if (isPlainPath(path)) hash.add(bytes, start, end);
    else hash.addText(workspacePath(path).path);
    this.pathId = this.paths.idOf(hash);
    if (this.pathId < pathsBefore) this.repeatedPathIds.add(this.pathId);
    const isKept = this.linePool && (this.onlyPathIds?.has(this.pathId) ?? true);
    this.record = new LcovRecord(isKept ? new SourceFileBuilder(path) : undefined);
    this.expectsRecord = false;
  }

  private endRecord(record: LcovRecord): void {
    this.record = undefined;
    const totals = record.finish();
    const source = this.linePool && record.builder?.finish(this.linePool);
    const earlier = this.kept.get(this.pathId);
    if (!source) addTotals(this.totalsOfUnkept, totals);
    else if (earlier) addRepeat(earlier.sources, source);
    else this.kept.set(this.pathId, { firstTotals: totals, sources: [source] });
  }

  private readBetweenRecords(bytes: Buffer, start: number, end: number): void {
    if (startsWith(bytes, start, 'DA:')) throw malformed(`${excerpt(bytes, start, end)} stands outside any record`);
    const isCutOpening = end - start < 3 && /^(?:TN?|SF?)$/.test(textOf(bytes, start, end));
    if (isCutOpening || startsWith(bytes, start, 'TN:')) this.expectsRecord = true;
  }
}
