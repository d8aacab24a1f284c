import type { ReadContext, ReportContent, XmlFormat, XmlReader } from '../format.js';
import { type ByteRange, bytesOfText, NO_BYTES } from '../input/bytes.js';
import type { TextCursor } from '../input/text-cursor.js';
import type { XmlTag } from '../input/xml-tag.js';
import { combineHeaders, EMPTY_HEADER, type HeaderAttributes, type HeaderCounts, headerOf } from './headers.js';
import {
  couldNotStart,
  HOLDS_TESTS,
  isFromCtest,
  isRisky,
  isUnfinished,
  mayBeFromPytest,
  outcomeByStatus,
  suiteNameOf,
} from './junit-dialects.js';
import { FAILED_CASE, NEXT_SUITE, PASSED_CASE } from './junit-patterns.js';
import { NodeSummary } from './node-summary.js';
import { TestCounter, type TestOutcome } from './test-counter.js';
import { isQualified } from './test-names.js';

export const junit: XmlFormat = {
  name: 'junit',
  topic: 'tests',
  syntax: 'xml',
  roots: ['testsuites', 'testsuite'],
  marker: HOLDS_TESTS,
  reader: (context) => new JunitReader(context),
};

const HEADER: HeaderAttributes = { total: ['tests'], failed: ['failures', 'errors'], skipped: ['skipped', 'disabled'] };
const RERUN = /^(?:flaky|rerun)/;

interface Suite {
  name: ByteRange;
  hasError: boolean;
  header: HeaderCounts;
  /** The sum over the suites inside it. */
  inner: HeaderCounts;
  /** Its tests' names are unique, so a repeated case is another attempt. They are counted when the suite closes. */
  attempts?: Map<string, Attempt>;
}

interface Attempt {
  className: string;
  name: string;
  outcome: TestOutcome;
  isRetried?: boolean;
}

/** Headers count attempts, subtests or nothing, depending on the tool, so any case at all overrules them. */
class JunitReader implements XmlReader {
  readonly keepsDetail: boolean;
  private readonly counter: TestCounter;
  private readonly nodeSummary = new NodeSummary();
  private readonly suites: Suite[] = [];
  private suite: Suite = { name: NO_BYTES, hasError: false, header: EMPTY_HEADER, inner: EMPTY_HEADER };
  /** The outcome so far of the open <testcase>. */
  private outcome: TestOutcome | undefined;
  private attempt: Attempt | undefined;
  private isTodo = false;
  private isRerun = false;
  private mayBePytest = false;
  private isGo = false;
  /** Something that is no failure accounts for the failures in the headers. */
  private explainsHeader = false;

  /** With `hasReruns`, pytest has written a case for each attempt. */
  constructor(
    private readonly context: ReadContext,
    private readonly hasReruns = false,
  ) {
    this.counter = new TestCounter(context);
    this.keepsDetail = this.counter.needsNames;
  }

  open(tag: XmlTag): void {
    const { name } = tag;
    if (name === 'testcase') this.openCase(tag);
    else if (name === 'testsuite' || name === 'testsuites') this.openSuite(tag);
    else if (name === 'failure' || name === 'error') this.readFailure(tag);
    else if (name === 'skipped') this.readSkip(tag);
    else if (name === 'property') this.readProperty(tag);
    else if (RERUN.test(name)) this.readRerun();
  }

  close(name: string): void {
    if (name === 'testcase') this.closeCase();
    else if (name === 'testsuite' || name === 'testsuites') this.closeSuite();
  }

  readFast(cursor: TextCursor): void {
    const { counter } = this;
    if (this.suite.attempts || this.outcome) return;
    for (let start = -1; cursor.position > start; ) {
      start = cursor.position;
      counter.counts.passed += cursor.count(PASSED_CASE);
      if (cursor.skip(FAILED_CASE)) counter.counts.failed++;
      // In a report without cases, the skips in the headers count too.
      else if (counter.size > 0 && cursor.isIn('testsuites', 'testsuite')) this.readNextSuite(cursor);
    }
  }

  comment(text: string): void {
    this.nodeSummary.read(text);
  }

  finish(): ReportContent | XmlReader {
    const { counter, nodeSummary } = this;
    const header = this.suite.inner;
    if (nodeSummary.counts) return counter.finishAtLeast(nodeSummary.counts);
    if (counter.size === 0) return counter.finishWithHeader(header);
    const hasMoreCasesThanTests = header.total > 0 && counter.size > header.total;
    if (this.mayBePytest && hasMoreCasesThanTests && !this.hasReruns) return new JunitReader(this.context, true);
    if (header.failed > 0 && !this.explainsHeader) counter.failRun();
    return counter.finish();
  }

