import { remember } from '../../support/remember.js';
import { cutShort } from '../errors.js';
import type { LineFormat, LineReader, ReportContent } from '../format.js';
import { eventOf } from '../input/json-lines.js';
import { at, optionalCount, textAt } from '../input/json-values.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

/** `dart test` and `flutter test` write the same events. */
export const dartJson: LineFormat = {
  name: 'dart-json',
  topic: 'tests',
  syntax: 'lines',
  opening: /^\{(?=.{0,200}"protocolVersion": ?")(?=.{0,200}"type": ?"start")/m,
  reader: (context) => new DartReader(new TestCounter(context)),
};

/** The events that decide a count. */
const COUNTED_EVENT = /^\{"(?:protocolVersion|test|testID|success)":/;

/** One file of tests. */
interface Suite {
  path: string;
  /** How many of its tests are still to end. Undefined until it has loaded, or failed to. */
  owed?: number;
}

interface Test {
  name: string;
  suite: Suite;
  /** Undefined until it ends, and for a hidden step that passes, such as loading a file. */
  outcome?: TestOutcome;
}

/** Several runs may follow each other in one file, as in a monorepo. */
class DartReader implements LineReader {
  private run: Run | undefined;
  private hasRunFailed = false;

  constructor(private readonly counter: TestCounter) {}

  line(bytes: Buffer, start: number, end: number): void {
    const event = eventOf(bytes, start, end, COUNTED_EVENT);
    if (at(event, 'type') === 'start') {
      if (this.run) this.countRun();
      this.run = new Run(at(event, 'runnerVersion') === null);
    } else this.run?.read(event);
  }

  finish(): ReportContent {
    this.countRun();
    if (this.hasRunFailed) this.counter.failRun();
    return this.counter.finish();
  }

  private countRun(): void {
    if (!this.run?.isWhole()) throw cutShort('a run has no "done" event');
    this.hasRunFailed ||= this.run.success === false;
    for (const { name, suite, outcome } of this.run.tests.values()) {
      if (outcome) this.counter.addNamed('', '', name, outcome, suite.path);
    }
  }
}

class Run {
  readonly tests = new Map<unknown, Test>();
  /** Undefined until the `done` event. */
  success: boolean | undefined;
  private readonly suites = new Map<unknown, Suite>();
  private suiteCount: number | undefined;

  /** Older versions of Flutter name no runner, and write no `done` event. */
  constructor(private readonly mayLackEnd: boolean) {}

  read(event: unknown): void {
    const type = at(event, 'type');
    if (type === 'allSuites') this.suiteCount = optionalCount(event, 'count');
    else if (type === 'suite') this.suiteOf(at(event, 'suite', 'id')).path = textAt(event, 'suite', 'path');
    else if (type === 'group') this.startGroup(at(event, 'group'));
    else if (type === 'testStart') this.startTest(at(event, 'test'));
    else if (type === 'testDone') this.endTest(event);
    // An error may come after its test has ended, and still fails it.
    else if (type === 'error') this.testOf(event).outcome = 'failed';
    // `success` is null for a run that was stopped.
    else if (type === 'done') this.success = at(event, 'success') === true;
  }

  isWhole(): boolean {
    if (this.success !== undefined) return true;
    const ended = [...this.suites.values()].filter(({ owed }) => owed === 0);
    return this.mayLackEnd && ended.length === this.suiteCount;
  }

  private startGroup(group: unknown): void {
    const isWholeSuite = at(group, 'parentID') === null;
    if (isWholeSuite) this.suiteOf(at(group, 'suiteID')).owed = optionalCount(group, 'testCount');
  }

  private startTest(test: unknown): void {
    this.tests.set(at(test, 'id'), { name: textAt(test, 'name'), suite: this.suiteOf(at(test, 'suiteID')) });
  }

  private endTest(event: unknown): void {
    if (at(event, 'hidden') === true) return;
    const test = this.testOf(event);
    test.suite.owed = Math.max(0, (test.suite.owed ?? 0) - 1);
    // A skipped test's result is "success".
    if (at(event, 'skipped') === true) test.outcome = 'skipped';
    else test.outcome = at(event, 'result') === 'success' ? 'passed' : 'failed';
  }

  private suiteOf(id: unknown): Suite {
    return remember(this.suites, id, () => ({ path: '' }));
  }

  private testOf(event: unknown): Test {
    return remember(this.tests, at(event, 'testID'), () => ({ name: '', suite: { path: '' } }));
  }
}
