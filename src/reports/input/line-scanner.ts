import type { Scanner } from './feed.js';

const [TAB, LF, CR, SPACE] = [0x09, 0x0a, 0x0d, 0x20];

export interface LineHandler {
  /** One line that is not blank, without the space at its end. The bytes are valid only during the call. */
  line(bytes: Buffer, start: number, end: number): void;
  /**
   * A fast path for the commonest lines: reads as many as it can of those from `start` to `end`, and returns where it
   * stopped. A line feed stands before `end`, and `view` can read four bytes from any position up to it.
   */
  readFast?(bytes: Buffer, view: DataView, start: number, end: number): number;
}

export class LineScanner implements Scanner {
  constructor(private readonly handler: LineHandler) {}

  scan(bytes: Buffer, isLast: boolean): number {
    const done = this.wholeLines(bytes);
    if (isLast && done < bytes.length) this.deliver(bytes, done, bytes.length);
    return done;
  }

  private wholeLines(bytes: Buffer): number {
    const { handler } = this;
    const { length } = bytes;
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    // The fast path reads four bytes at a time, so it must stop at least three bytes before the end.
    const fastEnd = bytes.lastIndexOf(LF, -4) + 1;
    for (let start = 0; ; ) {
      if (handler.readFast) start = handler.readFast(bytes, view, start, fastEnd);
      let end = start;
      while (end < length && isInLine(bytes[end] ?? 0)) end++;
      if (end === length) return start;
      this.deliver(bytes, start, end);
      start = end + 1;
    }
  }

  private deliver(bytes: Buffer, start: number, lineEnd: number): void {
    let end = lineEnd;
    while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
    if (end > start) this.handler.line(bytes, start, end);
  }
}

function isInLine(byte: number): boolean {
  return byte > CR || (byte !== LF && byte !== CR);
}
