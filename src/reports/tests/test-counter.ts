import type { ReadContext, ReportContent } from '../format.js';
import { type ByteRange, bytesOfText } from '../input/bytes.js';
import { IdTable, NameHash, withRoom } from '../input/id-table.js';
import type { TestCounts } from '../report.js';
import type { HeaderCounts } from './headers.js';

export type TestOutcome = keyof TestCounts;

/** From the best to the worst. A range of tests stores an outcome as its place here, plus one. */
export const OUTCOMES = ['skipped', 'passed', 'failed'] as const;

/** Gives a test the same id in every report, so that memory follows the distinct tests. */
export class TestIndex {
  private readonly ids = new IdTable();
  /** By id: `reportStart` plus the times that the report has listed the test. Lower values are of earlier reports. */
  private listings: Uint32Array = new Uint32Array(256);
  private reportStart = 0;
  private listed = 0;

  startReport(): void {
    this.reportStart = this.listed;
  }

  /** A name that one report repeats is another test each time. */
  idOf(hash: NameHash): number {
    const id = this.ids.idOf(hash);
    this.listings = withRoom(this.listings, id);
    const repeats = Math.max(0, (this.listings[id] ?? 0) - this.reportStart);
    this.listings[id] = this.reportStart + repeats + 1;
    this.listed++;
    return repeats === 0 ? id : this.ids.idOf(hash.addNumber(repeats));
  }
}

/** Counts one report's tests. If `needsNames`, the report will be merged, and `identify` must come before each `add`. */
export class TestCounter {
  readonly counts: TestCounts = { passed: 0, failed: 0, skipped: 0 };
  readonly needsNames: boolean;
  private readonly index: TestIndex | undefined;
  private readonly hash = new NameHash();
  private id = 0;
  private signature = 0;
  private outcomeRanges: Uint32Array = new Uint32Array(16);
  private length = 0;

  constructor({ testIndex }: ReadContext) {
    this.index = testIndex;
    this.needsNames = testIndex !== undefined;
    testIndex?.startReport();
  }

  /** Names the test that is added next. A group stays out of the signature, since other formats list only its tests. */
  identify(suite: ByteRange, className: ByteRange, name: ByteRange, isGroup = false): void {
    if (!this.index) return;
    const { hash } = this;
    hash.reset().add(suite.bytes, suite.start, suite.end).add(className.bytes, className.start, className.end);
    this.id = this.index.idOf(hash.add(name.bytes, name.start, name.end));
    if (!isGroup) this.addToSignature(name);
  }

  /** Adds a test's name to the signature, by which the same run is known in another format. */
  addToSignature(name: ByteRange): void {
    this.signature = (this.signature + this.hash.reset().add(name.bytes, startOfLastWord(name), name.end).high) | 0;
  }

  add(outcome: TestOutcome): void {
    const { counts } = this;
    if (outcome === 'passed') counts.passed++;
    else if (outcome === 'failed') counts.failed++;
    else counts.skipped++;
    if (this.index) this.extendRanges(OUTCOMES.indexOf(outcome) + 1);
  }

  /** For formats that have their names as strings anyway. */
  addNamed(suite: string, className: string, name: string, outcome: TestOutcome): void {
    if (this.index) this.identify(bytesOfText(suite), bytesOfText(className), bytesOfText(name));
    this.add(outcome);
  }

  /** A report's own summary beats its list. If the two differ, the list is not whole and cannot be merged. */
  finish(stated = this.counts): ReportContent {
    const isListWhole = OUTCOMES.every((outcome) => stated[outcome] === this.counts[outcome]);
    if (!this.index || !isListWhole) return { kind: 'tests', counts: stated };
    const detail = { outcomeRanges: this.outcomeRanges.slice(0, this.length), signature: this.signature };
    return { kind: 'tests', counts: stated, detail };
  }

  /** For formats whose headers are less exact than their lists, and so count only where there is no list at all. */
  finishWithHeader({ total, failed, skipped }: HeaderCounts): ReportContent {
    if (!this.isEmpty()) return this.finish();
    return this.finish({ passed: Math.max(0, total - failed - skipped), failed, skipped });
  }

  isEmpty(): boolean {
    return this.counts.passed + this.counts.failed + this.counts.skipped === 0;
  }

  /** See `TestDetail.outcomeRanges`. Most tests pass, in the order of their ids, so a report needs few ranges. */
  private extendRanges(code: number): void {
    const { length, id } = this;
    const last = length > 0 ? (this.outcomeRanges[length - 1] ?? 0) : 0;
    const hasSameOutcome = (last & 3) === code;
    if (hasSameOutcome && (this.outcomeRanges[length - 2] ?? 0) + (last >>> 2) === id) {
      this.outcomeRanges[length - 1] = last + 4;
      return;
    }
    this.outcomeRanges = withRoom(this.outcomeRanges, length + 1);
    this.outcomeRanges[length] = id;
    this.outcomeRanges[length + 1] = 4 + code;
    this.length += 2;
  }
}

/** Where a name's last word starts. Formats put different things before a test's own name, but they all end alike. */
function startOfLastWord({ bytes, start, end }: ByteRange): number {
  let at = end;
  while (at > start && !isLetter(bytes[at - 1] ?? 0)) at--;
  while (at > start && isLetter(bytes[at - 1] ?? 0)) at--;
  return at;
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