  private openCase(tag: XmlTag): void {
    this.closeCase();
    if (isUnfinished(tag)) return;
    this.outcome = outcomeByStatus(tag);
    if (this.suite.attempts) {
      this.attempt = { className: tag.text('classname') ?? '', name: tag.text('name') ?? '', outcome: this.outcome };
    } else if (this.counter.needsNames) this.identify(tag);
  }

  private identify(tag: XmlTag): void {
    const className = tag.valueBytes('classname');
    const name = tag.valueBytes('name');
    const file = tag.has('file') ? tag.text('file') : undefined;
    // Beside a class that says where the test is, a suite is only what this run was called.
    if (isQualified(className) || isFromCtest(tag)) this.counter.identify(NO_BYTES, className, name);
    else this.counter.identify(this.suite.name, className, name, file);
    if (file) this.counter.addPlace(file);
  }

  private readFailure(tag: XmlTag): void {
    if (tag.parent.startsWith('testsuite')) this.suite.hasError = true;
    else if (tag.parent !== 'testcase') return;
    else if (isRisky(tag)) this.explainsHeader = true;
    else if (this.outcome) this.outcome = 'failed';
  }

  private readRerun(): void {
    this.explainsHeader = true;
    this.isRerun = this.outcome !== undefined;
  }

  private readSkip(tag: XmlTag): void {
    if (!this.outcome) return;
    if (tag.is('type', 'todo')) this.isTodo = true;
    else if (couldNotStart(tag)) this.outcome = 'failed';
    else if (this.outcome === 'passed') this.outcome = 'skipped';
  }

  /** gotestsum writes a case for each rerun. */
  private readProperty(tag: XmlTag): void {
    if (!tag.is('name', 'go.version')) return;
    this.isGo = true;
    this.suite.attempts ??= new Map();
  }

  private closeCase(): void {
    const { attempt, isTodo } = this;
    const outcome = isTodo ? 'skipped' : this.outcome;
    this.explainsHeader ||= isTodo;
    if (attempt && outcome) this.addAttempt({ ...attempt, outcome });
    else if (outcome) this.counter.add(outcome);
    if (!attempt && outcome === 'passed' && this.isRerun) this.counter.noteRetry();
    this.isRerun = false;
    this.outcome = undefined;
    this.attempt = undefined;
    this.isTodo = false;
  }

  /** pytest's last attempt decides. gotestsum sorts its cases by outcome, so there any pass does. */
  private addAttempt(attempt: Attempt): void {
    const key = `${attempt.className}\n${attempt.name}`;
    const earlier = this.suite.attempts?.get(key);
    if (earlier) this.explainsHeader = true;
    const deciding = this.isGo && earlier?.outcome === 'passed' ? earlier : attempt;
    // Go's `-count` repeats tests that never failed. pytest marks no attempt but the last as failed.
    const isRetry = earlier !== undefined && (!this.isGo || earlier.outcome !== attempt.outcome);
    this.suite.attempts?.set(key, { ...deciding, isRetried: isRetry || earlier?.isRetried });
  }

  private openSuite(tag: XmlTag): void {
    const { counter } = this;
    const name = counter.needsNames && tag.name === 'testsuite' ? suiteNameOf(tag) : '';
    if (counter.needsNames) counter.describeSuite(name, tag.text('timestamp'));
    this.mayBePytest ||= mayBeFromPytest(tag);
    this.enterSuite(name ? bytesOfText(name) : NO_BYTES, headerOf(tag, HEADER));
  }

  private readNextSuite(cursor: TextCursor): void {
    const match = cursor.take(NEXT_SUITE);
    if (!match) return;
    this.closeSuite();
    this.enterSuite(NO_BYTES, { total: Number(match[1]), failed: 0, skipped: 0 });
  }

  private enterSuite(name: ByteRange, header: HeaderCounts): void {
    const attempts = this.hasReruns ? new Map() : undefined;
    this.suites.push(this.suite);
    this.suite = { name, hasError: false, header, inner: EMPTY_HEADER, attempts };
  }

  /** An error outside any case, as when a file fails to load or a hook throws, is one failure. */
  private closeSuite(): void {
    const { name, hasError, header, inner, attempts } = this.suite;
    for (const test of attempts?.values() ?? []) {
      this.counter.addNamed('', test.className, test.name, test.outcome);
      if (test.isRetried && test.outcome === 'passed') this.counter.noteRetry();
    }
    if (hasError) {
      this.counter.identify(name, NO_BYTES, NO_BYTES);
      this.counter.add('failed');
    }
    this.suite = this.suites.pop() ?? this.suite;
    // A header repeats the totals of the suites inside it, or leaves some of them out.
    this.suite.inner = combineHeaders(this.suite.inner, combineHeaders(header, inner, Math.max));
  }
}
