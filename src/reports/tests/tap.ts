import { posix } from 'node:path';
import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, ReadContext, ReportContent } from '../format.js';
import { type ByteRange, bytesOfText, find, isDigit, NO_BYTES, startsWith, textOf } from '../input/bytes.js';
import { NodeSummary } from './node-summary.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

const { raw } = String;
const PLAN = raw`1\.\.\d+[ \t]*(?:#.*)?$`;
/** TAP calls a test's line a test point. */
const POINT = '(?:not )?ok';
const BAIL_OUT = 'Bail out!';
/** The first line that is no comment or subtest. */
const FILE_START = raw`(?<![\s\S])(?:[ \t#].*[\r\n]+)*`;
/** On to a later line, past comments and subtests. */
const THEN = raw`(?:[\r\n]+[ \t#].*)*[\r\n]+`;
/** The same, and past some of what the tests printed. */
const SOON = raw`(?:${THEN}[^\s#].*){0,20}?${THEN}`;

/** Prose may have a plan or a point, but it does not start with one, or have one and then another. */
const OPENINGS = [
  raw`TAP version \d+[ \t]*$`,
  `${FILE_START}(?:${PLAN}|${POINT} 1(?: -|$))`,
  raw`${PLAN}(?:${THEN}(?:${POINT}\b|${BAIL_OUT})|${SOON}${POINT} 1\b)`,
  raw`${POINT} 1\b.*${SOON}(?:${POINT} 2\b|${PLAN}|${BAIL_OUT})`,
  `${POINT}(?: -.*)?$${THEN}(?:${POINT}(?: -|$)|${PLAN})`,
];

export const tap: LineFormat = {
  name: 'tap',
  topic: 'tests',
  syntax: 'lines',
  opening: new RegExp(`^(?:${OPENINGS.join('|')})`, 'm'),
  reader: (context) => new TapReader(context),
};

const [SPACE, HASH, DASH, BACKSLASH] = [0x20, 0x23, 0x2d, 0x5c];
const SHORT_COMMENT = 40;
/** Bats with `--timing` ends a description with the time that the test took. */
const DURATION = / in \d+(?:ms|sec)$/;

/** A point that has not been counted yet, because the lines after it may say that it is a suite. */
interface Point {
  name: string;
  outcome: TestOutcome;
}

/** Indented lines are subtests and diagnostics, and do not count. Only Node counts subtests, and says so at the end. */
class TapReader implements LineReader {
  private readonly counter: TestCounter;
  private readonly nodeSummary = new NodeSummary();
  private readonly fileName: ByteRange;
  private planned: number | undefined;
  private points = 0;
  private hasBailedOut = false;
  private hasFailedPoint = false;
  private closesWithFailures = false;
  private pending: Point | undefined;
  private subtests: string[] = [];

  constructor(
    private readonly context: ReadContext,
    private readonly listsSubtests = false,
  ) {
    this.counter = new TestCounter(context);
    this.fileName = bytesOfText(posix.basename(context.path));
  }

