import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, Measures } from '../format.js';
import { excerpt, startsWith, textOf } from '../input/bytes.js';
import { Key, KeyTable } from '../input/id-table.js';
import { absorb } from '../merge/source-file.js';
import type { SourceCoverage, Totals } from '../report.js';
import { workspacePath } from '../workspace-path.js';
import { LcovRecord } from './lcov-record.js';
import { LayoutPool } from './point-list.js';
import { addTotals, SourceDraft, totalsOf } from './source-file-builder.js';

export const lcov: LineFormat = {
  name: 'lcov',
  topic: 'coverage',
  syntax: 'lines',
  // A record's first two lines. At the very start of a file, one is enough.
  opening:
    /^SF:.+[\r\n]+(?:[A-Z]{2,5}:[\d-]|VER:|end_of_record)|(?<![\s\S])(?:[#;].*[\r\n]+)*(?:TN:.*[\r\n]+SF:|SF:\S+$)/m,
  reader: ({ layouts }) => new LcovReader(layouts),
};

const END = 'end_of_record';

/**
 * Records that repeat a path have to be merged line by line. Without `layouts` the reader only counts, and if it meets
 * such paths it asks for a second pass, which keeps the lines of those alone.
 */
class LcovReader implements LineReader {
  private record: LcovRecord | undefined;
  private isRecordDue = false;
  private pathId = 0;
  private readonly paths = new KeyTable();
  private readonly repeated = new Set<number>();
  private readonly counted: Totals = {};
  private readonly kept = new Map<number, { firstTotals: Totals; sources: SourceCoverage[] }>();

  constructor(
    private readonly layouts: LayoutPool | undefined,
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

  skim(bytes: Buffer, start: number): number {
    return this.record ? this.record.skim(bytes, start) : start;
  }

  finish(): Measures | LineReader {
    if (this.record || this.isRecordDue) throw cutShort(`its last record has no ${END}`);
    if (!this.layouts && this.repeated.size > 0) return new LcovReader(new LayoutPool(), this.repeated);
    const parts = [...this.kept].flatMap(([id, { firstTotals, sources }]) =>
      this.repeated.has(id) ? sources : [{ totals: firstTotals }],
    );
    const isMerged = this.layouts && !this.keepsOnly;
    return {
      kind: 'coverage',
      totals: totalsOf([{ totals: this.counted }, ...parts]),
      sources: isMerged ? [...this.kept.values()].flatMap(({ sources }) => sources) : undefined,
    };
  }

  private begin(path: string): void {
    if (this.record) throw cutShort(`a record has no ${END}`);
    const known = this.paths.size;
    this.pathId = this.paths.idOf(new Key().addText(workspacePath(path).path));
    if (this.pathId < known) this.repeated.add(this.pathId);
    const isKept = this.layouts && (this.keepsOnly?.has(this.pathId) ?? true);
    this.record = new LcovRecord(isKept ? new SourceDraft(path) : undefined);
    this.isRecordDue = false;
  }

  private end(record: LcovRecord): void {
    this.record = undefined;
    const totals = record.finish();
    const source = this.layouts && record.draft?.finish(this.layouts);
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
