/** Longer strings make V8 enlarge its young heap, which costs more than filling more of them. */
const TEXT_BYTES = 16 * 1024;
/** With fewer bytes than this left, a match may fail only because the text ends, so the text is renewed. */
const MARGIN = 1024;

/**
 * A position in bytes, which regular expressions move on. They run as machine code from the start, and take a whole
 * tag in less time than a loop takes to look at its bytes. Each pattern must be sticky.
 */
export class TextCursor {
  /** A part of the bytes as Latin-1, which has one character for each. A match that would reach past it fails. */
  private text = '';
  private textStart = 0;
  private index = 0;

  /** `openNames` are the scanner's open elements, from the root inwards. */
  constructor(
    private readonly bytes: Buffer,
    private readonly openNames: readonly string[],
  ) {}

  get position(): number {
    return this.textStart + this.index;
  }

  /** Whether `moveTo` would bring more bytes into view. */
  get needsMore(): boolean {
    const textEnd = this.textStart + this.text.length;
    return textEnd < this.bytes.length && textEnd - this.position < MARGIN;
  }

  /** Whether these are the two innermost open elements. */
  isIn(outer: string, inner: string): boolean {
    const { openNames } = this;
    return openNames.at(-1) === inner && openNames.at(-2) === outer;
  }

  /** The cursor only moves forward. */
  moveTo(position: number): void {
    this.index = position - this.textStart;
    if (!this.needsMore) return;
    this.text = this.bytes.toString('latin1', position, position + TEXT_BYTES);
    this.textStart = position;
    this.index = 0;
  }

  /** Moves past as many matches as follow each other here, and returns their number. None may be empty. */
  count(pattern: RegExp): number {
    const { text } = this;
    let count = 0;
    pattern.lastIndex = this.index;
    for (; pattern.test(text); count++) this.index = pattern.lastIndex;
    return count;
  }

  /** Moves past one match, and returns whether there was one. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    const isMatch = pattern.test(this.text);
    if (isMatch) this.index = pattern.lastIndex;
    return isMatch;
  }

  /** As `skip`, where the match's groups are needed. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match) this.index = pattern.lastIndex;
    return match;
  }
}