  line(bytes: Buffer, start: number, end: number): void {
    const rest = afterVerdict(bytes, start, end);
    if (rest > 0) this.readPoint(bytes, rest, end, startsWith(bytes, start, 'not'));
    else if (bytes[start] === SPACE && this.counter.needsNames) this.readIndented(bytes, start, end);
    else if (bytes[start] === HASH && end - start < SHORT_COMMENT) this.readComment(textOf(bytes, start + 1, end));
    else if (startsWith(bytes, start, '1..')) {
      // Several streams may follow each other, each with its plan.
      const plan = /^1\.\.(\d+)\s*(?:#|$)/.exec(textOf(bytes, start, end));
      if (plan) this.planned = (this.planned ?? 0) + Number(plan[1]);
    } else if (startsWith(bytes, start, BAIL_OUT)) this.hasBailedOut = true;
  }

  finish(): ReportContent | LineReader {
    const { counter, nodeSummary } = this;
    this.countPending();
    if (nodeSummary.counts) {
      if (counter.needsNames && !this.listsSubtests) return new TapReader(this.context, true);
      // A suite whose `after` hook throws fails, though none of its tests does.
      const failed = Math.max(nodeSummary.counts.failed, Number(this.hasFailedPoint));
      return counter.finishAtLeast({ ...nodeSummary.counts, failed });
    }
    // A run that gave up has failed, and is not expected to meet its plan.
    if (!this.hasBailedOut) this.checkPlan();
    else if (counter.counts.failed === 0) counter.addNamed('', '', BAIL_OUT, 'failed');
    return counter.finish();
  }

  private checkPlan(): void {
    const { planned, points } = this;
    if (planned === undefined) throw cutShort('it has no plan, such as 1..12');
    // When a hook fails, Mocha adds a point for it and leaves out the tests that needed it.
    if (this.closesWithFailures && this.hasFailedPoint) return;
    if (points < planned) throw cutShort(`it plans ${planned} tests and has ${points}`);
    if (points > planned) throw malformed(`it plans ${planned} tests and has ${points}`);
  }

  private readComment(text: string): void {
    this.nodeSummary.read(text);
    this.closesWithFailures = /^ fail +[1-9]/.test(text);
  }

  private readPoint(bytes: Buffer, start: number, end: number, isFailure: boolean): void {
    const directive = directiveAt(bytes, start, end);
    const outcome = outcomeOf(directive < end, isFailure);
    this.points++;
    this.hasFailedPoint ||= outcome === 'failed';
    this.closesWithFailures = false;
    if (this.listsSubtests) {
      this.holdPoint(descriptionOf(bytes, start, directive), outcome);
      return;
    }
    if (this.counter.needsNames) {
      const name = descriptionOf(bytes, start, directive);
      // Points without a description are told apart by their file's name and their order.
      this.counter.identify(name.start < name.end ? NO_BYTES : this.fileName, NO_BYTES, name);
      this.counter.describeSubtests(this.subtests);
      this.subtests = [];
    }
    this.counter.add(outcome);
  }

  private readIndented(bytes: Buffer, lineStart: number, end: number): void {
    let start = lineStart;
    while (bytes[start] === SPACE) start++;
    if (startsWith(bytes, start, "type: 'suite'")) this.pending = undefined;
    const rest = afterVerdict(bytes, start, end);
    if (rest === 0) return;
    const directive = directiveAt(bytes, rest, end);
    const name = descriptionOf(bytes, rest, directive);
    if (this.listsSubtests) this.holdPoint(name, outcomeOf(directive < end, startsWith(bytes, start, 'not')));
    else this.subtests.push(textOf(bytes, name.start, name.end));
  }

  private holdPoint({ bytes, start, end }: ByteRange, outcome: TestOutcome): void {
    this.countPending();
    this.pending = { name: textOf(bytes, start, end), outcome };
  }

  private countPending(): void {
    if (!this.pending) return;
    this.counter.addNamed('', '', this.pending.name, this.pending.outcome);
    // Here its subtests count by themselves.
    this.counter.describeSubtests([]);
    this.pending = undefined;
  }
}

function outcomeOf(hasDirective: boolean, isFailure: boolean): TestOutcome {
  if (hasDirective) return 'skipped';
  return isFailure ? 'failed' : 'passed';
}

/** Where a point goes on after its `ok` or `not ok`. 0 if the line is no point. */
function afterVerdict(bytes: Buffer, start: number, end: number): number {
  const ok = startsWith(bytes, start, 'not ') ? start + 'not '.length : start;
  const rest = ok + 'ok'.length;
  return startsWith(bytes, ok, 'ok') && (rest === end || bytes[rest] === SPACE) ? rest : 0;
}

/** Where `# SKIP` or `# TODO` starts, or `end`. */
function directiveAt(bytes: Buffer, start: number, end: number): number {
  for (let at = find(bytes, HASH, start, end); at < end; at = find(bytes, HASH, at + 1, end)) {
    const isEscaped = bytes[at - 1] === BACKSLASH;
    if (!isEscaped && /^#\s*(?:skip|todo\b)/i.test(bytes.toString('latin1', at, Math.min(end, at + 16)))) return at;
  }
  return end;
}

function descriptionOf(bytes: Buffer, from: number, to: number): ByteRange {
  let [start, end] = [from + 1, to];
  while (start < end && isDigit(bytes[start] ?? 0)) start++;
  while (start < end && (bytes[start] === SPACE || bytes[start] === DASH)) start++;
  // node-tap ends a point with the time that it took.
  const comment = find(bytes, HASH, start, end);
  if (startsWith(bytes, comment, '# time=')) end = comment;
  while (end > start && bytes[end - 1] === SPACE) end--;
  end -= DURATION.exec(bytes.toString('latin1', Math.max(start, end - 16), end))?.[0].length ?? 0;
  return { bytes, start: Math.min(start, end), end };
}
