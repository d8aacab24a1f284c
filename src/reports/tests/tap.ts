import { posix } from 'node:path';
import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { type ByteRange, bytesOfText, find, isDigit, NO_BYTES, startsWith, textOf } from '../input/bytes.js';
import { TestCounter } from './test-counter.js';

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
  reader: (context) => new TapReader(new TestCounter(context), bytesOfText(posix.basename(context.path))),
};

const [SPACE, HASH, DASH, BACKSLASH] = [0x20, 0x23, 0x2d, 0x5c];

/** Indented lines are subtests and diagnostics, and do not count. */
class TapReader implements LineReader {
  private planned: number | undefined;
  private points = 0;
  private hasBailedOut = false;
  /** The indent of the latest point. A point that follows a deeper one closes a group of subtests. */
  private indent = 0;

  constructor(
    private readonly counter: TestCounter,
    private readonly fileName: ByteRange,
  ) {}

  line(bytes: Buffer, start: number, end: number): void {
    const rest = afterVerdict(bytes, start, end);
    if (rest > 0) this.readPoint(bytes, rest, end, startsWith(bytes, start, 'not'));
    else if (bytes[start] === SPACE && this.counter.needsNames) this.readIndented(bytes, start, end);
    else if (startsWith(bytes, start, '1..')) {
      // Several streams may follow each other, each with its plan.
      const plan = /^1\.\.(\d+)\s*(?:#|$)/.exec(textOf(bytes, start, end));
      if (plan) this.planned = (this.planned ?? 0) + Number(plan[1]);
    } else if (startsWith(bytes, start, BAIL_OUT)) this.hasBailedOut = true;
  }

  finish(): ReportContent {
    const { planned, points, counter } = this;
    if (this.hasBailedOut) {
      // A run that gave up has failed, and is not expected to meet its plan.
      if (counter.counts.failed === 0) counter.addNamed('', '', BAIL_OUT, 'failed');
      return counter.finish();
    }
    if (planned === undefined) throw cutShort('it has no plan, such as 1..12');
    if (points < planned) throw cutShort(`it plans ${planned} tests and has ${points}`);
    if (points > planned) throw malformed(`it plans ${planned} tests and has ${points}`);
    return counter.finish();
  }

  private readPoint(bytes: Buffer, start: number, end: number, isFailure: boolean): void {
    const directive = directiveAt(bytes, start, end);
    this.points++;
    if (this.counter.needsNames) {
      const name = descriptionOf(bytes, start, directive);
      // Points without a description are told apart by their file's name and their order.
      this.counter.identify(name.start < name.end ? NO_BYTES : this.fileName, NO_BYTES, name, this.indent > 0);
      this.indent = 0;
    }
    if (directive < end) this.counter.add('skipped');
    else this.counter.add(isFailure ? 'failed' : 'passed');
  }

  private readIndented(bytes: Buffer, start: number, end: number): void {
    let indent = 0;
    while (bytes[start + indent] === SPACE) indent++;
    const rest = afterVerdict(bytes, start + indent, end);
    if (rest === 0) return;
    if (indent >= this.indent) this.counter.addToSignature(descriptionOf(bytes, rest, directiveAt(bytes, rest, end)));
    this.indent = indent;
  }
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
  return { bytes, start: Math.min(start, end), end };
}
