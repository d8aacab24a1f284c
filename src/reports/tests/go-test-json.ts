import { cutShort, malformed } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { excerpt, find, startsWith, textOf } from '../input/bytes.js';
import { textAt } from '../input/json-values.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

export const goTestJson: LineFormat = {
  name: 'go-test-json',
  topic: 'tests',
  syntax: 'lines',
  opening:
    /^(?:\{(?:"\w+": ?(?:"[^"\r\n]*"|[\d.]+), ?){0,4}"Action": ?"(?:start|run|output|pass|fail|skip|build-output|build-fail)"|FAIL\t\S+ \[\w+ failed\](?=\s+\{"))/m,
  reader: (context) => new GoTestReader(new TestCounter(context)),
};

const VERDICTS = new Map<string, TestOutcome>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
]);
const [OPEN_BRACE, CLOSE_BRACE, COMMA] = [0x7b, 0x7d, 0x2c];

interface Package {
  /** The last verdict of each. A test that started and never ended has failed. */
  tests: Map<string, TestOutcome>;
  /** The tests that had a verdict of failure, whatever came after it. */
  failedOnce: Set<string>;
  verdict?: TestOutcome;
  /** Go has announced it, and so owes its verdict. */
  isRunning: boolean;
}

class GoTestReader implements LineReader {
  private readonly packages = new Map<string, Package>();
  private hasOutput = false;

  constructor(private readonly counter: TestCounter) {}

  line(bytes: Buffer, start: number, end: number): void {
    if (bytes[start] !== OPEN_BRACE) this.readPlainLine(bytes, start, end);
    else if (isOutputEvent(bytes, start, end)) this.hasOutput = true;
    else this.readEvent(eventOf(bytes, start, end));
  }

  finish(): ReportContent {
    if (this.packages.size === 0) throw cutShort('no package has a verdict');
    for (const [name, { tests, failedOnce, verdict, isRunning }] of this.packages) {
      // A stream without output was filtered, perhaps of its packages' verdicts too.
      const owesVerdict = isRunning || this.hasOutput;
      if (owesVerdict && !verdict) throw cutShort(`the package ${name} has no verdict`);
      for (const [test, outcome] of tests) {
        this.counter.addNamed(name, name, test, outcome);
        if (outcome === 'passed' && failedOnce.has(test)) this.counter.noteRetry();
      }
      // A package that fails outside its tests, as when it does not build, is one failure.
      const failedOutsideTests = verdict === 'failed' && ![...tests.values()].includes('failed');
      if (failedOutsideTests) this.counter.addNamed(name, name, '', 'failed');
    }
    return this.counter.finish();
  }

  private readEvent(event: unknown): void {
    const action = textAt(event, 'Action');
    const verdict = VERDICTS.get(action);
    if (!verdict && action !== 'start' && action !== 'run') return;
    const test = textAt(event, 'Test');
    const owner = this.packageNamed(textAt(event, 'Package'));
    if (verdict === 'failed') owner.failedOnce.add(test);
    if (!test) Object.assign(owner, { verdict, isRunning: !verdict });
    else if (verdict) owner.tests.set(test, verdict);
    // A test has failed until its verdict comes. A benchmark that passes never gets one.
    else if (!test.startsWith('Benchmark')) owner.tests.set(test, 'failed');
  }

  /** Before 1.24, Go reports a package that does not build in plain text. */
  private readPlainLine(bytes: Buffer, start: number, end: number): void {
    if (!startsWith(bytes, start, 'FAIL')) return;
    const name = /^FAIL\s+(\S+) \[\w+ failed\]/.exec(textOf(bytes, start, end))?.[1];
    if (name) Object.assign(this.packageNamed(name), { verdict: 'failed', isRunning: false });
  }

  private packageNamed(name: string): Package {
    const found = this.packages.get(name) ?? { tests: new Map(), failedOnce: new Set(), isRunning: false };
    this.packages.set(name, found);
    return found;
  }
}

/** Most lines are output, and are skipped without being parsed. */
function isOutputEvent(bytes: Buffer, start: number, end: number): boolean {
  const action = startsWith(bytes, start, '{"Time":') ? find(bytes, COMMA, start, end) : start;
  return bytes[end - 1] === CLOSE_BRACE && startsWith(bytes, action + 1, '"Action":"output"');
}

/** Undefined for a line that some other program printed. */
function eventOf(bytes: Buffer, start: number, end: number): unknown {
  const text = textOf(bytes, start, end);
  try {
    return JSON.parse(text);
  } catch {
    const isEvent = ['{"Time"', '{"Action"', '{"ImportPath"'].some((key) => key.startsWith(text.slice(0, key.length)));
    if (isEvent) throw malformed(`the event ${excerpt(bytes, start, end)} is not whole`);
    return undefined;
  }
}
