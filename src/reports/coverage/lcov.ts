import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { excerpt, startsWith, textOf } from '../input/bytes.js';
import { IdTable, NameHash } from '../input/id-table.js';
import { absorb } from '../merge/source-file.js';
import type { SourceCoverage, Totals } from '../report.js';
import { workspacePath } from '../workspace-path.js';
import { LcovRecord } from './lcov-record.js';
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
  private isRecordDue = false;
  private pathId = 0;
  private readonly paths = new IdTable();
  private readonly repeated = new Set<number>();
  private readonly counted: Totals = {};
  private readonly kept = new Map<number, { firstTotals: Totals; sources: SourceCoverage[] }>();

  constructor(
    private readonly linePool: LinePool | undefined,
    private readonly keepsOnly?: Set<number>,
  ) {}

  line(bytes: Buffer, start: number, end: number): void {
    const { record } = this;
    if (record?.read(bytes, start, end)) return;
    if (startsWith(bytes, start, 'SF:')) this.begin(textOf(bytes, start + 3, end));
    else if (!record) this.between(bytes, start, end);
    else if (startsWith(bytes, start, END)) {
      this.end(record);
      // Files without a last newline, joined by `cat`
      if (start + END.length < end) this.line(bytes, start + END.length, end);
    }
  }

  readFast(bytes: Buffer, start: number): number {
    return this.record ? this.record.readFast(bytes, start) : start;
  }

  finish(): ReportContent | LineReader {
    if (this.record || this.isRecordDue) throw cutShort(`its last record has no ${END}`);
    if (!this.linePool && this.repeated.size > 0) return new LcovReader(new LinePool(), this.repeated);
    const parts = [...this.kept].flatMap(([id, { firstTotals, sources }]) =>
      this.repeated.has(id) ? sources : [{ totals: firstTotals }],
    );
    const isMerged = this.linePool && !this.keepsOnly;
    return {
      kind: 'coverage',
      totals: totalsOf([{ totals: this.counted }, ...parts]),
      sources: isMerged ? [...this.kept.values()].flatMap(({ sources }) => sources) : undefined,
    };
  }

  private begin(path: string): void {
    if (this.record) throw cutShort(`a record has no ${END}`);
    const known = this.paths.size;
    this.pathId = this.paths.idOf(new NameHash().addText(workspacePath(path).path));
    if (this.pathId < known) this.repeated.add(this.pathId);
    const isKept = this.linePool && (this.keepsOnly?.has(this.pathId) ?? true);
    this.record = new LcovRecord(isKept ? new SourceFileBuilder(path) : undefined);
    this.isRecordDue = false;
  }

  private end(record: LcovRecord): void {
    this.record = undefined;
    const totals = record.finish();
    const source = this.linePool && record.builder?.finish(this.linePool);
    const earlier = this.kept.get(this.pathId);
    if (!source) addTotals(this.counted, totals);
    else if (earlier) absorb(earlier.sources, source);
    else this.kept.set(this.pathId, { firstTotals: totals, sources: [source] });
  }

  private between(bytes: Buffer, start: number, end: number): void {
    if (startsWith(bytes, start, 'DA:')) throw malformed(`${excerpt(bytes, start, end)} stands outside any record`);
    const isCutOpening = end - start < 3 && /^(?:TN?|SF?)$/.test(textOf(bytes, start, end));
    if (isCutOpening || startsWith(bytes, start, 'TN:')) this.isRecordDue = true;
  }
}
