/** A longer string would get memory of its own, which costs more than filling it. */
const TEXT_BYTES = 60 * 1024;

/**
 * A position in bytes, which regular expressions move on. They run as machine code from the start, and take a whole
 * tag in less time than a loop takes to look at its bytes. Each pattern must be sticky.
 */
export class TextCursor {
  /** A part of the bytes as Latin-1, which has one character for each. A match that would reach past it fails. */
  private text = '';
  private textStart = 0;
  private index = 0;

  constructor(private readonly bytes: Buffer) {}

  get position(): number {
    return this.textStart + this.index;
  }

  /** The cursor only moves forward. */
  moveTo(position: number): void {
    if (position >= this.textStart + this.text.length) {
      this.text = this.bytes.toString('latin1', position, position + TEXT_BYTES);
      this.textStart = position;
    }
    this.index = position - this.textStart;
  }

  /** Moves past as many matches as follow each other here, and returns their number. None may be empty. */
  count(pattern: RegExp): number {
    const { text } = this;
    let count = 0;
    pattern.lastIndex = this.index;
    for (; pattern.test(text); count++) this.index = pattern.lastIndex;
    return count;
  }

  /** Moves past one match, if there is one here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match) this.index = pattern.lastIndex;
    return match;
  }
}
