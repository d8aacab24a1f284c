import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { excerpt, startsWith, textOf } from '../input/bytes.js';
import type { SourceCoverage, Totals } from '../report.js';
import { RecordCounts } from './lcov-counts.js';
import { endOfPlainPath, hashOfPath, hashOfPlainPath, repeatsIn } from './lcov-paths.js';
import { countBranches, countOtherLines, readLines } from './lcov-plain-lines.js';
import { LcovRecord } from './lcov-record.js';
import { addRepeat } from './lcov-repeats.js';
import { LinePool } from './point-list.js';
import { SourceFileBuilder, totalsOf } from './source-file-builder.js';

export const lcov: LineFormat = {
  name: 'lcov',
  topic: 'coverage',
  syntax: 'lines',
  // A record's first two lines. At the very start of a file, one is enough.
  opening:
    /^SF:.+[\r\n]+(?:[A-Z]{2,5}:[\d-]|VER:|end_of_record)|(?<![\s\S])(?:[#;].*[\r\n]+)*(?:TN:.*[\r\n]+SF:|SF:\S+$)/m,
  reader: ({ linePool }) => new LcovReader(linePool),
};

const LF = 0x0a;
const END = 'end_of_record';
/** What most tools write between one record's last line and the next one's path. */
const TO_NEXT_PATH = `${END}\nSF:`;
const TO_NEXT_TEST_AND_PATH = `${END}\nTN:\nSF:`;

/**
 * Records that repeat a path have to be merged line by line. Without `linePool` the reader only counts, and if it meets
 * such paths it asks for a second pass, which keeps the lines of those alone.
 */
class LcovReader implements LineReader {
  private record: LcovRecord | undefined;
  /** A record has been announced, so the file is cut short if none follows. */
  private expectsRecord = false;
  private pathHash = 0;
  private readonly pathHashes: number[] = [];
  /** The sum of the records whose lines are not kept. */
  private readonly unkept = new RecordCounts();
  private readonly kept = new Map<number, { firstTotals: Totals; sources: SourceCoverage[] }>();

  constructor(
    private readonly linePool: LinePool | undefined,
    private readonly onlyPaths?: Set<number>,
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

  readFast(bytes: Buffer, view: DataView, start: number, end: number): number {
    const { record } = this;
    if (!record) return start;
    return record.builder
      ? readLines(view, start, end, record.counts.lines, record.builder.lines)
      : this.countFast(bytes, view, start, end);
  }

  finish(): ReportContent | LineReader {
    if (this.record || this.expectsRecord) throw cutShort(`its last record has no ${END}`);
    const repeated = repeatsIn(this.pathHashes);
    if (!this.linePool && repeated.size > 0) return new LcovReader(new LinePool(), repeated);
    // A path's only record keeps the totals that it states. Repeated records count by their merged lines.
    const keptTotals = [...this.kept].flatMap(([hash, { firstTotals, sources }]) =>
      repeated.has(hash) ? sources : [{ totals: firstTotals }],
    );
    return {
      kind: 'coverage',
      totals: totalsOf([{ totals: this.unkept.totals() }, ...keptTotals]),
      sources: [...this.kept.values()].flatMap(({ sources }) => sources),
    };
  }

  /**
   * Counts the open record's plain lines. In a pass that keeps no lines, it also counts the following records, as long
   * as their paths are plain. Both steps share one function: as two, V8 takes longer to compile them.
   */
  private countFast(bytes: Buffer, view: DataView, start: number, end: number): number {
    const counts = this.unkept;
    for (let at = start; ; ) {
      const listStart = countOtherLines(view, at, end, counts);
      at = readLines(view, listStart, end, counts.lines);
      at = countBranches(view, at, end, counts.branches);
      if (at > listStart) continue;

      const boundary = startsWith(bytes, at, TO_NEXT_PATH) ? TO_NEXT_PATH : TO_NEXT_TEST_AND_PATH;
      if (this.linePool || !startsWith(bytes, at, boundary)) return at;
      const pathEnd = endOfPlainPath(bytes, at + boundary.length, end);
      if (pathEnd === end || bytes[pathEnd] !== LF) return at;
      counts.closeRecord();
      // The general path may have to finish this record, and must not remember the last one's functions.
      this.record = new LcovRecord(counts);
      this.pathHashes.push(hashOfPlainPath(bytes, at + boundary.length, pathEnd));
      at = pathEnd + 1;
    }
  }

  private beginRecord(bytes: Buffer, start: number, end: number): void {
    if (this.record) throw cutShort(`a record has no ${END}`);
    this.pathHash = hashOfPath(bytes, start, end);
    this.pathHashes.push(this.pathHash);
    const isKept = this.linePool && (this.onlyPaths?.has(this.pathHash) ?? true);
    this.record = isKept
      ? new LcovRecord(new RecordCounts(), new SourceFileBuilder(textOf(bytes, start, end)))
      : new LcovRecord(this.unkept);
    this.expectsRecord = false;
  }

  private endRecord(record: LcovRecord): void {
    const { builder, counts } = record;
    this.record = undefined;
    counts.closeRecord();
    if (!builder || !this.linePool) return;
    const totals = counts.totals();
    Object.assign(builder.stated, totals);
    const source = builder.finish(this.linePool);
    const earlier = this.kept.get(this.pathHash);
    if (earlier) addRepeat(earlier.sources, source);
    else this.kept.set(this.pathHash, { firstTotals: totals, sources: [source] });
  }

  private readBetweenRecords(bytes: Buffer, start: number, end: number): void {
    if (startsWith(bytes, start, 'DA:')) throw malformed(`${excerpt(bytes, start, end)} stands outside any record`);
    const isCutOpening = end - start < 3 && /^(?:TN?|SF?)$/.test(textOf(bytes, start, end));
    if (isCutOpening || startsWith(bytes, start, 'TN:')) this.expectsRecord = true;
  }
}
