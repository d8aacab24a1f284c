import type { Scanner } from './feed.js';

const LF = 0x0a;
const CR = 0x0d;

export interface LineHandler {
  /** One line that is not empty, without its line end. The bytes are valid only during the call. */
  line(bytes: Buffer, start: number, end: number): void;
}

export class LineScanner implements Scanner {
  constructor(private readonly handler: LineHandler) {}

  scan(bytes: Buffer, isLast: boolean): number {
    const done = this.wholeLines(bytes);
    if (isLast && done < bytes.length) this.handler.line(bytes, done, bytes.length);
    return done;
  }

  private wholeLines(bytes: Buffer): number {
    const { handler } = this;
    const { length } = bytes;
    let start = 0;
    for (let at = 0; at < length; at++) {
      const byte = bytes[at] ?? 0;
      if (byte > CR || (byte !== LF && byte !== CR)) continue;
      if (at > start) handler.line(bytes, start, at);
      start = at + 1;
    }
    return start;
  }
}
