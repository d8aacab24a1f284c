import type { Measures, XmlFormat, XmlReader } from '../format.js';
import { EMPTY_SPAN, type Span, spanOf } from '../input/bytes.js';
import type { XmlTag } from '../input/xml-tag.js';
import { workspacePath } from '../workspace-path.js';
import { combined, type Header, type HeaderAttributes, headerOf, NO_HEADER } from './headers.js';
import { type Outcome, Tally } from './test-counter.js';

export const junit: XmlFormat = {
  name: 'junit',
  topic: 'tests',
  syntax: 'xml',
  roots: ['testsuites', 'testsuite'],
  reader: (context) => new JunitReader(new Tally(context)),
};

const HEADER: HeaderAttributes = { total: ['tests'], failed: ['failures', 'errors'], skipped: ['skipped', 'disabled'] };

/** Some tools, GoogleTest and CTest among them, give a case's outcome in its `status`. */
const STATUSES: [string, Outcome][] = [
  ['notrun', 'skipped'],
  ['disabled', 'skipped'],
  ['skipped', 'skipped'],
  ['fail', 'failed'],
  ['failed', 'failed'],
];

interface Suite {
  name: Span;
  hasError: boolean;
  header: Header;
  /** The sum over the suites inside it. */
  inner: Header;
}

/** Headers count attempts, subtests or nothing, depending on the tool, so any case at all overrules them. */
class JunitReader implements XmlReader {
  private readonly suites: Suite[] = [];
  private suite: Suite = { name: EMPTY_SPAN, hasError: false, header: NO_HEADER, inner: NO_HEADER };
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
    return this.tally.finishOr(this.suite.inner);
  }

  private openCase(tag: XmlTag): void {
    this.closeCase();
    this.outcome = (tag.has('status') && STATUSES.find(([word]) => tag.is('status', word))?.[1]) || 'passed';
    if (this.tally.needsIdentity) this.tally.identify(this.suite.name, tag.span('classname'), tag.span('name'));
  }

  private closeCase(): void {
    if (this.outcome) this.tally.add(this.outcome);
    this.outcome = undefined;
  }

  private openSuite(tag: XmlTag): void {
    const isNamed = this.tally.needsIdentity && tag.name === 'testsuite';
    this.suites.push(this.suite);
    const header = this.tally.isEmpty() ? headerOf(tag, HEADER) : NO_HEADER;
    this.suite = { name: isNamed ? spanOf(suiteNameOf(tag)) : EMPTY_SPAN, hasError: false, header, inner: NO_HEADER };
  }

  /** An error outside any case, as when a file fails to load or a hook throws, is one failure. */
  private closeSuite(): void {
    const { name, hasError, header, inner } = this.suite;
    if (hasError) {
      this.tally.identify(name, EMPTY_SPAN, EMPTY_SPAN);
      this.tally.add('failed');
    }
    this.suite = this.suites.pop() ?? this.suite;
    // A header repeats the totals of the suites inside it, or leaves some of them out.
    this.suite.inner = combined(this.suite.inner, combined(header, inner, Math.max));
  }
}

/** Ant's file of all suites moves the package out of the name that each suite has in its own file. */
function suiteNameOf(tag: XmlTag): string {
  const name = tag.text('name') ?? '';
  const folder = tag.has('id') && tag.text('package');
  return workspacePath(folder && !name.startsWith(folder) ? `${folder}.${name}` : name).path;
}
