import { remember } from '../../support/remember.js';
import type { ReadContext, ReportContent } from '../format.js';
import { type ByteRange, bytesOfText, NO_BYTES, textOf } from '../input/bytes.js';
import { NameHash } from '../input/id-table.js';
import { type TestCounts, totalTests } from '../report.js';
import { workspacePath } from '../workspace-path.js';
import type { HeaderCounts } from './headers.js';
import { NamedTests } from './named-tests.js';
import { OUTCOMES, OutcomeList, type TestOutcome } from './outcome-list.js';
import type { TestIndex } from './test-index.js';
import { isFileName, isQualified, titlesOf, withoutWorkspace } from './test-names.js';

export type { TestOutcome };

/** Counts one report's tests. If `needsNames`, the report will be merged, and `identify` must come before each `add`. */
export class TestCounter {
  readonly counts: TestCounts = { passed: 0, failed: 0, skipped: 0 };
  readonly needsNames: boolean;
  private readonly index: TestIndex | undefined;
  private readonly hash = new NameHash();
  private readonly outcomes = new OutcomeList();
  private readonly named = new NamedTests();
  private readonly places = new Set<string>();
  private readonly fileHashes = new Map<string, number>();
  private startedAt: string | undefined;
  private id = 0;
  private firstId: number | undefined;
  private lastClassHash = 0;

  constructor({ testIndex }: ReadContext) {
    this.index = testIndex;
    this.needsNames = testIndex !== undefined;
    testIndex?.startReport();
  }

  get size(): number {
    return totalTests(this.counts);
  }

  /** Names the test that is added next. Of `file` only the end counts, since its start differs between machines. */
  identify(suite: ByteRange, fullClassName: ByteRange, fullName: ByteRange, file?: string): void {
    const { hash, index } = this;
    if (!index) return;
    const className = withoutWorkspace(fullClassName);
    const name = withoutWorkspace(fullName);
    hash.reset().add(className.bytes, className.start, className.end);
    if (hash.high !== this.lastClassHash && isQualified(className)) this.addPlace(textIn(fullClassName));
    this.lastClassHash = hash.high;
    if (file) hash.addNumber(this.hashOfFile(file));
    this.id = index.idOf(hash.add(suite.bytes, suite.start, suite.end).add(name.bytes, name.start, name.end));
    this.firstId ??= this.id;
    this.named.hold(className.end > className.start ? className : suite, name, file);
    if (index.titles) index.titles[this.id] ??= titlesOf(textIn(className), textIn(name));
  }

  private hashOfFile(file: string): number {
    return remember(this.fileHashes, file, () => {
      this.addPlace(file);
      return new NameHash().addText(workspacePath(file).path.split('/').slice(-2).join('/')).high;
    });
  }

  /** For the test that was just identified: other formats list these in its place. */
  describeSubtests(names: string[]): void {
    const titles = this.index?.titles?.[this.id];
    if (titles) titles.subtests = names.map((name) => titlesOf('', name).own);
  }

  /** Notes a file, a class or a package in which the report has tests. */
  addPlace(place: string): void {
    this.places.add(place);
  }

  describeSuite(name: string, timestamp: string | undefined): void {
    if (isFileName(name)) this.addPlace(name);
    this.startedAt ??= timestamp;
  }

  add(outcome: TestOutcome): void {
    const { counts } = this;
    if (outcome === 'passed') counts.passed++;
    else if (outcome === 'failed') counts.failed++;
    else counts.skipped++;
    if (!this.index) return;
    this.outcomes.add(this.id, outcome);
    if (outcome === 'failed') this.named.keep('failed', this.index.firstIdOf(this.id));
  }

  /** Notes that the test that was just added has passed only at a later attempt. */
  noteRetry(): void {
    if (this.index) this.named.keep('retried', this.index.firstIdOf(this.id));
  }

  /** For formats that have their names as strings anyway. */
  addNamed(suite: string, className: string, name: string, outcome: TestOutcome, file?: string): void {
    if (this.index) this.identify(bytesOfText(suite), bytesOfText(className), bytesOfText(name), file);
    this.add(outcome);
  }

  /** Adds what the report counts and does not list. It goes by the report's first test, which a matrix shares and shards do not. */
  addUnlisted(outcome: TestOutcome): void {
    if (this.index) this.identify(bytesOfText(`${outcome} beside ${this.firstId}`), NO_BYTES, NO_BYTES);
    this.named.hold(NO_BYTES, NO_BYTES);
    this.add(outcome);
  }

  /** The report says that the run failed. If no test did, something outside them did, which is one failure. */
  failRun(): void {
    if (this.counts.failed === 0) this.addUnlisted('failed');
  }

  /** A report's own summary beats its list. If the two differ, the list is not whole and cannot be merged. */
  finish(stated = this.counts): ReportContent {
    const { index, outcomes, places, startedAt } = this;
    const isListWhole = OUTCOMES.every((outcome) => stated[outcome] === this.counts[outcome]);
    const names = this.named.finish();
    if (!index || !isListWhole) return { kind: 'tests', counts: stated, names };
    return { kind: 'tests', counts: stated, names, detail: { index, outcomes, places: [...places], startedAt } };
  }

  /** For a list that is known to leave out some of the tests in the summary. */
  finishAtLeast(stated: TestCounts): ReportContent {
    // A summary that claims far more than was listed is not worth filling the memory for.
    const isNearlyWhole = totalTests(stated) <= 100 * (this.size + 1);
    for (const outcome of isNearlyWhole ? OUTCOMES : []) {
      while (this.counts[outcome] < stated[outcome]) this.addUnlisted(outcome);
    }
    return this.finish(stated);
  }

  /** For formats whose headers are less exact than their lists, and so count only where there is no list at all. */
  finishWithHeader({ total, failed, skipped }: HeaderCounts, hasRunFailed = false): ReportContent {
    if (this.size === 0) {
      const passed = Math.max(0, total - failed - skipped);
      return this.finish({ passed, failed: Math.max(failed, Number(hasRunFailed)), skipped });
    }
    if (hasRunFailed) this.failRun();
    return this.finish();
  }
}

function textIn({ bytes, start, end }: ByteRange): string {
  return textOf(bytes, start, end);
}
