import { LIMITS, tooLarge } from '../errors.js';

export interface Scanner {
  /** Returns how many bytes it is done with. The rest comes again, with more after it unless `isLast`. */
  scan(bytes: Buffer, isLast: boolean): number;
}

/** Gives a scanner the bytes from `offset` on, so that it never sees a token split between two chunks. */
export async function feed(chunks: AsyncIterable<Buffer>, scanner: Scanner, offset = 0): Promise<void> {
  let window = Buffer.alloc(0);
  let length = 0;
  let unfinishedBytes = 0;
  let skip = offset;
  for await (const whole of chunks) {
    const chunk = whole.subarray(skip);
    skip = Math.max(0, skip - whole.length);
    if (length + chunk.length > window.length) {
      const larger = Buffer.allocUnsafe(2 * length + chunk.length + 4096);
      window.copy(larger, 0, 0, length);
      window = larger;
    }
    length += chunk.copy(window, length);
    // An unfinished token is scanned again from its start. Waiting until it has doubled keeps the time linear.
    if (length < Math.min(2 * unfinishedBytes, LIMITS.tokenBytes)) continue;
    const done = scanner.scan(window.subarray(0, length), false);
    window.copyWithin(0, done, length);
    length -= done;
    unfinishedBytes = length;
    if (unfinishedBytes > LIMITS.tokenBytes) throw tooLarge(LIMITS.tokenBytes, 'One of its lines or tags');
  }
  scanner.scan(window.subarray(0, length), true);
}
