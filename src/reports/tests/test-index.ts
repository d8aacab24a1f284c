import { IdTable, type NameHash, withRoom } from '../input/id-table.js';
import type { Titles } from './test-names.js';

/** Gives a test the same id in every report, so that memory follows the distinct tests. */
export class TestIndex {
  /** By id. Kept only if the reports have several formats, which is when they are needed. */
  readonly titles: Titles[] | undefined;
  private readonly ids = new IdTable();
  private readonly firstIds = new Map<number, number>();
  /** By id: `reportStart` plus the times that the report has listed the test. Lower values are of earlier reports. */
  private listings: Uint32Array = new Uint32Array(256);
  private reportStart = 0;
  private listed = 0;

  constructor(keepsTitles: boolean) {
    this.titles = keepsTitles ? [] : undefined;
  }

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
    if (repeats === 0) return id;
    const repeatId = this.ids.idOf(hash.addNumber(repeats));
    this.firstIds.set(repeatId, id);
    return repeatId;
  }

  /** The id of the first test of the same name. */
  firstIdOf(id: number): number {
    return this.firstIds.get(id) ?? id;
  }
}
