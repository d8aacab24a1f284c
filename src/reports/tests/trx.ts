import type { ReportContent, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import { EMPTY_HEADER, type HeaderAttributes, type HeaderCounts, headerOf } from './headers.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

export const trx: XmlFormat = {
  name: 'trx',
  topic: 'tests',
  syntax: 'xml',
  roots: ['TestRun'],
  marker: /\/TeamTest\/|\srunUser=|<UnitTestResult\s|<ResultSummary|<TestRun\s+id="[\da-f]{8}-/,
  reader: (context) => new TrxReader(new TestCounter(context)),
};

const OUTCOME_WORDS: [string, TestOutcome][] = [
  ['Passed', 'passed'],
  ['Failed', 'failed'],
  ['Error', 'failed'],
  ['Timeout', 'failed'],
  ['Aborted', 'failed'],
  ['PassedButRunAborted', 'passed'],
];

const COUNTERS: HeaderAttributes = { total: ['total'], failed: ['failed', 'error', 'timeout', 'aborted'], skipped: [] };

interface Result {
  depth: number;
  outcome: TestOutcome;
  testId?: string;
  name?: string;
}

class TrxReader implements XmlReader {
  private latest: Result | undefined;
  /** A result's class is in its definition, which may come later. */
  private readonly waiting: Result[] = [];
  private readonly classes = new Map<string | undefined, string>();
  private definitionId: string | undefined;
  private header = EMPTY_HEADER;
  private hasRunFailed = false;

  constructor(private readonly counter: TestCounter) {}

  open(tag: XmlTag): void {
    if (tag.parent === 'Results' || tag.parent === 'InnerResults') this.openResult(tag);
    else if (tag.name === 'Counters') this.header = countersOf(tag);
    // A host that crashes leaves no result for the test that it was at, only an error about the run.
    else if (tag.name === 'ResultSummary' || tag.name === 'RunInfo') this.hasRunFailed ||= saysRunFailed(tag);
    else if (this.counter.needsNames) this.readDefinition(tag);
  }

  private readDefinition(tag: XmlTag): void {
    if (tag.name === 'UnitTest') this.definitionId = tag.text('id');
    else if (tag.name === 'TestMethod') this.classes.set(this.definitionId, tag.text('className')?.split(',')[0] ?? '');
  }

  finish(): ReportContent {
    this.countLatest();
    for (const { testId, name = '', outcome } of this.waiting) {
      this.counter.addNamed('', this.classes.get(testId) ?? '', name, outcome);
    }
    return this.counter.finishWithHeader(this.header, this.hasRunFailed);
  }

  private openResult(tag: XmlTag): void {
    // A data-driven test's rows count in its place.
    if (this.latest && tag.depth <= this.latest.depth) this.countLatest();
    this.latest = { depth: tag.depth, outcome: outcomeOf(tag) };
    if (!this.counter.needsNames) return;
    this.latest.testId = tag.text('testId');
    this.latest.name = tag.text('testName');
  }

  private countLatest(): void {
    if (!this.latest) return;
    if (this.counter.needsNames) this.waiting.push(this.latest);
    else this.counter.add(this.latest.outcome);
  }
}

function outcomeOf(tag: XmlTag): TestOutcome {
  // The attribute is left out when it has its default, which is Error.
  if (!tag.has('outcome')) return 'failed';
  return OUTCOME_WORDS.find(([word]) => tag.is('outcome', word))?.[1] ?? 'skipped';
}

function saysRunFailed(tag: XmlTag): boolean {
  return tag.has('outcome') && outcomeOf(tag) === 'failed';
}

/** `notExecuted` stays at 0 despite skips, so they are whatever is left over. */
function countersOf(tag: XmlTag): HeaderCounts {
  const { total, failed } = headerOf(tag, COUNTERS);
  return { total, failed, skipped: Math.max(0, total - failed - tag.number('passed', 0)) };
}
