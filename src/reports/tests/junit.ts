import type { ReportContent, XmlFormat, XmlReader } from '../format.js';
import { type ByteRange, bytesOfText, NO_BYTES } from '../input/bytes.js';
import type { XmlTag } from '../input/xml-tag.js';
import { workspacePath } from '../workspace-path.js';
import { combineHeaders, EMPTY_HEADER, type HeaderAttributes, type HeaderCounts, headerOf } from './headers.js';
import { TestCounter, type TestOutcome } from './test-counter.js';

export const junit: XmlFormat = {
  name: 'junit',
  topic: 'tests',
  syntax: 'xml',
  roots: ['testsuites', 'testsuite'],
  reader: (context) => new JunitReader(new TestCounter(context)),
};

const HEADER: HeaderAttributes = { total: ['tests'], failed: ['failures', 'errors'], skipped: ['skipped', 'disabled'] };

/** Some tools, GoogleTest and CTest among them, give a case's outcome in its `status`. */
const STATUSES: [string, TestOutcome][] = [
  ['notrun', 'skipped'],
  ['disabled', 'skipped'],
  ['skipped', 'skipped'],
  ['fail', 'failed'],
  ['failed', 'failed'],
];

interface Suite {
  name: ByteRange;
  hasError: boolean;
  header: HeaderCounts;
  /** The sum over the suites inside it. */
  inner: HeaderCounts;
}

/** Headers count attempts, subtests or nothing, depending on the tool, so any case at all overrules them. */
class JunitReader implements XmlReader {
  private readonly suites: Suite[] = [];
  private suite: Suite = { name: NO_BYTES, hasError: false, header: EMPTY_HEADER, inner: EMPTY_HEADER };
  /** The outcome so far of the open <testcase>. */
  private outcome: TestOutcome | undefined;

  constructor(private readonly counter: TestCounter) {}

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

  finish(): ReportContent {
    return this.counter.finishWithHeader(this.suite.inner);
  }

  private openCase(tag: XmlTag): void {
    this.closeCase();
    this.outcome = outcomeByStatus(tag);
    if (this.counter.needsNames)
      this.counter.identify(this.suite.name, tag.valueBytes('classname'), tag.valueBytes('name'));
  }

  private closeCase(): void {
    if (this.outcome) this.counter.add(this.outcome);
    this.outcome = undefined;
  }

  private openSuite(tag: XmlTag): void {
    const isNamed = this.counter.needsNames && tag.name === 'testsuite';
    this.suites.push(this.suite);
    const header = this.counter.isEmpty() ? headerOf(tag, HEADER) : EMPTY_HEADER;
    this.suite = {
      name: isNamed ? bytesOfText(suiteNameOf(tag)) : NO_BYTES,
      hasError: false,
      header,
      inner: EMPTY_HEADER,
    };
  }

  /** An error outside any case, as when a file fails to load or a hook throws, is one failure. */
  private closeSuite(): void {
    const { name, hasError, header, inner } = this.suite;
    if (hasError) {
      this.counter.identify(name, NO_BYTES, NO_BYTES);
      this.counter.add('failed');
    }
    this.suite = this.suites.pop() ?? this.suite;
    // A header repeats the totals of the suites inside it, or leaves some of them out.
    this.suite.inner = combineHeaders(this.suite.inner, combineHeaders(header, inner, Math.max));
  }
}

function outcomeByStatus(tag: XmlTag): TestOutcome {
  if (!tag.has('status')) return 'passed';
  return STATUSES.find(([word]) => tag.is('status', word))?.[1] ?? 'passed';
}

/** Ant's file of all suites moves the package out of the name that each suite has in its own file. */
function suiteNameOf(tag: XmlTag): string {
  const name = tag.text('name') ?? '';
  const antPackage = tag.has('id') ? tag.text('package') : undefined;
  if (antPackage && !name.startsWith(antPackage)) return workspacePath(`${antPackage}.${name}`).path;
  return workspacePath(name).path;
}
