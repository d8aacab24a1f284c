import type { Measures, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import { type Header, type HeaderAttributes, headerOf, NO_HEADER } from './headers.js';
import { type Outcome, Tally } from './test-counter.js';

export const trx: XmlFormat = {
  name: 'trx',
  topic: 'tests',
  syntax: 'xml',
  roots: ['TestRun'],
  sign: /\/TeamTest\/|\srunUser=|<UnitTestResult\s|<ResultSummary|<TestRun\s+id="[\da-f]{8}-/,
  reader: (context) => new TrxReader(new Tally(context)),
};

const OUTCOMES: [string, Outcome][] = [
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
  outcome: Outcome;
  testId?: string;
  name?: string;
}

class TrxReader implements XmlReader {
  private latest: Result | undefined;
  /** A result's class is in its definition, which may come later. */
  private readonly waiting: Result[] = [];
  private readonly classes = new Map<string | undefined, string>();
  private definitionId: string | undefined;
  private header = NO_HEADER;

  constructor(private readonly tally: Tally) {}

  open(tag: XmlTag): void {
    if (tag.parent === 'Results' || tag.parent === 'InnerResults') this.openResult(tag);
    else if (tag.name === 'Counters') this.header = countersOf(tag);
    else if (!this.tally.needsIdentity) return;
    else if (tag.name === 'UnitTest') this.definitionId = tag.text('id');
    else if (tag.name === 'TestMethod') this.classes.set(this.definitionId, tag.text('className')?.split(',')[0] ?? '');
  }

  finish(): Measures {
    this.countLatest();
    for (const { testId, name = '', outcome } of this.waiting) {
      this.tally.addNamed('', this.classes.get(testId) ?? '', name, outcome);
    }
    return this.tally.finishOr(this.header);
  }

  private openResult(tag: XmlTag): void {
    // A data-driven test's rows count in its place.
    if (this.latest && tag.depth <= this.latest.depth) this.countLatest();
    // The attribute is left out when it has its default, which is Error.
    const outcome = tag.has('outcome')
      ? (OUTCOMES.find(([word]) => tag.is('outcome', word))?.[1] ?? 'skipped')
      : 'failed';
    const identity = this.tally.needsIdentity && { testId: tag.text('testId'), name: tag.text('testName') };
    this.latest = { depth: tag.depth, outcome, ...identity };
  }

  private countLatest(): void {
    if (!this.latest) return;
    if (this.tally.needsIdentity) this.waiting.push(this.latest);
    else this.tally.add(this.latest.outcome);
  }
}

/** `notExecuted` stays at 0 despite skips, so they are whatever is left over. */
function countersOf(tag: XmlTag): Header {
  const { total, failed } = headerOf(tag, COUNTERS);
  return { total, failed, skipped: Math.max(0, total - failed - tag.number('passed', 0)) };
}
