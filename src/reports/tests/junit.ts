import type { Measures, XmlFormat, XmlReader } from '../format.js';
import { EMPTY_SPAN, type Span, spanOf } from '../input/bytes.js';
import type { XmlTag } from '../input/xml-tag.js';
import { workspacePath } from '../workspace-path.js';
import { type Outcome, Tally } from './tally.js';

export const junit: XmlFormat = {
  name: 'junit',
  topic: 'tests',
  syntax: 'xml',
  roots: ['testsuites', 'testsuite'],
  reader: (context) => new JunitReader(new Tally(context)),
};

/** GoogleTest's and CTest's words for a test that did not run. */
const NOT_RUN = ['notrun', 'disabled', 'skipped'];

interface Suite {
  name: Span;
  hasError: boolean;
}

/** Headers count attempts, subtests or nothing, depending on the tool, so only the cases themselves are counted. */
class JunitReader implements XmlReader {
  private readonly suites: Suite[] = [];
  private suite: Suite = { name: EMPTY_SPAN, hasError: false };
  /** Of the open case. */
  private outcome: Outcome | undefined;

  constructor(private readonly tally: Tally) {}

  open(tag: XmlTag): void {
    const { name } = tag;
    if (name === 'testcase') this.openCase(tag);
    else if (name === 'testsuite' || name === 'testsuites') this.openSuite(tag);
    else if (name === 'failure' || name === 'error') {
      if (tag.parent === 'testcase') this.outcome = 'failed';
      else if (tag.parent.startsWith('testsuite')) this.suite.hasError = true;
    } else if (name === 'skipped' && this.outcome === 'passed') this.outcome = 'skipped';
  }

  close(name: string): void {
    if (name === 'testcase') this.closeCase();
    else if (name === 'testsuite' || name === 'testsuites') this.closeSuite();
  }

  finish(): Measures {
    return this.tally.finish();
  }

  private openCase(tag: XmlTag): void {
    this.closeCase();
    this.outcome = tag.has('status') && NOT_RUN.some((status) => tag.is('status', status)) ? 'skipped' : 'passed';
    if (this.tally.needsIdentity) this.tally.identify(this.suite.name, tag.span('classname'), tag.span('name'));
  }

  private closeCase(): void {
    if (this.outcome) this.tally.add(this.outcome);
    this.outcome = undefined;
  }

  private openSuite(tag: XmlTag): void {
    const isNamed = this.tally.needsIdentity && tag.name === 'testsuite';
    this.suites.push(this.suite);
    this.suite = { name: isNamed ? spanOf(workspacePath(tag.text('name') ?? '').path) : EMPTY_SPAN, hasError: false };
  }

  /** An error outside any case, as when a file fails to load or a hook throws, is one failure. */
  private closeSuite(): void {
    if (this.suite.hasError) {
      this.tally.identify(this.suite.name, EMPTY_SPAN, EMPTY_SPAN);
      this.tally.add('failed');
    }
    this.suite = this.suites.pop() ?? this.suite;
  }
}
