import type { ByteRange } from '../input/bytes.js';
import type { TestNames } from '../report.js';

/** Far more than any list shows, since a review needs them all to tell which failures are new. */
const MOST_NAMED = 10_000;
const LONGEST_PART = 300;

/** A copy of a few bytes, since the scanner reuses its buffer before a test's outcome is known. */
class HeldText {
  private readonly bytes = Buffer.allocUnsafe(LONGEST_PART);
  private length = 0;

  hold({ bytes, start, end }: ByteRange): void {
    const copy = this.bytes;
    const length = Math.min(end - start, LONGEST_PART);
    // For so few bytes, a loop is faster than a call into native code.
    for (let at = 0; at < length; at++) copy[at] = bytes[start + at] ?? 0;
    this.length = length;
  }

  toString(): string {
    return this.bytes.toString('utf8', 0, this.length).trim();
  }
}

/** The names of one report's first failed and retried tests. No other test's name becomes a string. */
export class NamedTests {
  private readonly names: TestNames = { failed: new Map(), retried: new Map() };
  private readonly group = new HeldText();
  private readonly title = new HeldText();
  private file = '';

  /** Remembers the test that is being read. `group` is its class or suite. */
  hold(group: ByteRange, title: ByteRange, file = ''): void {
    this.group.hold(group);
    this.title.hold(title);
    this.file = file;
  }

  /** Puts the test that is being read on a list. */
  keep(list: keyof TestNames, id: number): void {
    const names = this.names[list];
    if (names.size < MOST_NAMED) names.set(id, this.fullName());
  }

  /** Undefined if no test was kept. */
  finish(): TestNames | undefined {
    return this.names.failed.size + this.names.retried.size > 0 ? this.names : undefined;
  }

  private fullName(): string {
    const [group, title] = [String(this.group), String(this.title)];
    if (!title) return group || this.file.split(/[\\/]/).slice(-2).join('/');
    const repeatsGroup = title === group || title.startsWith(`${group}.`) || title.startsWith(`${group} `);
    return !group || repeatsGroup ? title : `${group} › ${title}`;
  }
}
