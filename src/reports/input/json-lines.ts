import { malformed } from '../errors.js';
import { excerpt, textOf } from './bytes.js';

const OPEN_BRACE = 0x7b;

/**
 * One event of a stream of JSON lines, or undefined for a line that some other program printed.
 * A line that `opening` matches is the tool's own, and must be whole.
 */
export function eventOf(bytes: Buffer, start: number, end: number, opening: RegExp): unknown {
  if (bytes[start] !== OPEN_BRACE) return undefined;
  const text = textOf(bytes, start, end);
  try {
    return JSON.parse(text);
  } catch {
    if (opening.test(text)) throw malformed(`the event ${excerpt(bytes, start, end)} is not whole`);
    return undefined;
  }
}
